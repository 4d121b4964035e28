// Without the `u` flag a RegExp may hold needless escapes, lone braces and the like. This spells them for that flag.

const ESCAPE =
  /\\(?:[pP]\{[\w=]+\}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|k<[^>]+>|\d+|[\s\S])/.source;
const CLASS = /\[(?:\\[\s\S]|[^\\\]])*\]?/.source;

/** The pieces of a pattern that may need another spelling, and the openers of capturing groups. */
export const PIECES = new RegExp(
  String.raw`${CLASS}|${ESCAPE}|\{\d+(?:,\d*)?\}|[{}\]]|\((?!\?)|\(\?<(?![=!])`,
  "g",
);

const CLASS_MEMBER = String.raw`\\c[\d_]|${ESCAPE}|[\s\S]`;
const CLASS_ITEMS = new RegExp(`(${CLASS_MEMBER})(?:-(${CLASS_MEMBER}))?`, "g");
const SHORTHAND = /^\\(?:[dDsSwW]|[pP]\{)/;

const hexEscape = (code: number): string => `\\x${code.toString(16).padStart(2, "0")}`;

/** With `isLegacy`, unknown letters and octal numbers are read too; otherwise they stay for the host to refuse. */
function spellEscape(text: string, isLegacy: boolean, isInClass: boolean): string {
  const body = text.slice(1);
  if (/^[^A-Za-z\d]/.test(body))
    return /[$()*+./?[\\\]^{|}]/.test(body) || (isInClass && body === "-") ? text : body;
  if (!isLegacy || body === "0") return text;
  if (/^\d/.test(body)) {
    const octal = /^(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/.exec(body)?.[0];
    return hexEscape(octal ? Number.parseInt(octal, 8) : body.charCodeAt(0)) + body.slice(octal?.length ?? 1);
  }
  if (/^c[\d_]/.test(body)) return hexEscape(body.charCodeAt(1) % 32);
  if (body === "c") return "\\\\c";
  const isKnown = body.length > 1 || /[bdDfnrsStvwW]/.test(body) || (body === "B" && !isInClass);
  return isKnown ? text : body;
}

function spellClass(text: string, isLegacy: boolean): string {
  const opener = text[1] === "^" ? "[^" : "[";
  const body = text.slice(opener.length, -1);
  const spell = (member: string) =>
    member === "-" ? "\\-" : member[0] === "\\" ? spellEscape(member, isLegacy, true) : member;
  const items = body.replace(CLASS_ITEMS, (item, first: string, last: string | undefined, index: number) => {
    if (last === undefined)
      return item === "-" && (index === 0 || index === body.length - 1) ? item : spell(item);
    const isRange = !SHORTHAND.test(first) && !SHORTHAND.test(last);
    return spell(first) + (isRange ? "-" : "\\-") + spell(last);
  });
  return `${opener}${items}]`;
}

export const isOpenClass = (piece: string): boolean =>
  piece[0] === "[" && !piece.replace(/\\[\s\S]/g, "").endsWith("]");

/** One of `PIECES` as the `u` flag wants it. */
export function spellForUnicode(piece: string, isLegacy: boolean): string {
  if (piece[0] === "\\") return spellEscape(piece, isLegacy, false);
  if (piece[0] === "[") return isOpenClass(piece) ? piece : spellClass(piece, isLegacy);
  return piece === "{" || piece === "}" || piece === "]" ? `\\${piece}` : piece;
}
