// Endings such as .conf and .service are used for much that is not INI. The first lines tell.
import { closeSync, openSync, statSync } from "node:fs";
import { languageAt } from "./choose-lexer.js";
import { readInto } from "./io.js";

const HEAD_SIZE = 4096;

/** No INI file starts like these, after its comments. */
const FORMATS = [
  ["XML", /^<[?!a-z_]/i],
  ["binfmt rules", /^:[^:]+:[ME]:/],
] as const;

/** The format of a file whose name suggests INI or one of its dialects, if it is plainly another. */
export function foreignFormatOf(path: string): string | undefined {
  const language = languageAt(path);
  if ((language?.dialectOf ?? language?.name) !== "ini" || !statSync(path).isFile()) return undefined;
  const descriptor = openSync(path, "r");
  try {
    // Without NULs and a byte order mark, the ASCII of UTF-16 reads like that of UTF-8.
    const head = readInto(Buffer.allocUnsafe(HEAD_SIZE), descriptor).toString("latin1");
    const lines = head.replace(/^[\xef\xbb\xbf\xfe\xff]+|\0/g, "").split(/[\r\n]/);
    const first = lines.map((line) => line.trim()).find((line) => /^[^;#]/.test(line)) ?? "";
    return FORMATS.find(([, start]) => start.test(first))?.[0];
  } finally {
    closeSync(descriptor);
  }
}
