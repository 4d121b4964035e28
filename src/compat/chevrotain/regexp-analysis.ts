// What Chevrotain concludes from the spelling of a RegExp. It decides which tokens count lines, and it is not always
// what the RegExp can match: `[^\n]` is taken to hold no line break, though it matches a CR, and so is `[\w\W]`.
import { parsePattern } from "../../grammar/parse-pattern.js";
import { canBeEmpty, type Pattern, partsOf } from "../../grammar/pattern.js";

/** A class, an escape, the opener of a group, or any other character. */
const PIECE = /\[(?:\\.|[^\\\]])*\]|\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|.)|\((?:\?<?.)?|./gs;
const LOOKAROUND = /^\(\?<?[=!]/;
const COMPLEMENT = /^(?:\[\^|\\[DSW]|\.)/;

const piecesOf = ({ source }: RegExp): string[] => source.match(PIECE)!;

/** Chevrotain knows neither named groups nor the newer flags. */
const isUnderstood = (pattern: RegExp): boolean =>
  !/[dsv]/.test(pattern.flags) &&
  !(pattern.source.includes("(?") && piecesOf(pattern).some((piece) => /^\(\?(?!:|<?[=!])/.test(piece)));

export function hasAnchor(pattern: RegExp, anchor: "^" | "$"): boolean {
  if (!pattern.source.includes(anchor)) return false;
  if (isUnderstood(pattern)) return piecesOf(pattern).includes(anchor);
  return (anchor === "$" ? /[^\\]\$/ : /^\^|[^\\[]\^/).test(pattern.source);
}

/** Whether a class, an escape or a dot lists one of the characters, with any negation left aside. */
function lists(piece: string, characters: string): boolean {
  if (piece === ".") return /[\n\r\u2028\u2029]/.test(characters);
  const positive = piece
    .replace(/^\[\^(\^?)/, (_, caret) => (caret ? "[\\^" : "["))
    .replace(/\\./gs, (sequence) => (/[DSW]/.test(sequence) ? sequence.toLowerCase() : sequence));
  return new RegExp(positive).test(characters);
}

export function mayHoldTerminator(pattern: RegExp, terminators: string): boolean {
  if (!isUnderstood(pattern)) return false;
  /** For each open group, whether it is a lookaround. */
  const open: boolean[] = [];
  return piecesOf(pattern).some((piece) => {
    if (piece[0] === "(") open.push(LOOKAROUND.test(piece));
    else if (piece === ")") open.pop();
    else if (open.includes(true) || /^(?:[|*+?^$]|\\[bB1-9])$/.test(piece)) return false;
    else if (piece.length === 1 && piece !== ".") return terminators.includes(piece);
    else return lists(piece, terminators) !== COMPLEMENT.test(piece);
    return false;
  });
}

const MARK = 0xffff;

function mayStartWithMark(pattern: Pattern): boolean {
  if (pattern.type === "set") return pattern.set.ranges[0]?.[0] === MARK;
  if (pattern.type === "lookaround") return false;
  const parts = partsOf(pattern);
  const firstRequired = pattern.type === "sequence" ? parts.findIndex((part) => !canBeEmpty(part)) : -1;
  return (firstRequired < 0 ? parts : parts.slice(0, firstRequired + 1)).some(mayStartWithMark);
}

/** Whether Chevrotain can list the characters that a match starts with. A negated set in front keeps it from that. */
export function hasKnownStart(pattern: RegExp): boolean {
  if (pattern.unicode || !isUnderstood(pattern)) return false;
  const pieces = piecesOf(pattern);
  if (!pieces.some((piece) => COMPLEMENT.test(piece))) return true;
  const marked = pieces.map((piece) => (COMPLEMENT.test(piece) ? String.fromCharCode(MARK) : piece));
  return !mayStartWithMark(parsePattern(new RegExp(marked.join("")), true));
}
