// Editor states never change and may be kept, forked or thrown away, while a TokenDocument is edited in place.
// So the document belongs to the view, which sees its states one after another, and the state holds only settings.
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Extension, Facet, Prec } from "@codemirror/state";
import { Decoration, EditorView, logException, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Tag } from "@lezer/highlight";
import type { Lexer, ScanOptions, Severity, Token, TokenDocument, TokenList } from "../../index.js";
import { entriesByKind } from "../options.js";
import { applyChanges } from "./changes.js";
import {
  DEFAULT_TAGS,
  errorMarks,
  errorTheme,
  isRestyled,
  type TagTable,
  tokenMarks,
} from "./decorations.js";

/** Options for `lexerExtension`. Skipped tokens get colours only under `trivia: true`. */
export interface CodeMirrorOptions<Kind extends string = string>
  extends Omit<ScanOptions, "start" | "encoding"> {
  /** Highlighting tags by category, over the defaults. `null` is none. */
  readonly categories?: { readonly [category: string]: Tag | null };
  /** Highlighting tags by kind, over those of the categories. */
  readonly kinds?: { readonly [Name in Kind]?: Tag | null };
  /** Whether diagnostics are underlined; `true` by default. Turn it off if `linter(lintSource)` shows them. */
  readonly markErrors?: boolean;
}

interface Setup {
  readonly lexer: Lexer;
  readonly scanOptions: ScanOptions;
  readonly table: TagTable;
  readonly markErrors: boolean;
}

const setupFacet = Facet.define<Setup, Setup>({ combine: (setups) => setups[0]! });

class TokenPlugin {
  /** Absent after a hook has thrown, until the text or the lexer changes. */
  tokens: TokenDocument | undefined;
  tokenMarks = Decoration.none;
  errorMarks = Decoration.none;
  readonly #view: EditorView;

  constructor(view: EditorView) {
    this.#view = view;
    this.#scan();
    this.#decorate();
  }

  update(update: ViewUpdate): void {
    const { startState, state, docChanged, viewportChanged } = update;
    const setup = state.facet(setupFacet);
    const isNewSetup = needsRefresh(update);
    if (isNewSetup) this.tokens = undefined;
    if (isNewSetup || docChanged) this.#scan(update);
    if (isNewSetup || docChanged || viewportChanged || isRestyled(startState, state, setup.table))
      this.#decorate();
  }

  /** An error from a hook is only logged, since CodeMirror switches a plugin off for good if it throws. */
  #scan(update?: ViewUpdate): void {
    const { state } = this.#view;
    const { lexer, scanOptions } = state.facet(setupFacet);
    try {
      if (this.tokens && update) applyChanges(this.tokens, update.changes, state.doc);
      else this.tokens = lexer.document(state.doc.toString(), scanOptions);
    } catch (error) {
      this.tokens = undefined;
      logException(state, error, "lexwright");
    }
  }

  #decorate(): void {
    const { tokens } = this;
    const { state, visibleRanges } = this.#view;
    const { table, markErrors } = state.facet(setupFacet);
    this.tokenMarks = tokens ? tokenMarks(state, tokens, table, visibleRanges) : Decoration.none;
    this.errorMarks =
      tokens && markErrors ? errorMarks(state, tokens.errors, visibleRanges) : Decoration.none;
  }
}

const tokenPlugin: ViewPlugin<TokenPlugin> = ViewPlugin.fromClass(TokenPlugin, {
  decorations: (plugin) => plugin.tokenMarks,
  provide: () => EditorView.decorations.of((view) => view.plugin(tokenPlugin)?.errorMarks ?? Decoration.none),
});

const fallbackStyle = Prec.lowest(syntaxHighlighting(defaultHighlightStyle, { fallback: true }));

/** An extension that colours an editor's text with the editor's highlight style, and underlines its errors. */
export function lexerExtension<T extends Token>(
  lexer: Lexer<T>,
  options: CodeMirrorOptions<NoInfer<T["kind"]>> = {},
): Extension {
  const { categories, kinds, markErrors = true, ...scanOptions } = options;
  const table = {
    categories: new Map(Object.entries<Tag | null>({ ...DEFAULT_TAGS, ...categories })),
    kinds: entriesByKind<Tag | null>(lexer, kinds),
  };
  const setup = { lexer, scanOptions, table, markErrors };
  return [setupFacet.of(setup), tokenPlugin, errorTheme, fallbackStyle];
}

/** The tokens of a view's current text. There are none without the extension, or while a hook throws on the text. */
export function tokensOf(view: EditorView): TokenList | undefined {
  return view.plugin(tokenPlugin)?.tokens;
}

/** Whether an update replaces, adds or removes the lexer. `linter` by itself asks again only when the text changes. */
export function needsRefresh({ startState, state }: ViewUpdate): boolean {
  return startState.facet(setupFacet) !== state.facet(setupFacet);
}

/** A view's diagnostics for the tooltips, gutter and panel of `@codemirror/lint`: `linter(lintSource, { needsRefresh })`. */
export function lintSource(
  view: EditorView,
): { from: number; to: number; severity: Severity; message: string }[] {
  const errors = tokensOf(view)?.errors ?? [];
  return errors.map(({ start, end, severity, message }) => ({ from: start, to: end, severity, message }));
}
