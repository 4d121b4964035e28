// Just enough of the WebAssembly binary format for a few functions on an imported memory.

/** Instructions that leave a value on the stack. */
export type Expression = readonly number[];
export type Operand = Expression | number;

/** Appends a number in LEB128. */
function unsigned(value: number, bytes: number[] = []): number[] {
  for (; value >= 0x80; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

function appendOperand(bytes: number[], operand: Operand): void {
  if (typeof operand !== "number") {
    for (let index = 0; index < operand.length; index++) bytes.push(operand[index]!);
    return;
  }
  bytes.push(0x41);
  for (operand |= 0; operand >= 0x40 || operand < -0x40; operand >>= 7) bytes.push((operand & 0x7f) | 0x80);
  bytes.push(operand & 0x7f);
}

/** No instruction takes more than three operands. */
const instruction =
  (...opcode: number[]) =>
  (first: Operand, second?: Operand, third?: Operand): number[] => {
    const bytes: number[] = [];
    appendOperand(bytes, first);
    if (second !== undefined) appendOperand(bytes, second);
    if (third !== undefined) appendOperand(bytes, third);
    appendOperand(bytes, opcode);
    return bytes;
  };

/** An instruction that takes a fixed offset before its operands. */
function access(...opcode: number[]): (offset: number, address: Operand, value?: Operand) => Expression {
  const withoutOffset = instruction(...opcode, 0);
  return (offset, address, value) => unsigned(offset, withoutOffset(address, value));
}

const simd = (opcode: number) => instruction(0xfd, ...unsigned(opcode));

/** Comparisons, remainders and right shifts are unsigned. */
export const i32 = {
  load: access(0x28),
  load8: access(0x2d),
  load16: access(0x2f),
  store: access(0x36),
  store8: access(0x3a),
  store16: access(0x3b),
  isZero: instruction(0x45),
  eq: instruction(0x46),
  ne: instruction(0x47),
  lt: instruction(0x49),
  gt: instruction(0x4b),
  le: instruction(0x4d),
  ge: instruction(0x4f),
  ctz: instruction(0x68),
  add: instruction(0x6a),
  sub: instruction(0x6b),
  mul: instruction(0x6c),
  rem: instruction(0x70),
  and: instruction(0x71),
  or: instruction(0x72),
  xor: instruction(0x73),
  shl: instruction(0x74),
  shr: instruction(0x76),
  /** Takes the value if true, the value if false, and the condition. */
  select: instruction(0x1b),
};

export const v128 = {
  load: access(0xfd, 0x00),
  store: access(0xfd, 0x0b),
  swizzle: simd(0x0e),
  eq8: simd(0x23),
  and: simd(0x4e),
  andNot: simd(0x4f),
  or: simd(0x50),
  xor: simd(0x51),
  anyTrue: simd(0x53),
  bitmask8: simd(0x64),
  narrow16: simd(0x66),
  shr16: simd(0x8d),
  min16: simd(0x97),
  lane32: (vector: Expression, lane: number) => instruction(0xfd, 0x1b, lane)(vector),
};

/** Calls the one imported function, which takes four numbers. */
export const callHost = (operands: readonly Operand[]): Expression => {
  const bytes: number[] = [];
  for (const operand of operands) appendOperand(bytes, operand);
  return [...bytes, 0x10, 0];
};

export type Section = readonly [label: string, body: () => void];

const I32 = 0x7f;
const V128 = 0x7b;
const NO_RESULT = 0x40;
const END = 0x0b;

/** A function's body. Blocks and loops have names; a branch leaves the named block or repeats the named loop. */
export class FunctionBody {
  readonly #bytes: number[] = [];
  readonly #localTypes: number[] = [];
  readonly #depthOf = new Map<string, number>();
  #depth = 0;
  #parameterCount = 0;

  /** A local is the expression that reads it. Parameters must be declared first. */
  parameter(): Expression {
    return [0x20, this.#parameterCount++];
  }

  local(type: "i32" | "v128" = "i32"): Expression {
    return [0x20, this.#parameterCount + this.#localTypes.push(type === "i32" ? I32 : V128) - 1];
  }

  emit(code: Operand): void {
    appendOperand(this.#bytes, code);
  }

  set(local: Expression, value: Operand): void {
    this.emit(value);
    this.#bytes.push(0x21, local[1]!);
  }

  increase(local: Expression, amount: Operand): void {
    this.emit(local);
    this.emit(amount);
    this.#bytes.push(0x6a, 0x21, local[1]!);
  }

  block(label: string, body: () => void): void {
    this.#open(0x02, label);
    body();
    this.#close();
  }

  loop(label: string, body: () => void): void {
    this.#open(0x03, label);
    body();
    this.#close();
  }

  if(condition: Expression, body: () => void): void {
    this.emit(condition);
    this.#open(0x04, "");
    body();
    this.#close();
  }

  /** Writes `head` and then each section. Each can jump to the sections after it by their labels. */
  sections(head: () => void, sections: readonly Section[]): void {
    for (const [label] of sections.toReversed()) this.#open(0x02, label);
    head();
    for (const [label, body] of sections) {
      this.#depthOf.delete(label);
      this.#close();
      body();
    }
  }

  jump(label: string): void {
    this.#bytes.push(0x0c);
    this.#appendDistanceTo(label);
  }

  jumpIf(condition: Expression, label: string): void {
    this.emit(condition);
    this.#bytes.push(0x0d);
    this.#appendDistanceTo(label);
  }

  /** Jumps to `labels[index]`; any greater index goes to the last label. */
  jumpTo(index: Expression, labels: readonly string[]): void {
    this.emit([...index, 0x0e, ...unsigned(labels.length - 1)]);
    for (const label of labels) this.#appendDistanceTo(label);
  }

  return(value: Operand): void {
    this.emit(value);
    this.#bytes.push(0x0f);
  }

  /** The function's entries in the type and code sections. It returns one i32. */
  encode(): { type: number[]; code: number[][] } {
    const type = [0x60, ...vector(new Array(this.#parameterCount).fill([I32])), 1, I32];
    const locals = vector(this.#localTypes.map((local) => [1, local]));
    const unreachable = 0x00;
    return { type, code: sized([locals, this.#bytes, [unreachable, END]]) };
  }

  #open(opcode: number, label: string): void {
    this.#bytes.push(opcode, NO_RESULT);
    this.#depthOf.set(label, ++this.#depth);
  }

  #close(): void {
    this.#bytes.push(END);
    this.#depth--;
  }

  #appendDistanceTo(label: string): void {
    const depth = this.#depthOf.get(label);
    if (depth === undefined)
      throw new Error(`the WebAssembly code jumps to "${label}" from outside its block`);
    unsigned(this.#depth - depth, this.#bytes);
  }
}

const vector = (items: readonly number[][]): number[] => unsigned(items.length).concat(...items);
const sizeOf = (parts: readonly number[][]): number => parts.reduce((sum, part) => sum + part.length, 0);
/** Code is long, so it is passed around in parts and joined only once. */
const sized = (parts: number[][]): number[][] => [unsigned(sizeOf(parts)), ...parts];
const section = (id: number, ...parts: number[][]): number[][] => [[id], ...sized(parts)];
const name = (text: string): number[] => vector(Array.from(text, (character) => [character.charCodeAt(0)]));

/** A module that exports the functions and imports `lexwright.memory` and `lexwright.findKeyword`. */
export function encodeModule(functions: Readonly<Record<string, FunctionBody>>): Uint8Array<ArrayBuffer> {
  const bodies = Object.values(functions).map((body) => body.encode());
  const parts = [
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, vector([...bodies.map(({ type }) => type), [0x60, 4, I32, I32, I32, I32, 1, I32]])),
    ...section(
      2,
      vector([
        [...name("lexwright"), ...name("memory"), 2, 0, 1],
        [...name("lexwright"), ...name("findKeyword"), 0, bodies.length],
      ]),
    ),
    ...section(3, vector(bodies.map((_, index) => [index]))),
    ...section(7, vector(Object.keys(functions).map((key, index) => [...name(key), 0, index + 1]))),
    ...section(10, [bodies.length], ...bodies.flatMap(({ code }) => code)),
  ];
  const binary = new Uint8Array(sizeOf(parts));
  let end = 0;
  for (const part of parts) {
    binary.set(part, end);
    end += part.length;
  }
  return binary;
}
