import { highlightingFor } from "@codemirror/language";
import { type EditorState, type Range, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { type Tag, tags } from "@lezer/highlight";
import type { Diagnostic, TokenList } from "../../index.js";

type Spans = readonly { readonly from: number; readonly to: number }[];

/** Highlighting tags by category and by kind. A kind's tag wins, and `null` is none. */
export interface TagTable {
  readonly categories: ReadonlyMap<string | undefined, Tag | null>;
  readonly kinds: ReadonlyMap<string, Tag | null>;
}

export const DEFAULT_TAGS = {
  keyword: tags.keyword,
  identifier: tags.variableName,
  variable: /* @__PURE__ */ tags.special(tags.variableName),
  constant: tags.atom,
  type: tags.typeName,
  function: /* @__PURE__ */ tags.function(tags.variableName),
  property: tags.propertyName,
  attribute: tags.attributeName,
  string: tags.string,
  regexp: tags.regexp,
  number: tags.number,
  comment: tags.comment,
  operator: tags.operator,
  punctuation: tags.punctuation,
  text: tags.content,
  error: tags.invalid,
};

/** Whether any of the tags has other classes in one state than in the other, as after a change of theme. */
export function isRestyled(
  before: EditorState,
  after: EditorState,
  { categories, kinds }: TagTable,
): boolean {
  return (
    before !== after &&
    [...categories.values(), ...kinds.values()].some(
      (tag) => tag && highlightingFor(before, [tag]) !== highlightingFor(after, [tag]),
    )
  );
}

/** Marks the tokens within `spans` with the classes of the state's highlight styles. */
export function tokenMarks(
  state: EditorState,
  tokens: TokenList,
  table: TagTable,
  spans: Spans,
): DecorationSet {
  const marks = new Map<Tag, Decoration | undefined>();
  const builder = new RangeSetBuilder<Decoration>();
  for (const { from, to } of spans) {
    for (let index = tokens.indexFrom(from); index < tokens.length && tokens.startAt(index) < to; index++) {
      const kind = tokens.kindAt(index);
      const tag = table.kinds.has(kind)
        ? table.kinds.get(kind)
        : table.categories.get(tokens.categoryAt(index));
      if (!tag) continue;
      if (!marks.has(tag)) {
        const classes = highlightingFor(state, [tag]);
        marks.set(tag, classes ? Decoration.mark({ class: classes }) : undefined);
      }
      const mark = marks.get(tag);
      const [start, end] = [Math.max(from, tokens.startAt(index)), Math.min(to, tokens.endAt(index))];
      if (mark && start < end) builder.add(start, end, mark);
    }
  }
  return builder.finish();
}

/** Stands for a diagnostic that has no character to underline. */
class PointMarker extends WidgetType {
  constructor(readonly diagnostic: Diagnostic) {
    super();
  }

  override eq({ diagnostic }: PointMarker): boolean {
    return diagnostic.message === this.diagnostic.message && diagnostic.severity === this.diagnostic.severity;
  }

  toDOM(view: EditorView): HTMLElement {
    const element = view.dom.ownerDocument.createElement("span");
    element.className = `cm-lexwright-point cm-lexwright-${this.diagnostic.severity}`;
    element.title = this.diagnostic.message;
    return element;
  }
}

/** Underlines the diagnostics within `spans`, each with its message as a tooltip. */
export function errorMarks({ doc }: EditorState, errors: readonly Diagnostic[], spans: Spans): DecorationSet {
  const marks: Range<Decoration>[] = [];
  for (const diagnostic of errors) {
    const { start, end, severity, message } = diagnostic;
    for (const { from, to } of spans) {
      if (start > to || end < from) continue;
      const [first, last] = [Math.max(from, start), Math.min(to, end)];
      if (start === end || (end === start + 1 && doc.sliceString(start, end) === "\n")) {
        if (start >= from)
          marks.push(Decoration.widget({ widget: new PointMarker(diagnostic), side: 1 }).range(start));
      } else if (first < last) {
        const mark = Decoration.mark({ class: `cm-lexwright-${severity}`, attributes: { title: message } });
        marks.push(mark.range(first, last));
      }
    }
  }
  return Decoration.set(marks, true);
}

const underline = (color: string) => ({
  "--lexwright-mark": color,
  textDecoration: "underline wavy var(--lexwright-mark)",
  textDecorationSkipInk: "none",
  textUnderlineOffset: "0.2em",
});

export const errorTheme = /* @__PURE__ */ EditorView.baseTheme({
  ".cm-lexwright-error": underline("#e5484d"),
  ".cm-lexwright-warning": underline("#d98a00"),
  ".cm-lexwright-point": { position: "relative" },
  ".cm-lexwright-point::after": {
    content: '""',
    position: "absolute",
    bottom: "0",
    left: "-4px",
    border: "4px solid transparent",
    borderBottomColor: "var(--lexwright-mark)",
  },
});
