// A semantic token is five numbers: lines down from the token before, columns on from that token's start (or from
// the line's), length, type and modifiers.
import type { ColumnUnit, TokenList } from "../../index.js";
import type { Styles } from "./styles.js";

const FIELDS = 5;

/** Replaces `deleteCount` numbers of the previous result, from index `start`, with `data`. */
export interface SemanticTokensEdit<Data = number[]> {
  start: number;
  deleteCount: number;
  data: Data;
}

/** Encodes the tokens between two offsets. Tokens are cut at line breaks, which is what every client accepts. */
export function encode(
  tokens: TokenList,
  styles: Styles,
  unit: ColumnUnit,
  from = 0,
  to = Infinity,
): number[] {
  const { source } = tokens;
  const lastLine = source.start.line + source.lineCount - 1;
  const data: number[] = [];
  let [line, lineEnd, nextLineStart] = [0, 0, 0];
  let [previousLine, previousColumn] = [1, 1];
  for (let index = tokens.indexFrom(from); index < tokens.length && tokens.startAt(index) < to; index++) {
    const style = styles.at(tokens, index);
    if (!style) continue;
    const end = Math.min(to, tokens.endAt(index));
    for (let start = Math.max(from, tokens.startAt(index)); start < end; start = nextLineStart) {
      if (start >= nextLineStart) {
        line = source.lineAt(start);
        lineEnd = source.offsetAt(line, Infinity);
        nextLineStart = line < lastLine ? source.offsetAt(line + 1, 1) : Infinity;
      }
      if (start >= lineEnd) continue;
      const column = source.columnAt(start, unit);
      const length = source.columnAt(Math.min(end, lineEnd), unit) - column;
      const columnsOn = column - (line === previousLine ? previousColumn : 1);
      data.push(line - previousLine, columnsOn, length, style.type, style.modifiers);
      previousLine = line;
      previousColumn = column;
    }
  }
  return data;
}

/** At most one edit, of whole tokens, that turns `before` into `after`. */
export function editsBetween(before: ArrayLike<number>, after: readonly number[]): SemanticTokensEdit[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (head === before.length && head === after.length) return [];
  head -= head % FIELDS;
  let tail = 0;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  tail -= tail % FIELDS;
  return [
    { start: head, deleteCount: before.length - head - tail, data: after.slice(head, after.length - tail) },
  ];
}
