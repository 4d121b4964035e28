import type { ChangeSet, Text } from "@codemirror/state";
import type { TokenDocument } from "../../index.js";

/** Each edit may scan to the end of the text, so more than a few (a replace-all, say) are made as one. */
const MOST_SEPARATE_EDITS = 8;

/** Edits `tokens` as `changes` edited the editor's text, which is now `text`. */
export function applyChanges(tokens: TokenDocument, changes: ChangeSet, text: Text): void {
  let edits: { start: number; oldEnd: number; newEnd: number }[] = [];
  changes.iterChangedRanges((fromA, toA, start, newEnd) =>
    edits.push({ start, oldEnd: start + toA - fromA, newEnd }),
  );
  if (edits.length > MOST_SEPARATE_EDITS) {
    const { newEnd } = edits.at(-1)!;
    edits = [{ start: edits[0]!.start, oldEnd: newEnd - (changes.newLength - changes.length), newEnd }];
  }
  for (const { start, oldEnd, newEnd } of edits) tokens.edit(start, oldEnd, text.sliceString(start, newEnd));
}
