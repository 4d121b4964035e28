// The left column: a user's rules in an editor or a pack's kinds, and what lint says of either.
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Lexer } from "lexwright";
import { lexerExtension } from "lexwright/adapters/codemirror";
import { javascript } from "lexwright/languages/javascript";
import { lint } from "lexwright/lint";
import { Palette } from "./colors.js";
import { byId, element } from "./dom.js";
import { editorBasics, selectRange } from "./editor.js";
import { counted, messageOf, oneLine } from "./format.js";
import type { RulesFailure } from "./load-rules.js";
import { type Note, showNotes } from "./notes.js";

type Span = { from: number; to: number };

function kindsByCategory(lexer: Lexer): HTMLElement[] {
  const palette = new Palette(lexer);
  const groups = new Map<string, HTMLElement>();
  for (const kind of lexer.kinds) {
    const category = lexer.categoryOf(kind) ?? "other";
    if (!groups.has(category)) groups.set(category, element("p"));
    groups
      .get(category)!
      .append(element("span", { className: `chip ${palette.classOf(kind, category)}` }, oneLine(kind)));
  }
  return [...groups]
    .sort(([one], [other]) => one.localeCompare(other))
    .flatMap(([category, chips]) => [element("h3", {}, category), chips]);
}

export class RulesPane {
  readonly view = new EditorView({ parent: byId("rules") });
  readonly #onEdit: () => void;

  constructor(onEdit: () => void) {
    this.#onEdit = onEdit;
  }

  newState(rules: string): EditorState {
    return EditorState.create({
      doc: rules,
      extensions: [
        editorBasics("Rules"),
        lexerExtension(javascript, { ...new Palette(javascript).tags, markErrors: false }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.#onEdit()),
      ],
    });
  }

  /** Shows rules to edit, or without a state makes room for a pack's kinds. */
  setState(state: EditorState | undefined): void {
    this.view.setState(state ?? EditorState.create());
    for (const id of ["rules", "reset-rules"]) byId(id).hidden = !state;
    byId("kinds").hidden = Boolean(state);
    byId("kinds").replaceChildren();
    byId("rules-title").textContent = state ? "Rules" : "Kinds";
    byId("rules-note").textContent = "";
    document.querySelector("main")!.classList.toggle("pack", !state);
    showNotes("lint", [], "");
  }

  showPack(name: string, lexer: Lexer): void {
    byId("kinds").replaceChildren(
      element("code", {}, `await loadLanguage("${name}")`),
      ...kindsByCategory(lexer),
    );
  }

  showLint(lexer: Lexer): void {
    byId("rules-note").textContent =
      `${counted(lexer.kinds.length, "kind")}, ${counted(lexer.modes.length, "mode")}`;
    try {
      this.#report(
        lint(lexer).map(({ severity, message, mode, rule }) => ({
          severity: severity === "note" ? "info" : "warning",
          message,
          span: this.#find(mode, rule),
        })),
      );
    } catch (error) {
      this.#report([{ severity: "error", message: `Lint stopped: ${messageOf(error)}` }]);
    }
  }

  showFailure({ message, line }: RulesFailure, hasOlderLexer: boolean): void {
    byId("rules-note").textContent = hasOlderLexer ? "broken; the last working rules are in use" : "broken";
    const { doc } = this.view.state;
    const [mode, rule] = ["mode", "rule"].map((noun) => new RegExp(`${noun} "(.+?)"`).exec(message)?.[1]);
    const span = (rule && this.#find(mode, rule)) || (line ? doc.line(Math.min(line, doc.lines)) : undefined);
    this.#report([{ severity: "error", message, span }]);
  }

  /** Where a rule, or else a mode, is written: at the first key or string of its name behind the mode's. */
  #find(mode: string | undefined, rule: string | undefined): Span | undefined {
    const tokens = [...javascript.tokenize(this.view.state.doc.toString(), { trivia: false })];
    const named = (name: string | undefined, from = 0) => {
      const fits = tokens.filter(
        ({ kind, text, start }) => start >= from && (kind === "String" ? text.slice(1, -1) : text) === name,
      );
      return fits.find(({ end }) => this.view.state.sliceDoc(end, end + 1) === ":") ?? fits[0];
    };
    const token = rule === undefined ? named(mode) : (named(rule, named(mode)?.end) ?? named(rule));
    return token && { from: token.start, to: token.end };
  }

  #report(faults: (Pick<Note, "severity" | "message"> & { span?: Span | undefined })[]): void {
    const { view } = this;
    const marks: Diagnostic[] = [];
    const notes = faults.map(({ severity, message, span }): Note => {
      if (!span) return { severity, message };
      marks.push({ from: span.from, to: span.to, severity, message });
      const visit = () => {
        selectRange(view, span.from, span.to);
        view.focus();
      };
      return { severity, message, place: `line ${view.state.doc.lineAt(span.from).number}`, visit };
    });
    view.dispatch(setDiagnostics(view.state, marks));
    showNotes("lint", notes, "Every rule can win, and every mode can be entered and left.");
  }
}
