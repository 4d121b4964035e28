// Makes lexers of one plain grammar in each library, each with its fastest settings.
import { Lexer as ChevrotainLexer, createToken } from "chevrotain";
import { defineLexer, type Lexer } from "lexwright";
import moo from "moo";

export interface PlainGrammar {
  readonly keywords: readonly string[];
  readonly symbols: readonly string[];
  /** In an order that gives the longest match in a library that takes the first. `Space` is left out of the tokens. */
  readonly patterns: Readonly<Record<string, RegExp>>;
}

export function lexwrightOf({ keywords, symbols, patterns }: PlainGrammar, define = defineLexer): Lexer {
  const { Space, ...rules } = patterns;
  return define({
    literals: [...keywords, ...symbols],
    rules: { Space: { match: Space!, skip: true }, ...rules },
  });
}

export function chevrotainOf(
  { keywords, symbols, patterns }: PlainGrammar,
  positionTracking: "onlyOffset" | "onlyStart" | "full" = "onlyOffset",
): ChevrotainLexer {
  const types = Object.entries(patterns).map(([name, pattern]) =>
    createToken({ name, pattern, ...(name === "Space" && { group: ChevrotainLexer.SKIPPED }) }),
  );
  const identifier = types.find(({ name }) => name === "Identifier");
  const longestFirst = (spellings: readonly string[]) => spellings.toSorted((a, b) => b.length - a.length);
  return new ChevrotainLexer(
    [
      ...longestFirst(keywords).map((name) => createToken({ name, pattern: name, longer_alt: identifier })),
      ...types,
      ...longestFirst(symbols).map((name) => createToken({ name, pattern: name })),
    ],
    { positionTracking, ensureOptimizations: true },
  );
}

export function mooOf({ keywords, symbols, patterns }: PlainGrammar): moo.Lexer {
  const rules: moo.Rules = {};
  for (const [name, match] of Object.entries(patterns)) {
    const lineBreaks = /Space|BlockComment|RawString/.test(name);
    rules[name] =
      name === "Identifier"
        ? { match, type: moo.keywords({ Keyword: [...keywords] }) }
        : { match, lineBreaks };
  }
  return moo.compile({ ...rules, Symbol: [...symbols] });
}

export function mooTokens(lexer: moo.Lexer, text: string): moo.Token[] {
  const tokens: moo.Token[] = [];
  lexer.reset(text);
  for (let token = lexer.next(); token; token = lexer.next()) if (token.type !== "Space") tokens.push(token);
  return tokens;
}

/** Throws unless both lexers find the same spans in every text, and no errors. */
export function assertSameTokens(ours: Lexer, peer: ChevrotainLexer, texts: readonly string[]): void {
  for (const text of texts) {
    const [list, { tokens, errors }] = [ours.tokenize(text), peer.tokenize(text)];
    const isSame = tokens.every(
      ({ startOffset, image, tokenType }, index) =>
        list.startAt(index) === startOffset &&
        list.endAt(index) === startOffset + image.length &&
        list.kindAt(index) === tokenType.name,
    );
    if (!isSame || list.length !== tokens.length || list.errorCount + errors.length > 0) {
      throw new Error(`the lexers disagree on the text that starts ${JSON.stringify(text.slice(0, 200))}`);
    }
  }
}
