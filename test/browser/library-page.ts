// The library and CodeMirror as globals of an empty page.
import { syntaxHighlighting } from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { defineLexer } from "lexwright";
import { lexerExtension, lintSource, needsRefresh, tokensOf } from "lexwright/adapters/codemirror";
import { go } from "lexwright/languages/go";

Object.assign(globalThis, {
  lib: { defineLexer, go, lexerExtension, lintSource, needsRefresh, tokensOf },
  cm: { Compartment, EditorView, classes: syntaxHighlighting(classHighlighter), linter },
});
