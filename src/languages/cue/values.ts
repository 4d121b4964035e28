// The values of literals and their pieces. The count of `#` is read off whichever end of the token shows it.
import { delimitedContentOf } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import { escapesOf } from "./escapes.js";

type Content = string | Uint8Array;

/** A piece need not show its quote, and faulty escapes have been reported, so those of both quotes are decoded. */
const decode = (content: string, hashes: string): Content =>
  content.includes("\\") ? escapesOf(`"'`, hashes).decode(content) : content;

function hashesBefore(text: string, end: number): string {
  let start = end;
  while (text[start - 1] === "#") start--;
  return text.slice(start, end);
}

/** The lines between the opener's and the closer's, without the indent. */
function dedent(body: string, closer: string): string {
  const text = replaceEvery(body, "\r", "");
  const [firstBreak, lastBreak] = [text.indexOf("\n"), text.lastIndexOf("\n")];
  const last = text.slice(lastBreak + 1);
  if (last.trimStart() !== closer) return text.slice(firstBreak + 1);
  const indent = last.slice(0, -closer.length);
  const withoutIndent = (line: string) => (line.startsWith(indent) ? line.slice(indent.length) : line);
  return replaceEvery(text.slice(firstBreak + 1, lastBreak), /[^\n]+/g, withoutIndent);
}

export function stringValue(text: string): Content {
  const hashes = text.slice(0, text.search(/["']/));
  const quote = text[hashes.length]!;
  const body = text.slice(hashes.length + 1);
  if (body.includes("\n")) return decode(dedent(body, quote.repeat(3) + hashes), hashes);
  return decode(delimitedContentOf(text, hashes.length + 1, quote + hashes), hashes);
}

/** Pieces of a multi-line literal have no value, since they cannot be read without its indent. */
export function pieceValue(text: string): Content | undefined {
  if (text.includes("\n")) return undefined;
  const start = text.search(/["')]/) + 1;
  const opensInterpolation = text.endsWith("(");
  const end = text.length - Number(opensInterpolation);
  const hashes = hashesBefore(text, end);
  const delimiter = end - hashes.length - 1;
  const isWhole = (opensInterpolation ? /\\/ : /["']/).test(text.charAt(delimiter));
  return isWhole ? decode(text.slice(start, delimiter), hashes) : text.slice(start);
}
