// What needs no DOM, on real editor states. The extension in a real view is tested in test/browser.
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorState, StateField } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { classHighlighter, tags } from "@lezer/highlight";
import { defineLexer } from "lexwright";
import { lexerExtension } from "lexwright/adapters/codemirror";
import { go } from "lexwright/languages/go";
import { expect, test } from "vitest";
import { applyChanges } from "../../src/adapters/codemirror/changes.js";
import {
  DEFAULT_TAGS,
  errorMarks,
  isRestyled,
  tokenMarks,
} from "../../src/adapters/codemirror/decorations.js";
import { randomInts, resultOf } from "../support/readings.js";

function listed(marks) {
  const list = [];
  for (const mark = marks.iter(); mark.value; mark.next())
    list.push([mark.from, mark.to, mark.value.spec.class ?? "point"]);
  return list;
}

test("a document follows transactions of one change and of many", () => {
  const random = randomInts(1);
  const pieces = ["/*", "*/", "`", '"', "\n", "\r\n", "x", " ", "1.5", "😀", ""];
  let state = EditorState.create({ doc: "func f() { return `a\nb` } // c\n".repeat(120) });
  const tokens = go.document(state.doc.toString());
  for (let round = 0; round < 60; round++) {
    const changes = Array.from({ length: [1, 3, 30][random(3)] }, () => {
      const from = random(state.doc.length - 4);
      return { from, to: from + random(4), insert: pieces[random(pieces.length)] };
    });
    const transaction = state.update({ changes });
    state = transaction.state;
    applyChanges(tokens, transaction.changes, state.doc);
    const fresh = go.tokenize(state.doc.toString());
    expect(resultOf(tokens, tokens.errors)).toEqual(resultOf(fresh, fresh.errors));
  }
});

test("tokens get the classes of the state's highlighter, within the visible spans only", () => {
  const doc = "if x /* a\nb\nc */ 12 + 3";
  const state = EditorState.create({ doc, extensions: syntaxHighlighting(classHighlighter) });
  const table = { categories: new Map(Object.entries(DEFAULT_TAGS)), kinds: new Map([["+", null]]) };
  const spans = [
    { from: 0, to: 7 },
    { from: 12, to: 22 },
  ];
  expect(listed(tokenMarks(state, go.tokenize(doc), table, spans))).toEqual([
    [0, 2, "tok-keyword"],
    [3, 4, "tok-variableName"],
    [5, 7, "tok-comment"],
    [12, 16, "tok-comment"],
    [17, 19, "tok-number"],
  ]);
});

test("a diagnostic without a character to underline becomes a point", () => {
  const lexer = defineLexer({
    rules: {
      Old: { match: "old", error: { message: "old", severity: "warning" } },
      Short: { match: "s", scan: (cursor) => cursor.error("more", { start: cursor.offset }) },
    },
  });
  const doc = "old\ns??old";
  expect(
    listed(errorMarks(EditorState.create({ doc }), lexer.tokenize(doc).errors, [{ from: 1, to: 6 }])),
  ).toEqual([
    [1, 3, "cm-lexwright-warning"],
    [3, 3, "point"],
    [5, 5, "point"],
    [5, 6, "cm-lexwright-error"],
  ]);
});

test("a tag for an unknown kind is refused", () => {
  expect(() => lexerExtension(go, { kinds: { Identifer: null } })).toThrow(
    /unknown kind "Identifer".*Identifier/,
  );
});

test("a theme that changes through a state field restyles the tokens", () => {
  const isDark = StateField.define({
    create: () => false,
    update: (value, transaction) => value !== transaction.isUserEvent("theme"),
    provide: (field) => EditorView.darkTheme.from(field),
  });
  const styles = ["light", "dark"].map((themeType) =>
    syntaxHighlighting(HighlightStyle.define([{ tag: tags.keyword, class: themeType }], { themeType })),
  );
  const light = EditorState.create({ doc: "if", extensions: [isDark, styles] });
  const table = { categories: new Map(Object.entries(DEFAULT_TAGS)), kinds: new Map([["+", null]]) };
  const changes = [{ userEvent: "theme" }, { selection: { anchor: 1 } }];
  expect(changes.map((change) => isRestyled(light, light.update(change).state, table))).toEqual([
    true,
    false,
  ]);
});
