// A name in the file system is any bytes. As in Python, a byte that is not UTF-8 is kept in a string as a lone
// surrogate from U+DC80 to U+DCFF, so that the name can be shown, matched and opened.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { validUtf8Length } from "../text/utf8.js";

const KEPT_BYTE = /([\udc80-\udcff])/u;

export function pathFromBytes(bytes: Buffer): string {
  const valid = validUtf8Length(bytes);
  const start = bytes.toString("utf8", 0, valid);
  if (valid === bytes.length) return start;
  return start + String.fromCharCode(0xdc00 + bytes[valid]!) + pathFromBytes(bytes.subarray(valid + 1));
}

/** A path as the functions of `node:fs` need it. */
export function systemPath(path: string): string | Buffer {
  if (!KEPT_BYTE.test(path)) return path;
  const parts = path.split(KEPT_BYTE);
  return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? "latin1" : "utf8")));
}

export const realPathOf = (path: string): string =>
  pathFromBytes(realpathSync.native(systemPath(path), "buffer"));

/** Node reads such a byte of an argument as U+FFFD. These are the paths that may have been meant, or else the argument. */
export function pathsMeantBy(argument: string): string[] {
  if (!argument.includes("\ufffd") || existsSync(argument)) return [argument];
  const name = basename(argument);
  const paths = pathsMeantBy(dirname(argument)).flatMap((folder) => {
    try {
      return readdirSync(systemPath(folder), "buffer")
        .filter((bytes) => bytes.toString() === name)
        .map((bytes) => join(folder, pathFromBytes(bytes)));
    } catch {
      return [];
    }
  });
  return paths.length > 0 ? paths.sort() : [argument];
}
