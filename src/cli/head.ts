import { fstatSync, readSync } from "node:fs";
import { decode } from "../decoding/decoder.js";
import { codeOf } from "./failure.js";

const HEAD_SIZE = 4096;

/** The start of a file, which may tell more than its name. */
export interface Head {
  readonly bytes: Uint8Array;
  /** Empty if the bytes cannot be decoded. */
  readonly text: string;
  readonly isBinary: boolean;
}

/** Leaves the file's position as it is. A pipe or a device cannot be read twice, so its head is empty. */
export function headOf(descriptor: number, encoding: string | undefined): Head {
  const buffer = Buffer.allocUnsafe(HEAD_SIZE);
  const length = fstatSync(descriptor).isFile() ? readSync(descriptor, buffer, 0, HEAD_SIZE, 0) : 0;
  const bytes = buffer.subarray(0, length);
  try {
    return { bytes, text: decode(bytes, encoding, 0, undefined).text, isBinary: false };
  } catch (error) {
    return { bytes, text: "", isBinary: codeOf(error) === "binary-input" };
  }
}
