/** Node's direct ways between strings and their UTF-16 units, several times as fast as the web's. Sizes are in bytes. */
export interface UnitBuffer {
  ucs2Write(text: string, offset: number, length: number): number;
  ucs2Slice(start: number, end: number): string;
}

/** A view of some memory, where the host has Node's `Buffer`. */
export function unitBufferOver(memory: ArrayBuffer, offset: number, size: number): UnitBuffer | undefined {
  const isAvailable =
    typeof Buffer === "function" && "ucs2Write" in Buffer.prototype && "ucs2Slice" in Buffer.prototype;
  return isAvailable ? (Buffer.from(memory, offset, size) as unknown as UnitBuffer) : undefined;
}
