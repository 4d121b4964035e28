// The types here have the shapes of the protocol's and of Monaco's, so that neither package has to be installed.
import type { Lexer, ScanOptions, Token, TokenList } from "../../index.js";
import { editsBetween, encode, type SemanticTokensEdit } from "./encode.js";
import { unitOf } from "./positions.js";
import { type Legend, type StyleOptions, Styles } from "./styles.js";

export { applyContentChanges } from "./positions.js";
export type { Legend, SemanticTokensEdit, StyleOptions };

/** Options for `semanticTokens`. */
export interface SemanticTokensOptions<Kind extends string = string> extends StyleOptions<Kind> {
  /** What columns count, as agreed with the client: `utf-16` (the default), `utf-8` or `utf-32`. */
  readonly positionEncoding?: string;
}

/** All semantic tokens of a document. */
export interface SemanticTokens<Data = number[]> {
  resultId: string;
  data: Data;
}

/** What has changed since an earlier result. */
export interface SemanticTokensDelta<Data = number[]> {
  resultId: string;
  edits: SemanticTokensEdit<Data>[];
}

/** Answers a language server's requests for semantic tokens. It keeps the last result for each document. */
export interface SemanticTokensService {
  /** For the server's capabilities. */
  readonly legend: Legend;
  full(uri: string, tokens: TokenList): SemanticTokens;
  /** The edits since a result, or all tokens if that is not the document's last result. */
  delta(uri: string, tokens: TokenList, previousResultId: string): SemanticTokens | SemanticTokensDelta;
  /** The tokens of the lines that a range touches. Lines count from 0. */
  range(tokens: TokenList, range: { start: { line: number }; end: { line: number } }): { data: number[] };
  /** Drops what is kept for a document. Call it when the document is closed. */
  forget(uri: string): void;
}

/** What Monaco's `languages.registerDocumentSemanticTokensProvider` takes. */
export interface MonacoProvider {
  getLegend(): Legend;
  provideDocumentSemanticTokens(
    model: { getValue(): string },
    lastResultId: string | null,
  ): SemanticTokens<Uint32Array> | SemanticTokensDelta<Uint32Array>;
  releaseDocumentSemanticTokens(resultId: string | undefined): void;
}

/** Makes semantic tokens of a lexer's token lists and documents. */
export function semanticTokens<T extends Token>(
  lexer: Lexer<T>,
  options: SemanticTokensOptions<NoInfer<T["kind"]>> = {},
): SemanticTokensService {
  const unit = unitOf(options.positionEncoding);
  const styles = new Styles(lexer, options);
  const results = new Map<string, SemanticTokens<Uint32Array>>();
  let lastId = 0;

  const full = (uri: string, tokens: TokenList): SemanticTokens => {
    const [resultId, data] = [String(++lastId), encode(tokens, styles, unit)];
    results.set(uri, { resultId, data: new Uint32Array(data) });
    return { resultId, data };
  };
  return {
    legend: styles.legend,
    full,
    delta(uri, tokens, previousResultId) {
      const previous = results.get(uri);
      const { resultId, data } = full(uri, tokens);
      return previous && previous.resultId === previousResultId
        ? { resultId, edits: editsBetween(previous.data, data) }
        : { resultId, data };
    },
    range(tokens, { start, end }) {
      const { source } = tokens;
      const startOf = (line: number) =>
        line < source.start.line + source.lineCount
          ? source.offsetAt(Math.max(line, source.start.line), 1)
          : Infinity;
      return { data: encode(tokens, styles, unit, startOf(start.line + 1), startOf(end.line + 2)) };
    },
    forget: (uri) => void results.delete(uri),
  };
}

/** Makes a provider of semantic tokens for Monaco. */
export function monacoProvider<T extends Token>(
  lexer: Lexer<T>,
  options: StyleOptions<NoInfer<T["kind"]>> & Pick<ScanOptions, "engine"> = {},
): MonacoProvider {
  const styles = new Styles(lexer, options);
  const results = new Map<string | null | undefined, number[]>();
  let lastId = 0;
  return {
    getLegend: () => styles.legend,
    provideDocumentSemanticTokens(model, lastResultId) {
      const resultId = String(++lastId);
      const data = encode(
        lexer.tokenize(model.getValue(), { trivia: true, engine: options.engine }),
        styles,
        "utf-16",
      );
      const previous = results.get(lastResultId);
      results.set(resultId, data);
      if (!previous) return { resultId, data: new Uint32Array(data) };
      const edits = editsBetween(previous, data).map((edit) => ({
        ...edit,
        data: new Uint32Array(edit.data),
      }));
      return { resultId, edits };
    },
    releaseDocumentSemanticTokens: (resultId) => void results.delete(resultId),
  };
}
