import { encoder } from "./utf8.js";

/** Bytes that arrive in pieces. */
export interface Input {
  /** How much to ask for at a time. */
  readonly pieceSize: number;
  /** Whether `read` is our own code, which keeps no hold on a buffer. Only then are buffers shared. */
  readonly isInMemory?: boolean;
  /** Fills the front of `buffer` and returns the count, which is 0 only at the end. It may throw. */
  read(buffer: Uint8Array): number;
  /** The text between two byte offsets, if it is at hand and all that was read so far is ASCII. */
  asciiText?(from: number, to: number): string | undefined;
}

/** The size of a piece where the input's length is large or unknown. */
export const PIECE_SIZE = 1 << 16;

// The surplus leaves room for the longest UTF-8 sequence, and usually for the token that ends the input.
const pieceSizeFor = (length: number): number => Math.min(length + 16, PIECE_SIZE);

function stringInput(text: string): Input {
  let offset = 0;
  let isAscii = true;
  return {
    pieceSize: pieceSizeFor(text.length),
    isInMemory: true,
    read(buffer) {
      if (offset === text.length) return 0;
      // A pair of surrogates that this cut would split lies beyond what fits into the buffer.
      const { read, written } = encoder.encodeInto(text.slice(offset, offset + buffer.length + 1), buffer);
      offset += read;
      isAscii &&= read === written;
      return written;
    },
    asciiText: (from, to) => (isAscii ? text.slice(from, to) : undefined),
  };
}

function bytesInput(bytes: Uint8Array): Input {
  let offset = 0;
  return {
    pieceSize: pieceSizeFor(bytes.length),
    isInMemory: true,
    read(buffer) {
      const piece = bytes.subarray(offset, offset + buffer.length);
      buffer.set(piece);
      offset += piece.length;
      return piece.length;
    },
  };
}

/** The UTF-8 bytes of a string, or the bytes themselves, up to `length` of them; nothing for any other value. */
export function memoryInput(value: unknown, length?: number): Input | undefined {
  if (typeof value === "string")
    return length === undefined ? stringInput(value) : memoryInput(encoder.encode(value), length);
  // Unlike `instanceof`, this test knows the arrays of other realms.
  const isBytes = ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;
  return isBytes ? bytesInput((value as Uint8Array).subarray(0, length)) : undefined;
}
