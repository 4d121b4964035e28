// What Chevrotain concludes from the spelling of a RegExp. It decides which tokens count lines, and it is not always
// what the RegExp can match: `[^\n]` is taken to hold no line break, though it matches a CR, and so is `[\w\W]`.
import type { Range } from "../../compiler/patterns/char-set.js";
import { parsePattern } from "../../compiler/patterns/parse-pattern.js";
import { canBeEmpty, type Pattern, partsOf } from "../../compiler/patterns/pattern.js";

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

/** Within a class, Chevrotain reads `\D`, `\S` and `\W` as their opposites. */
const asRead = (piece: string): string =>
  piece.replace(/\\./gs, (sequence) => (/[DSW]/.test(sequence) ? sequence.toLowerCase() : sequence));

/** Whether a class, an escape or a dot lists one of the characters, with any negation left aside. */
function lists(piece: string, characters: string): boolean {
  if (piece === ".") return /[\n\r\u2028\u2029]/.test(characters);
  const positive = piece.replace(/^\[\^(\^?)/, (_, caret) => (caret ? "[\\^" : "["));
  return new RegExp(asRead(positive)).test(characters);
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

function firstRangesOf(pattern: Pattern): readonly Range[] {
  if (pattern.type === "set") return pattern.set.ranges;
  if (pattern.type === "lookaround") return [];
  const parts = partsOf(pattern);
  const firstRequired = pattern.type === "sequence" ? parts.findIndex((part) => !canBeEmpty(part)) : -1;
  return (firstRequired < 0 ? parts : parts.slice(0, firstRequired + 1)).flatMap(firstRangesOf);
}

const startOfPieces = (pieces: readonly string[], flags = ""): readonly Range[] =>
  firstRangesOf(parsePattern(new RegExp(pieces.join(""), flags), true).pattern);

/** Whether a piece that passes a test may match the first character. Such pieces are replaced by a mark to find out. */
function mayStartWith(pattern: RegExp, test: (piece: string) => boolean): boolean {
  const pieces = piecesOf(pattern);
  if (!pieces.some(test)) return false;
  const marked = pieces.map((piece) => (test(piece) ? "\uffff" : piece));
  return startOfPieces(marked).some(([first]) => first === 0xffff);
}

/** Whether Chevrotain can list the characters that a match starts with. A negated set in front keeps it from that. */
export const hasKnownStart = (pattern: RegExp): boolean =>
  !pattern.unicode && isUnderstood(pattern) && !mayStartWith(pattern, (piece) => COMPLEMENT.test(piece));

/** The characters that Chevrotain lists for the start of a match, if it lists the wrong ones, as for `[\s\S]`. */
export function misreadStartOf(pattern: RegExp): readonly Range[] | undefined {
  const isMisread = (piece: string) => /^\[[^^]/.test(piece) && asRead(piece) !== piece;
  if (!/\\[DSW]/.test(pattern.source) || !mayStartWith(pattern, isMisread) || !hasKnownStart(pattern))
    return undefined;
  const pieces = piecesOf(pattern).map((piece) => (isMisread(piece) ? asRead(piece) : piece));
  return startOfPieces(pieces, pattern.ignoreCase ? "i" : "");
}
