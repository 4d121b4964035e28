type Table = Uint8Array | Uint16Array | Int32Array;

/** The constant tables of one module, and where in memory its code expects them. */
export class Tables {
  end: number;
  readonly #contents: [address: number, bytes: Uint8Array][] = [];
  readonly #small = new Map<string, number>();

  constructor(readonly start: number) {
    this.end = start;
  }

  /** Returns the table's address. Equal small tables share one. */
  add(table: Table): number {
    const bytes = new Uint8Array(table.buffer, table.byteOffset, table.byteLength);
    const key =
      bytes.length <= 256 ? String.fromCharCode.apply(null, bytes as unknown as number[]) : undefined;
    const known = key === undefined ? undefined : this.#small.get(key);
    if (known !== undefined) return known;
    const address = this.end;
    if (key !== undefined) this.#small.set(key, address);
    this.#contents.push([address, bytes]);
    this.end += Math.ceil(bytes.length / 16) * 16;
    return address;
  }

  copyTo(memory: Uint8Array): void {
    for (const [address, bytes] of this.#contents) memory.set(bytes, address);
  }
}
