// The text's editor, and all that follows from its tokens: the table, the diagnostics and the figures.
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, placeholder, type ViewUpdate } from "@codemirror/view";
import type { Lexer, ScanOptions, TokenList } from "lexwright";
import { lexerExtension, tokensOf } from "lexwright/adapters/codemirror";
import { Palette } from "./colors.js";
import { byId, debounced } from "./dom.js";
import { editorBasics, selectRange } from "./editor.js";
import { counted, messageOf } from "./format.js";
import { MOST_NOTES, type Note, showNotes } from "./notes.js";
import { TokenTable } from "./token-table.js";

const markCurrent = StateEffect.define<[from: number, to: number]>();
const CURRENT = Decoration.mark({ class: "current-token" });

const currentMark = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const span = effects.find((effect) => effect.is(markCurrent))?.value;
    if (!span) return marks.map(changes);
    return span[0] < span[1] ? Decoration.set(CURRENT.range(span[0], span[1])) : Decoration.none;
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

/** The token under the cursor, or else the one that ends there, or else the next. */
function indexNear(tokens: TokenList, offset: number): number {
  const touching = [tokens.indexAt(offset), tokens.indexAt(offset - 1)].find((index) => index >= 0);
  return touching ?? Math.min(tokens.indexFrom(offset), tokens.length - 1);
}

export class TextPane {
  readonly view = new EditorView({ parent: byId("text") });
  readonly #language = new Compartment();
  readonly #table = new TokenTable(byId("tokens"), {
    select: (index) => this.#selectToken(index),
    open: () => this.view.focus(),
  });
  #setup: { lexer: Lexer; options: ScanOptions; palette: Palette } | undefined;
  /** Why there are no tokens, or why a file was not opened. */
  #failure: string | undefined;
  /** The token picked in the table. The cursor alone could not tell empty tokens apart. */
  #picked: number | undefined;
  #timed: { setup: object; length: number } | undefined;
  #isDrawDue = false;
  #areNotesStale = true;
  readonly #timeSoon = debounced(300, () => this.#time());

  newState(text: string): EditorState {
    return EditorState.create({
      doc: text,
      extensions: [
        editorBasics("Text to scan"),
        placeholder("Type some text, or open a file."),
        currentMark,
        this.#language.of([]),
        EditorView.updateListener.of((update) => this.#onUpdate(update)),
        EditorView.exceptionSink.of((error) => this.fail(`The scan stopped: ${messageOf(error)}`)),
      ],
    });
  }

  /** Switches to another text, which has no lexer until `setLexer`. */
  setState(state: EditorState): void {
    this.#setup = undefined;
    this.view.setState(state.update({ effects: this.#language.reconfigure([]) }).state);
    this.#invalidate();
  }

  setLexer(lexer: Lexer, options: ScanOptions): void {
    const palette = new Palette(lexer);
    this.#setup = { lexer, options, palette };
    const extension = lexerExtension(lexer, { ...options, ...palette.tags });
    this.view.dispatch({ effects: this.#language.reconfigure(extension) });
  }

  fail(message: string): void {
    this.#failure = message;
    this.#areNotesStale = true;
    this.#drawSoon();
  }

  #onUpdate({ docChanged, selectionSet, transactions }: ViewUpdate): void {
    if (docChanged || transactions.some(({ reconfigured }) => reconfigured)) {
      if (tokensOf(this.view)) this.#failure = undefined;
      this.#invalidate();
    } else if (selectionSet) {
      this.#picked = undefined;
      this.#drawSoon();
    }
  }

  #invalidate(): void {
    if (!this.#setup) this.#failure = undefined;
    this.#picked = undefined;
    this.#areNotesStale = true;
    this.#drawSoon();
    this.#timeSoon();
  }

  #selectToken(index: number): void {
    const tokens = tokensOf(this.view);
    if (!tokens || index >= tokens.length) return;
    selectRange(this.view, tokens.startAt(index), tokens.endAt(index));
    this.#picked = index;
    this.#draw();
  }

  #drawSoon(): void {
    if (this.#isDrawDue) return;
    this.#isDrawDue = true;
    requestAnimationFrame(() => this.#isDrawDue && this.#draw());
  }

  #draw(): void {
    this.#isDrawDue = false;
    const { view } = this;
    const setup = this.#setup;
    const tokens = tokensOf(view);
    const current = this.#picked ?? (tokens ? indexNear(tokens, view.state.selection.main.head) : -1);
    this.#table.show(tokens && setup && { tokens, palette: setup.palette }, current);
    view.dispatch({
      effects: markCurrent.of(
        tokens && current >= 0 ? [tokens.startAt(current), tokens.endAt(current)] : [0, 0],
      ),
    });
    if (this.#areNotesStale) this.#drawNotes(tokens);
  }

  #drawNotes(tokens: TokenList | undefined): void {
    this.#areNotesStale = false;
    const notes = (tokens?.errors ?? []).slice(0, MOST_NOTES).map(
      ({ severity, message, start, end, line, column }): Note => ({
        severity,
        message,
        place: `${line}:${column}`,
        visit: () => {
          selectRange(this.view, start, end);
          this.view.focus();
        },
      }),
    );
    if (this.#failure) notes.unshift({ severity: "error", message: this.#failure });
    const total = (tokens?.errorCount ?? 0) + (this.#failure ? 1 : 0);
    showNotes("diagnostics", notes, tokens ? "The text has no errors." : "There is no lexer yet.", total);
    byId("text-note").textContent = counted(this.view.state.doc.length, "character");
    byId("tokens-count").textContent = tokens ? tokens.length.toLocaleString("en") : "";
  }

  /** Times a scan of the whole text, once typing has paused. An edit itself scans only what it touches. */
  #time(): void {
    const setup = this.#setup;
    const timed = this.#timed;
    const { doc } = this.view.state;
    const canScan = setup && tokensOf(this.view);
    // A few keys do not change the figure for a long text, and scanning it all again would be felt.
    if (canScan && timed?.setup === setup && Math.abs(doc.length - timed.length) < doc.length / 100) return;
    this.#timed = canScan && { setup, length: doc.length };
    const note = byId("tokens-note");
    note.textContent = "";
    if (!canScan) return;
    const text = doc.toString();
    const start = performance.now();
    try {
      setup.lexer.tokenize(text, setup.options);
    } catch (error) {
      return this.fail(`The scan stopped: ${messageOf(error)}`);
    }
    const taken = performance.now() - start;
    note.textContent = taken < 1 ? "in under 1 ms" : `in ${taken.toFixed(taken < 10 ? 1 : 0)} ms`;
  }
}
