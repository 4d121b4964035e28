// Code that was typed for moo and for Chevrotain compiles with the stand-ins.
import {
  type CstParser,
  createToken,
  type ILexerConfig,
  type ILexingResult,
  type Lexer as Real,
} from "chevrotain";
import type { Lexer as Native } from "lexwright";
import { Lexer } from "lexwright/compat/chevrotain";
import moo, * as named from "lexwright/compat/moo";
import { lint } from "lexwright/lint";
import type * as real from "moo";

declare const rules: real.Rules;
declare const wrapper: real.Lexer;
declare const saved: real.LexerState;

export const asRealModule: Omit<typeof real, "default"> = named;
export const asRealLexer: real.Lexer = moo.compile(rules).reset("", saved);
export const asOurLexer: moo.Lexer = wrapper;
export const ourRules: moo.Rules = {
  a: /a/,
  b: { match: ["b"], type: moo.keywords({ c: "c" }) },
  d: moo.error,
};
export const tokens: named.Token[] = [...moo.states({ main: rules }, "main")];
export const fromMoo: Native = moo.compile([{ type: "a", match: /a/ }]).lexer;
// @ts-expect-error: a rule's `pop` is a number.
moo.compile({ a: { match: "a", pop: "once" } });

declare const config: ILexerConfig;
declare const parser: CstParser;
const Space = createToken({ name: "Space", pattern: / /, group: Lexer.SKIPPED });
const Category = createToken({ name: "Category", pattern: Lexer.NA });
const lexer = new Lexer({ modes: { main: [Space, Category] }, defaultMode: "main" }, config);

export const asChevrotain: Real = lexer;
export const result: ILexingResult = lexer.tokenize("");
export const fromChevrotain: Native = lexer.lexer;
parser.input = new Lexer([Space]).tokenize("").tokens;
export const wasInserted: boolean | undefined = lexer.tokenize("").tokens[0]!.isInsertedInRecovery;
// A variable that is typed as the bare class gives tokens that the parser takes too.
export const bare: Lexer = lexer;
parser.input = bare.tokenize("").tokens;

// A variable that starts as a stand-in can take whatever the original's type allows.
export let words = moo.compile(rules);
words = wrapper;
words = { ...wrapper, next: () => undefined };
declare const original: Real;
export let other = new Lexer([Space]);
other = original;
other = { lexerDefinitionErrors: [], tokenize: (text) => original.tokenize(text) };
export class Wrapper implements Lexer {
  lexerDefinitionErrors = [];
  tokenize = original.tokenize;
}

// The stand-ins' own members keep their exact types all the same.
export const exact: [Native, string, number, string[], Native] = [
  words.lexer,
  words.buffer,
  words.index,
  words.stack,
  words.clone().lexer,
];
export const alsoExact: [Native, ILexerConfig] = [other.lexer, new Lexer(other.lexerDefinition).config];
// @ts-expect-error: it is a lexer, and not `any`.
export const notAny: string = words.lexer;
export const findings = [lint(words), lint(other)];

export class Subclass extends Lexer {
  private readonly settings = { isStrict: true };

  override tokenize(text: string): ILexingResult {
    return super.tokenize(this.settings.isStrict ? text : text.trim());
  }
}
export const label = new Lexer([{ name: "Plain", PATTERN: /a/ }]).tokenize("").tokens[0]!.tokenType.LABEL;
