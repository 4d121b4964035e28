// All reading and writing blocks. That is the back-pressure: no input is read while the output is full.
import { readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { codeOf, FAILED, noteStatus, OutputFailure, reasonOf } from "./failure.js";

const BUFFER_SIZE = 1 << 18;
const LONGEST_PAUSE_MS = 20;
/** Waiting on memory that never changes is the only way to sleep synchronously. */
const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** A descriptor that is shared with another process may be in non-blocking mode. */
function whenReady(call: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(sleeper, 0, 0, pause);
    }
  }
}

/** Reads what is there. At the end, the result is empty. */
export function readInto(buffer: Buffer, descriptor: number): Buffer {
  try {
    return buffer.subarray(
      0,
      whenReady(() => readSync(descriptor, buffer, 0, buffer.length, null)),
    );
  } catch (error) {
    // Windows ends a pipe with an error.
    if (codeOf(error) === "EOF") return buffer.subarray(0, 0);
    throw error;
  }
}

/** A buffered output. For speed, a caller may `reserve` room, write into `bytes` and move `length` itself. */
class Output {
  readonly bytes = Buffer.allocUnsafeSlow(BUFFER_SIZE);
  length = 0;
  readonly isTerminal: boolean;
  /** Once a write has failed, all later output is dropped. */
  #hasFailed = false;

  constructor(
    readonly descriptor: 1 | 2,
    readonly onFailure: (cause: unknown) => void,
  ) {
    this.isTerminal = isatty(descriptor);
  }

  /** Whether it takes colours and cursor movements. */
  get takesEscapes(): boolean {
    return this.isTerminal && process.env.TERM !== "dumb";
  }

  reserve(size: number): void {
    if (this.length + size > BUFFER_SIZE) this.flush();
  }

  write(text: string): void {
    const mostBytes = 3 * text.length;
    this.reserve(mostBytes);
    if (mostBytes > BUFFER_SIZE) this.#send(Buffer.from(text));
    else this.length += this.bytes.write(text, this.length);
  }

  /** Writes at once. */
  print(text: string): void {
    this.write(text);
    this.flush();
  }

  flush(): void {
    const { length } = this;
    this.length = 0;
    if (length > 0) this.#send(this.bytes.subarray(0, length));
  }

  #send(bytes: Buffer): void {
    if (this.#hasFailed) return;
    // A Windows console needs Node to convert the text.
    if (this.isTerminal && process.platform === "win32") {
      (this.descriptor === 1 ? process.stdout : process.stderr).write(Buffer.from(bytes));
      return;
    }
    try {
      for (let sent = 0; sent < bytes.length; )
        sent += whenReady(() => writeSync(this.descriptor, bytes, sent));
    } catch (cause) {
      this.#hasFailed = true;
      this.onFailure(cause);
    }
  }
}

/** Whether the error of a write says that the reader has left. */
export const isClosedPipe = (cause: unknown): boolean =>
  ["EPIPE", "ECONNRESET", "EOF"].includes(codeOf(cause) ?? "");

export const stdout = new Output(1, (cause) => {
  throw new OutputFailure(`cannot write the output: ${reasonOf(cause)}`, { cause });
});

/** The run goes on without its messages. If anyone still wanted them, the status tells of their loss. */
export const stderr = new Output(2, (cause) => {
  if (!isClosedPipe(cause)) noteStatus(FAILED);
});
