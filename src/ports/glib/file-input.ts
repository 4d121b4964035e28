import { type Input, PIECE_SIZE } from "../common/input.js";

type FileSystem = typeof import("node:fs");

const RETRY_MILLISECONDS = 2;

/** A file or pipe behind a descriptor. Node's `fs` is fetched only here, so the module loads in a browser. */
export class FileInput implements Input {
  readonly pieceSize = PIECE_SIZE;

  readonly #fs: FileSystem;
  readonly #fd: number;
  /** The file offset of the input's first byte. While it is unknown, reads use the descriptor's own position. */
  #origin: number | undefined;
  /** How many bytes lie between the origin and the next read. */
  #delivered = 0;

  constructor(fd: number, origin: number | undefined) {
    const fs = globalThis.process?.getBuiltinModule?.("node:fs");
    if (!fs) throw new Error("inputFile needs Node's file system; use inputText here");
    if (!Number.isInteger(fd) || fd < 0) throw new TypeError(`inputFile takes a file descriptor, not ${fd}`);
    if (origin !== undefined && !(Number.isSafeInteger(origin) && origin >= 0)) {
      throw new RangeError(`a file offset must be a whole number from 0, not ${origin}`);
    }
    this.#fs = fs;
    this.#fd = fd;
    this.#origin = origin;
  }

  read(buffer: Uint8Array): number {
    const position = this.#origin === undefined ? null : this.#origin + this.#delivered;
    for (;;) {
      try {
        const count = this.#fs.readSync(this.#fd, buffer, 0, buffer.length, position);
        this.#delivered += count;
        return count;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // Windows reports the end of a pipe as an error.
        if (code === "EOF") return 0;
        // Standard input is often a non-blocking pipe that is merely empty for now.
        if (code !== "EAGAIN" && code !== "EINTR") throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
      }
    }
  }

  /** Makes the next read start `consumed` bytes into the input. Returns that file offset, or null if it cannot. */
  rewind(consumed: number): number | null {
    this.#origin ??= this.#findOrigin();
    if (this.#origin === undefined) return null;
    this.#delivered = consumed;
    return this.#origin + consumed;
  }

  /** Node does not tell where a descriptor stands, but it is the file's size less all that can be read from it. */
  #findOrigin(): number | undefined {
    if (this.#size() < this.#delivered) return undefined;
    const scratch = new Uint8Array(PIECE_SIZE);
    while (this.read(scratch) > 0);
    return this.#size() - this.#delivered;
  }

  /** −1 for a descriptor that is closed, or is no regular file. */
  #size(): number {
    try {
      const stats = this.#fs.fstatSync(this.#fd);
      return stats.isFile() ? stats.size : -1;
    } catch {
      return -1;
    }
  }
}
