import { type Input, memoryInput, PIECE_SIZE } from "../common/input.js";

/** Fills the front of `buffer` and returns the number of bytes; 0 or null ends the input. */
export type ReadFunction = (buffer: Uint8Array) => number | null;

/** A synchronous source of UTF-8 bytes, such as `(buffer) => fs.readSync(fd, buffer)`. */
export type Reader = ReadFunction | { read: ReadFunction };

/** The input behind whatever a user gave the scanner. */
export function inputOf(source: string | Uint8Array | Reader): Input {
  const inMemory = memoryInput(source);
  if (inMemory) return inMemory;
  const reader = typeof source === "function" ? { read: source } : (source as { read?: ReadFunction } | null);
  if (typeof reader?.read !== "function") {
    throw new TypeError(
      "a TextScanner reads a string, a Uint8Array, or a reader: (buffer) => count of bytes",
    );
  }
  return {
    pieceSize: PIECE_SIZE,
    read(buffer) {
      const count = reader.read!(buffer);
      if (count === null) return 0;
      if (Number.isInteger(count) && count >= 0 && count <= buffer.length) return count;
      const shown = typeof count === "number" ? count : `a value of type ${typeof count}`;
      throw new RangeError(`the reader must return the number of bytes it put into the buffer, not ${shown}`);
    },
  };
}
