import { createToken, type ILexingError, type ILexingResult, type IToken, type TokenType } from "chevrotain";
import type { Diagnostic, Input, Lexer, ScanOptions, Token } from "../../index.js";
import { entriesByKind } from "../options.js";

/** Options for `chevrotainLexer`. */
export interface ChevrotainOptions<Kind extends string = string> {
  /** Your own token types for some kinds, to give them `categories`, a `label` or another name. */
  readonly types?: { readonly [Name in Kind]?: TokenType };
}

/** What a Chevrotain lexer's `tokenize` gives. `groups` holds the trivia by kind. */
export interface ChevrotainResult extends ILexingResult {
  errors: (ILexingError & Diagnostic)[];
}

/** Token types and tokens for a Chevrotain parser. */
export interface ChevrotainLexer<Kind extends string = string> {
  /** The token type of each kind, for `CONSUME`. */
  readonly types: { readonly [Name in Kind]: TokenType };
  /** All token types, for the parser's constructor. */
  readonly vocabulary: TokenType[];
  /** Scans a text. Its `tokens` go to `parser.input`; they hold no trivia and no token of kind `Error`. */
  tokenize(input: Input, options?: ScanOptions): ChevrotainResult;
}

/** Chevrotain's end fields point at the last character. For an empty token that is one place before its start. */
function convert({ start, end, text, value, line, column, source }: Token, tokenType: TokenType): IToken {
  return {
    image: text,
    startOffset: start,
    endOffset: end - 1,
    startLine: line,
    endLine: end > start ? source.lineAt(end - 1) : line,
    startColumn: column,
    endColumn: end > start ? source.columnAt(end - 1) : column - 1,
    tokenTypeIdx: tokenType.tokenTypeIdx!,
    tokenType,
    payload: value,
  };
}

/** Makes a token type for each of a lexer's kinds, and a `tokenize` that stands in for Chevrotain's own. */
export function chevrotainLexer<T extends Token>(
  lexer: Lexer<T>,
  options: ChevrotainOptions<NoInfer<T["kind"]>> = {},
): ChevrotainLexer<T["kind"]> {
  const types = entriesByKind<TokenType>(lexer, options.types);
  for (const [kind, type] of types) {
    if (typeof type?.tokenTypeIdx !== "number")
      throw new TypeError(`the type for ${JSON.stringify(kind)} must come from Chevrotain's createToken`);
  }
  for (const kind of lexer.kinds) if (!types.has(kind)) types.set(kind, createToken({ name: kind }));
  const vocabulary = [...new Set(types.values())];
  const names = new Set(["EOF"]);
  for (const { name } of vocabulary) {
    if (names.has(name))
      throw new RangeError(`two token types are named ${JSON.stringify(name)}; rename one`);
    names.add(name);
  }
  const triviaKinds = lexer.kinds.filter((kind) => lexer.isTrivia(kind));

  return {
    types: Object.fromEntries(types) as ChevrotainLexer<T["kind"]>["types"],
    vocabulary,
    tokenize(input, scanOptions) {
      const list = lexer.tokenize(input, scanOptions);
      const tokens: IToken[] = [];
      const groups = new Map<string, IToken[]>(triviaKinds.map((kind) => [kind, []]));
      for (let index = 0; index < list.length; index++) {
        // Trivia is a trait of the rule: another rule of the same kind may lack it.
        const { kind, trivia } = list.typeAt(index);
        if (kind === "Error") continue;
        if (trivia && !groups.has(kind)) groups.set(kind, []);
        (trivia ? groups.get(kind)! : tokens).push(convert(list.at(index)!, types.get(kind)!));
      }
      const errors = list.errors
        .filter(({ severity }) => severity === "error")
        .map((error) => ({ ...error, offset: error.start, length: error.end - error.start }));
      return { tokens, groups: Object.fromEntries(groups), errors };
    },
  };
}
