import type { Severity } from "../text/diagnostic.js";
import type { Hook, StateFunction } from "./cursor.js";

/** What a token is to a highlighter. The named ones are known to the adapters and the command. */
export type Category =
  | "keyword"
  | "identifier"
  | "type"
  | "function"
  | "property"
  | "variable"
  | "constant"
  | "attribute"
  | "string"
  | "regexp"
  | "number"
  | "comment"
  | "operator"
  | "punctuation"
  | "text"
  | "whitespace"
  | "error"
  | (string & {});

/** A pattern, a literal, or a list of them, which compete as rules do. */
export type Match = RegExp | string | readonly (RegExp | string)[];

/** What the tokens of one rule, or of one kind of a state lexer, have in common. */
export interface TokenTraits {
  /** Trivia is invisible to `after`, and left out under `trivia: false`. */
  readonly trivia?: boolean;
  /** Trivia that is left out unless `trivia: true` asks for it. */
  readonly skip?: boolean;
  /** Decodes the token's text when its `value` is first read. */
  readonly value?: (text: string) => unknown;
  readonly category?: Category;
}

/** A rule in full. */
export interface RuleDefinition extends TokenTraits {
  readonly match: Match;
  /**
   * Text that must come next. It counts towards the longest match but stays out of the token.
   * Either it or `match` must have a fixed length.
   */
  readonly followedBy?: RegExp | string;
  /** The kind to emit, if not the rule's name. */
  readonly kind?: string;
  /** Whether the strings in `match` and `followedBy` ignore case, as under a RegExp's `i` flag. */
  readonly caseless?: boolean;
  /** A diagnostic for every token of this rule. */
  readonly error?:
    | string
    | { readonly message: string; readonly code?: string; readonly severity?: Severity };
  /** Leaves the current mode. It happens before `next` and `push`, and all three after `scan`. */
  readonly pop?: boolean | 1;
  /** Replaces the current mode. */
  readonly next?: string;
  /** Enters a mode, until a `pop`. */
  readonly push?: string;
  /** The rule applies only after these kinds or rules, trivia aside. `null` is the start of the input. */
  readonly after?: string | null | readonly (string | null)[];
  /** The rule does not apply after these kinds or rules. */
  readonly notAfter?: string | null | readonly (string | null)[];
  readonly scan?: Hook;
  /** Further kinds that `scan` may choose. They share this rule's `value`, `trivia` and `category`. */
  readonly kinds?: readonly string[];
}

/** The rules that apply in one mode. */
export interface ModeDefinition {
  /** Fixed spellings, each a kind of its own. */
  readonly literals?: readonly string[];
  readonly rules?: { readonly [name: string]: Match | RuleDefinition };
  /** Modes whose literals and rules apply here too, after this mode's own. */
  readonly include?: string | readonly string[];
  /** Whether `literals` ignore case. At the top of a definition it is the default for all modes. */
  readonly caseless?: boolean;
  /** The kind for text that no rule matches. At the top of a definition it is the default for all modes. */
  readonly fallback?: string;
  /** Tells the lint that a parser or a hook enters and leaves this mode. */
  readonly manual?: boolean;
  /**
   * Which rule wins: the one with the longest match, or the first that matches, in the order of the definition.
   * At the top of a definition it is the default for all modes; otherwise that is `"longest"`.
   */
  readonly prefer?: "longest" | "first";
}

/** How indentation becomes `Indent`, `Dedent` and `Newline` tokens. */
export interface IndentationOptions {
  /** Pairs of kinds between which line breaks do not count. By default `()`, `[]` and `{}`, where the lexer has them. */
  readonly brackets?: readonly (readonly [open: string, close: string])[];
  /** A tab reaches the next multiple of this; 8 by default. */
  readonly tabWidth?: number;
  /**
   * Text that joins two lines when it stands before a line break, such as a backslash. A line that starts with it
   * takes its margin from the next line. A rule for trivia must match it with its line break.
   */
  readonly continuation?: string;
}

/** What `defineLexer` takes. Literals and rules at the top make up the mode `main`. */
export interface LexerDefinition extends ModeDefinition {
  readonly modes?: { readonly [name: string]: ModeDefinition };
  /** The first mode: by default `main`, or else the first one listed. */
  readonly start?: string;
  readonly indentation?: boolean | IndentationOptions;
  /** Categories by kind, for literals and fallbacks whose default does not fit. */
  readonly categories?: { readonly [kind: string]: Category | undefined };
  /**
   * For bytes that may name their own encoding: finds its WHATWG label in the first two lines, which come as one
   * character for each byte. A byte order mark or the `encoding` option wins.
   */
  readonly encodingOf?: (head: string) => string | undefined;
  /** Compiles on first use instead of at once. A bad definition then throws on first use too. */
  readonly lazy?: boolean;
  /** Refuses any pattern that the host's RegExp would have to match, since that may take more than linear time. */
  readonly linear?: boolean;
}

/** What `defineStateLexer` takes. */
export interface StateLexerDefinition<Kinds extends StateKinds = StateKinds, Data = unknown> {
  /** The kinds that the functions emit: their names, or their traits by name. */
  readonly kinds: Kinds;
  readonly start: StateFunction<NoInfer<StateKindOf<Kinds>>, Data>;
}

export type StateKinds = readonly string[] | { readonly [kind: string]: TokenTraits };
export type StateKindOf<Kinds> = Kinds extends readonly string[] ? Kinds[number] : keyof Kinds & string;

/** @internal The key of a lexer's one field that a spread copies, by which a definition can tell that it was given one. */
export const IS_LEXER: unique symbol = /* @__PURE__ */ Symbol.for("lexwright.lexer");
