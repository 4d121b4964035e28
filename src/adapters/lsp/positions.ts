import type { ColumnUnit, Source, TokenDocument } from "../../index.js";

interface Position {
  readonly line: number;
  readonly character: number;
}

const UNITS = new Map<string, ColumnUnit>([
  ["utf-16", "utf-16"],
  ["utf-8", "utf-8"],
  ["utf-32", "code-point"],
]);

export function unitOf(positionEncoding = "utf-16"): ColumnUnit {
  const unit = UNITS.get(positionEncoding);
  if (unit) return unit;
  throw new RangeError(`unknown position encoding "${positionEncoding}"; use "utf-16", "utf-8" or "utf-32"`);
}

/** A position past the end of its line, or of the text, stands for that end. */
function offsetOf(source: Source, { line, character }: Position, unit: ColumnUnit): number {
  const row = line + 1 - source.start.line;
  if (row < 0) return source.start.offset;
  if (row >= source.lineCount) return source.start.offset + source.text.length;
  return Math.min(source.offsetAt(line + 1, character + 1, unit), source.offsetAt(line + 1, Infinity));
}

/** Edits a document by the `contentChanges` of a `didChange` notification, whose columns count in that encoding. */
export function applyContentChanges(
  document: TokenDocument,
  changes: readonly {
    readonly range?: { readonly start: Position; readonly end: Position };
    readonly text: string;
  }[],
  positionEncoding?: string,
): void {
  const unit = unitOf(positionEncoding);
  // Each new source joins the whole text. Editors mostly list their changes last first, and then one serves for all.
  let { source } = document;
  let firstStaleLine = Infinity;
  for (const { range, text } of changes) {
    const { start, end } = range ?? {
      start: { line: -1, character: 0 },
      end: { line: Infinity, character: 0 },
    };
    if (Math.max(start.line, end.line) >= firstStaleLine) source = document.source;
    const [from, to] = [offsetOf(source, start, unit), offsetOf(source, end, unit)];
    firstStaleLine = source.lineAt(Math.min(from, to)) - 1;
    document.edit(Math.min(from, to), Math.max(from, to), text);
  }
}
