// Just enough of the WebAssembly binary format for a few functions on an imported memory.

/** An instruction that leaves a value, with what it works on. It is computed anew wherever it is used. */
export interface Expression {
  readonly opcode: readonly number[];
  readonly operands: readonly Operand[];
}

export type Operand = Expression | number;

/** A local or a place in memory. As an expression it reads, and `FunctionBody.set` writes it. */
export interface Variable extends Expression {
  readonly writeOpcode: readonly number[];
}

/** Appends a number in LEB128. */
function unsigned(value: number, bytes: number[] = []): number[] {
  for (; value >= 0x80; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

const plain = (opcode: number, ...operands: Operand[]): Expression => ({ opcode: [opcode], operands });
const simd = (opcode: number, ...operands: Operand[]) => ({ opcode: unsigned(opcode, [0xfd]), operands });

/** Comparisons, remainders and right shifts are unsigned. */
export const i32 = {
  isZero: (a: Operand) => plain(0x45, a),
  eq: (a: Operand, b: Operand) => plain(0x46, a, b),
  ne: (a: Operand, b: Operand) => plain(0x47, a, b),
  lt: (a: Operand, b: Operand) => plain(0x49, a, b),
  gt: (a: Operand, b: Operand) => plain(0x4b, a, b),
  le: (a: Operand, b: Operand) => plain(0x4d, a, b),
  ge: (a: Operand, b: Operand) => plain(0x4f, a, b),
  ctz: (a: Operand) => plain(0x68, a),
  add: (a: Operand, b: Operand) => plain(0x6a, a, b),
  sub: (a: Operand, b: Operand) => plain(0x6b, a, b),
  mul: (a: Operand, b: Operand) => plain(0x6c, a, b),
  rem: (a: Operand, b: Operand) => plain(0x70, a, b),
  and: (a: Operand, b: Operand) => plain(0x71, a, b),
  or: (a: Operand, b: Operand) => plain(0x72, a, b),
  xor: (a: Operand, b: Operand) => plain(0x73, a, b),
  shl: (a: Operand, b: Operand) => plain(0x74, a, b),
  shr: (a: Operand, b: Operand) => plain(0x76, a, b),
  select: (test: Operand, ifTrue: Operand, ifFalse: Operand) => plain(0x1b, ifTrue, ifFalse, test),
};

export const v128 = {
  swizzle: (a: Expression, b: Expression) => simd(0x0e, a, b),
  eq8: (a: Expression, b: Expression) => simd(0x23, a, b),
  and: (a: Expression, b: Expression) => simd(0x4e, a, b),
  andNot: (a: Expression, b: Expression) => simd(0x4f, a, b),
  or: (a: Expression, b: Expression) => simd(0x50, a, b),
  xor: (a: Expression, b: Expression) => simd(0x51, a, b),
  anyTrue: (a: Expression) => simd(0x53, a),
  bitmask8: (a: Expression) => simd(0x64, a),
  narrow16: (a: Expression, b: Expression) => simd(0x66, a, b),
  shr16: (a: Expression, bits: number) => simd(0x8d, a, bits),
  min16: (a: Expression, b: Expression) => simd(0x97, a, b),
  lane32: (a: Expression, lane: number): Expression => ({ opcode: [0xfd, 0x1b, lane], operands: [a] }),
};

/** By the size of a value in bytes. */
const LOADS = { 1: [0x2d], 2: [0x2f], 4: [0x28], 16: [0xfd, 0x00] };
const STORES = { 1: [0x3a], 2: [0x3b], 4: [0x36], 16: [0xfd, 0x0b] };
export type Size = keyof typeof LOADS;

/** The `size` bytes that lie `offset` bytes after a fixed address. */
export const memoryAt = (size: Size, address: number, offset: Operand): Variable => ({
  opcode: unsigned(address, [...LOADS[size], 0]),
  writeOpcode: unsigned(address, [...STORES[size], 0]),
  operands: [offset],
});

export const elementAt = (size: Size, array: number, index: Operand): Variable =>
  memoryAt(size, array, size === 1 ? index : i32.shl(index, Math.log2(size)));

/** Calls the one imported function, which takes four numbers. */
export const callHost = (...operands: Operand[]): Expression => ({ opcode: [0x10, 0], operands });

export type Section = readonly [label: string, body: () => void];

const I32 = 0x7f;
const V128 = 0x7b;
const NO_RESULT = 0x40;
const I32_CONST = 0x41;
const END = 0x0b;

const localAt = (index: number) => ({ opcode: [0x20, index], writeOpcode: [0x21, index], operands: [] });

/** A function from one i32 to another. A jump leaves the block or repeats the loop that has its label. */
export class FunctionBody {
  readonly parameter: Variable = localAt(0);
  readonly #bytes: number[] = [];
  readonly #localTypes: number[] = [];
  readonly #depthOf = new Map<string, number>();
  #depth = 0;

  local(type: "i32" | "v128" = "i32"): Variable {
    return localAt(this.#localTypes.push(type === "i32" ? I32 : V128));
  }

  set({ operands, writeOpcode }: Variable, value: Operand): void {
    this.#append(writeOpcode, [...operands, value]);
  }

  increase(variable: Variable, amount: Operand): void {
    this.set(variable, i32.add(variable, amount));
  }

  block(label: string, body: () => void): void {
    this.sections(body, [[label, () => {}]]);
  }

  loop(label: string, body: () => void): void {
    this.#open(0x03, label);
    body();
    this.#close();
  }

  if(condition: Expression, body: () => void): void {
    this.#open(0x04, "", condition);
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
    this.#append(this.#withTarget([0x0c], label), []);
  }

  jumpIf(condition: Expression, label: string): void {
    this.#append(this.#withTarget([0x0d], label), [condition]);
  }

  /** Jumps to `labels[index]`; any greater index goes to the last label. */
  jumpTo(index: Expression, labels: readonly string[]): void {
    this.#append(unsigned(labels.length - 1, [0x0e]), [index]);
    for (const label of labels) this.#withTarget(this.#bytes, label);
  }

  return(value: Operand): void {
    this.#append([0x0f], [value]);
  }

  /** The function's entry in the code section. Reaching its end returns 0. */
  encode(): Bytes {
    const locals = list(this.#localTypes.map((type) => [1, type]));
    return sized(join(locals, this.#bytes, [I32_CONST, 0, END]));
  }

  #append(opcode: readonly number[], operands: readonly Operand[]): void {
    for (let index = 0; index < operands.length; index++) {
      const operand = operands[index]!;
      if (typeof operand === "number") this.#appendConstant(operand | 0);
      else this.#append(operand.opcode, operand.operands);
    }
    for (let index = 0; index < opcode.length; index++) this.#bytes.push(opcode[index]!);
  }

  #appendConstant(value: number): void {
    this.#bytes.push(I32_CONST);
    for (; value >= 0x40 || value < -0x40; value >>= 7) this.#bytes.push((value & 0x7f) | 0x80);
    this.#bytes.push(value & 0x7f);
  }

  #open(opcode: number, label: string, ...operands: Operand[]): void {
    this.#append([opcode, NO_RESULT], operands);
    this.#depthOf.set(label, ++this.#depth);
  }

  #close(): void {
    this.#bytes.push(END);
    this.#depth--;
  }

  #withTarget(bytes: number[], label: string): number[] {
    const depth = this.#depthOf.get(label);
    if (!depth) throw new Error(`the WebAssembly code jumps to "${label}" from outside its block`);
    return unsigned(this.#depth - depth, bytes);
  }
}

type Bytes = readonly number[] | Uint8Array;

function join(...parts: Bytes[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let end = 0;
  for (const part of parts) {
    bytes.set(part, end);
    end += part.length;
  }
  return bytes;
}

const list = (items: readonly Bytes[]) => join(unsigned(items.length), ...items);
const sized = (bytes: Bytes) => join(unsigned(bytes.length), bytes);
const section = (id: number, ...items: Bytes[]) => join([id], sized(list(items)));
const name = (text: string) => sized(Array.from(text, (character) => character.charCodeAt(0)));

/** A module that exports the functions and imports `lexwright.memory` and `lexwright.findKeyword`. */
export function encodeModule(functions: Readonly<Record<string, FunctionBody>>): Uint8Array<ArrayBuffer> {
  const imported = (key: string, ...kind: number[]) => join(name("lexwright"), name(key), kind);
  const bodies = Object.values(functions);
  return join(
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(1, [0x60, 1, I32, 1, I32], [0x60, 4, I32, I32, I32, I32, 1, I32]),
    section(2, imported("memory", 2, 0, 1), imported("findKeyword", 0, 1)),
    section(3, ...bodies.map(() => [0])),
    section(7, ...Object.keys(functions).map((key, index) => join(name(key), [0, index + 1]))),
    section(10, ...bodies.map((body) => body.encode())),
  );
}
