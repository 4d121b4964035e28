import { type Expression, elementAt, memoryAt, type Operand, type Size } from "./encoder.js";

type Numbers = Uint8Array | Uint16Array | Int32Array;

/** The constant arrays of one module, and where in memory its code expects them. */
export class Constants {
  /** The addresses that they take. The shared memory knows a module by this, so as not to keep it alive. */
  readonly span: { readonly start: number; end: number };
  readonly arrays: [address: number, bytes: Uint8Array][] = [];
  readonly #addressOf = new Map<string | Numbers, number>();

  constructor(start: number) {
    this.span = { start, end: start };
  }

  /** Returns the array's address. An array is stored once, and equal small arrays count as one. */
  add(array: Numbers): number {
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    const key = bytes.length <= 256 ? String.fromCharCode.apply(null, bytes as unknown as number[]) : array;
    if (!this.#addressOf.has(key)) {
      this.#addressOf.set(key, this.span.end);
      this.arrays.push([this.span.end, bytes]);
      this.span.end += Math.ceil(bytes.length / 16) * 16;
    }
    return this.#addressOf.get(key)!;
  }

  at(array: Numbers, index: Operand): Expression {
    return elementAt(array.BYTES_PER_ELEMENT as Size, this.add(array), index);
  }

  /** Sixteen bytes, or one sixteen times. Loading them is cheaper than the `v128.const` instruction. */
  vector(bytes: number | ((index: number) => number)): Expression {
    const array = new Uint8Array(16);
    return memoryAt(
      16,
      this.add(typeof bytes === "number" ? array.fill(bytes) : array.map((_, at) => bytes(at))),
      0,
    );
  }
}
