import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { highlighting } from "./colors.js";

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "8px 0" },
  ".cm-cursor": { borderLeft: "2px solid var(--accent)" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--faint)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "36px", paddingRight: "8px", opacity: "0.7" },
  ".cm-lineNumbers .cm-activeLineGutter": { background: "none", color: "var(--foreground)", opacity: "1" },
  ".cm-selectionBackground": { background: "var(--selection) !important" },
  ".cm-specialChar": { color: "var(--red)" },
  ".cm-tooltip": { background: "var(--raised)", border: "1px solid var(--line)", maxWidth: "60ch" },
});

/** What both editors share. Tab is left to the browser, so that the keyboard can always move on. */
export const editorBasics = (label: string): Extension => [
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  drawSelection(),
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.contentAttributes.of({ "aria-label": label }),
  highlighting,
  theme,
];

export function selectRange(view: EditorView, from: number, to: number): void {
  const { length } = view.state.doc;
  const [head, anchor] = [Math.min(from, length), Math.min(to, length)];
  view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(head, { yMargin: 40 }) });
}

/** Replaces all text, in a step that can be undone. */
export function replaceText(view: EditorView, text: string): void {
  const changes = { from: 0, to: view.state.doc.length, insert: text };
  view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true });
}
