// Without the `u` flag a RegExp may hold needless escapes, lone braces and the like. This spells them for that flag.
import { itemsOfClass, MIXED_ATOMS, OCTAL_ESCAPE } from "./pieces.js";
import { meaningOf } from "./set-members.js";

/** A backslash before one of these means the same with and without `u`. */
const ALWAYS_ESCAPED = "$()*+./?[\\]^{|}bdDfnrsStvwW0";
const SHORTHAND = /^\\(?:[dDsSwW]|[pP]\{)/;

const hexEscapeOf = (atom: string): string => `\\x${meaningOf(atom).toString(16).padStart(2, "0")}`;

/** With `isLegacy`, unknown letters and octal numbers are read too; otherwise they stay for the host to refuse. */
function spellEscape(text: string, isLegacy: boolean, isInClass: boolean): string {
  const body = text.slice(1);
  if (body.length === 1 && ALWAYS_ESCAPED.includes(body)) return text;
  if (/^[^A-Za-z\d]/.test(body)) return isInClass && body === "-" ? text : body;
  if (!isLegacy) return text;
  if (body < "8") return text.replace(OCTAL_ESCAPE, hexEscapeOf);
  if (body < "A" || /^c[\d_]/.test(body)) return text.replace(/\\c?./, hexEscapeOf);
  if (body === "c") return "\\\\c";
  return body.length > 1 || (body === "B" && !isInClass) ? text : body;
}

function spellClass(text: string, isLegacy: boolean): string {
  const spell = (atom: string) =>
    atom === "-" ? "\\-" : atom[0] === "\\" ? spellEscape(atom, isLegacy, true) : atom;
  const items = itemsOfClass(text, MIXED_ATOMS).map(({ 0: first, 1: last }, index, { length }) => {
    if (!last) return first === "-" && (index === 0 || index === length - 1) ? first : spell(first);
    const isRange = !SHORTHAND.test(first) && !SHORTHAND.test(last);
    return spell(first) + (isRange ? "-" : "\\-") + spell(last);
  });
  return `${text[1] === "^" ? "[^" : "["}${items.join("")}]`;
}

export const isOpenClass = (piece: string): boolean =>
  piece[0] === "[" && !piece.replace(/\\./gs, "").endsWith("]");

/** One of `MIXED_PIECES` as the `u` flag wants it. */
export function spellForUnicode(piece: string, isLegacy: boolean): string {
  if (piece[0] === "\\") return spellEscape(piece, isLegacy, false);
  if (piece[0] === "[") return isOpenClass(piece) ? piece : spellClass(piece, isLegacy);
  return piece.length === 1 ? `\\${piece}` : piece;
}
