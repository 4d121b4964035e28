import {
  Lexer as ChevrotainsLexer,
  createToken,
  type ILexingError,
  type ILexingResult,
  type IToken,
  type TokenType,
} from "chevrotain";
import type { Diagnostic, Input, Lexer, ScanOptions, Token } from "../../index.js";
import { entriesByKind } from "../options.js";

/** Options for `chevrotainLexer`. */
export interface ChevrotainOptions<Kind extends string = string> {
  /** Your own token types for some kinds, to give them `categories`, a `group`, a `label` or another name. */
  readonly types?: { readonly [Name in Kind]?: TokenType };
}

/** What a Chevrotain lexer's `tokenize` gives. `groups` holds tokens by their type's `group`, and other trivia by kind. */
export interface ChevrotainResult extends ILexingResult {
  errors: (ILexingError & Diagnostic)[];
}

/** Token types and tokens for a Chevrotain parser. */
export interface ChevrotainLexer<Kind extends string = string> {
  /** The token type of each kind, for `CONSUME`. */
  readonly types: { readonly [Name in Kind]: TokenType };
  /** All token types and their categories, for the parser's constructor. */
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

/** The types, their categories, the categories of those, and so on. */
function withAncestors(types: Iterable<TokenType>): TokenType[] {
  const all = new Set(types);
  for (const { CATEGORIES = [] } of all) for (const category of CATEGORIES) all.add(category);
  return [...all];
}

const groupOf = ({ GROUP }: TokenType): string | undefined =>
  GROUP === ChevrotainsLexer.SKIPPED ? undefined : GROUP;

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
  // A vocabulary has one type of each name, so a category that is named like a kind is that kind's type.
  const given = new Set(types.values());
  const categories = withAncestors(given).filter((type) => !given.has(type));
  for (const kind of lexer.kinds) {
    if (!types.has(kind))
      types.set(kind, categories.find(({ name }) => name === kind) ?? createToken({ name: kind }));
  }
  const names = new Set(["EOF"]);
  for (const { name } of new Set(types.values())) {
    if (names.has(name))
      throw new RangeError(`two token types are named ${JSON.stringify(name)}; rename one`);
    names.add(name);
  }
  const groupNames = [...types].flatMap(
    ([kind, type]) => groupOf(type) ?? (lexer.isTrivia(kind) ? kind : []),
  );
  const hasOwnGroups = [...types.values()].some((type) => groupOf(type) !== undefined);

  return {
    types: Object.fromEntries(types) as ChevrotainLexer<T["kind"]>["types"],
    vocabulary: withAncestors(types.values()),
    tokenize(input, scanOptions) {
      // A group gets its tokens even from a rule with `skip`, so the scan must keep those.
      const revealsSkipped = hasOwnGroups && scanOptions?.trivia === undefined;
      const list = lexer.tokenize(input, revealsSkipped ? { ...scanOptions, trivia: true } : scanOptions);
      const tokens: IToken[] = [];
      const groups = new Map<string, IToken[]>(groupNames.map((name) => [name, []]));
      for (let index = 0; index < list.length; index++) {
        // Trivia is a trait of the rule: another rule of the same kind may lack it.
        const { kind, trivia, skip } = list.typeAt(index);
        if (kind === "Error") continue;
        const type = types.get(kind)!;
        const group = groupOf(type) ?? (trivia && !(skip && revealsSkipped) ? kind : undefined);
        if (group !== undefined) {
          if (!groups.has(group)) groups.set(group, []);
          groups.get(group)!.push(convert(list.at(index)!, type));
        } else if (!trivia && type.GROUP !== ChevrotainsLexer.SKIPPED) {
          tokens.push(convert(list.at(index)!, type));
        }
      }
      const errors = list.errors
        .filter(({ severity }) => severity === "error")
        .map((error) => ({ ...error, offset: error.start, length: error.end - error.start }));
      return { tokens, groups: Object.fromEntries(groups), errors };
    },
  };
}
