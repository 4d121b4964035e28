import {
  Lexer as ChevrotainsLexer,
  createToken,
  type ILexingError,
  type ILexingResult,
  type IToken,
  type TokenType,
} from "chevrotain";
import type { Diagnostic, Input, Lexer, ScanOptions, Token, TokenList } from "../../index.js";
import { entriesByKind } from "../options.js";
import { identifierFor } from "./names.js";

/** Options for `chevrotainLexer`. */
export interface ChevrotainOptions<Kind extends string = string> {
  /** Your own token types for some kinds, to give them `categories`, a `group`, a `label` or another name. */
  readonly types?: { readonly [Name in Kind]?: TokenType };
  /**
   * Names the other types by identifiers with a capital, as `generateCstDts` needs, and as keeps them apart from rules:
   * `[` is `LeftBracketToken`, and `type` is `TypeToken`. By default a type is named by its kind.
   */
  readonly identifierNames?: boolean;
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

type RuleType = ReturnType<TokenList["typeAt"]>;

/** What becomes of the tokens of one rule. */
interface Route {
  readonly tokenType: TokenType;
  readonly group: string | undefined;
  readonly isDropped: boolean;
}

/** The end fields point at the last character, as Chevrotain defines them. For an empty token that is one place before its start. */
function convert(list: TokenList, index: number, type: RuleType, tokenType: TokenType): IToken {
  const { source } = list;
  const { value: decode } = type;
  const start = list.startAt(index);
  const end = list.endAt(index);
  const text = type.text ?? source.slice(start, end);
  const line = source.lineAt(start);
  const column = source.columnAt(start);
  const endLine = end - start > 1 ? source.lineAt(end - 1) : line;
  return {
    image: text,
    startOffset: start,
    endOffset: end - 1,
    startLine: line,
    endLine,
    startColumn: column,
    endColumn: endLine === line ? column + end - start - 1 : source.columnAt(end - 1),
    tokenTypeIdx: tokenType.tokenTypeIdx!,
    tokenType,
    payload: decode ? decode(text) : text,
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

function addGroup(groups: Record<string, IToken[]>, name: string): IToken[] {
  const group: IToken[] = [];
  // Assigning to this one name would set the prototype.
  if (name === "__proto__") Object.defineProperty(groups, name, { value: group, enumerable: true });
  else groups[name] = group;
  return group;
}

const groupIn = (groups: Record<string, IToken[]>, name: string): IToken[] =>
  Object.hasOwn(groups, name) ? groups[name]! : addGroup(groups, name);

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
  const taken =
    options.identifierNames && new Set([...lexer.kinds, ...withAncestors(given).map(({ name }) => name)]);
  const typeFor = (kind: string) =>
    createToken(taken ? { name: identifierFor(kind, taken), label: kind } : { name: kind });
  for (const kind of lexer.kinds) {
    if (!types.has(kind)) types.set(kind, categories.find(({ name }) => name === kind) ?? typeFor(kind));
  }
  const names = new Set(["EOF"]);
  for (const { name } of new Set(types.values())) {
    if (names.has(name))
      throw new RangeError(`two token types are named ${JSON.stringify(name)}; rename one`);
    names.add(name);
  }
  const groupNames = [
    ...new Set([...types].flatMap(([kind, type]) => groupOf(type) ?? (lexer.isTrivia(kind) ? kind : []))),
  ];
  const hasOwnGroups = [...types.values()].some((type) => groupOf(type) !== undefined);
  // Trivia is a trait of the rule: another rule of the same kind may lack it. So routes go by the rule's id.
  const plainRoutes: Route[] = [];
  const routesWithSkipped: Route[] = [];
  function routeOf({ kind, trivia, skip }: RuleType, keepsSkipped: boolean): Route {
    const tokenType = types.get(kind);
    // The `type` function of a moo rule can give kinds that the lexer did not list.
    if (!tokenType)
      throw new RangeError(
        `the kind ${JSON.stringify(kind)} has no token type, since it is not among the lexer's kinds; name it in a rule or in keywords`,
      );
    const group = groupOf(tokenType) ?? (trivia && !(skip && keepsSkipped) ? kind : undefined);
    const isHidden = group === undefined && (trivia || tokenType.GROUP === ChevrotainsLexer.SKIPPED);
    return { tokenType, group, isDropped: kind === "Error" || isHidden };
  }

  return {
    types: Object.fromEntries(types) as ChevrotainLexer<T["kind"]>["types"],
    vocabulary: withAncestors(types.values()),
    tokenize(input, scanOptions) {
      // A group gets its tokens even from a rule with `skip`, so the scan must keep those.
      const keepsSkipped = hasOwnGroups && scanOptions?.trivia === undefined;
      const list = lexer.tokenize(input, keepsSkipped ? { ...scanOptions, trivia: true } : scanOptions);
      const tokens: IToken[] = [];
      const routes = keepsSkipped ? routesWithSkipped : plainRoutes;
      const groups: Record<string, IToken[]> = {};
      for (let index = 0; index < groupNames.length; index++) addGroup(groups, groupNames[index]!);
      for (let index = 0; index < list.length; index++) {
        const type = list.typeAt(index);
        routes[type.id] ??= routeOf(type, keepsSkipped);
        const { tokenType, group, isDropped } = routes[type.id]!;
        if (isDropped) continue;
        const token = convert(list, index, type, tokenType);
        if (group === undefined) tokens.push(token);
        else groupIn(groups, group).push(token);
      }
      const errors: ChevrotainResult["errors"] = [];
      for (const error of list.errors)
        if (error.severity === "error")
          errors.push({ ...error, offset: error.start, length: error.end - error.start });
      return { tokens, groups, errors };
    },
  };
}
