import type { Lexer as NativeLexer } from "../../index.js";
import type { Extra } from "../shared/as-original.js";

/** Marks the rule whose token takes all the rest where nothing matches. */
export interface ErrorRule {
  error: true;
}

/** Marks the rule whose token takes the text up to the next match. */
export interface FallbackRule {
  fallback: true;
}

/** Chooses a token's type by its text. */
export type TypeMapper = (text: string) => string;

/** A rule with its options. */
export interface Rule {
  match?: RegExp | string | (RegExp | string)[] | undefined;
  /** Whether line feeds in its tokens count as line breaks. */
  lineBreaks?: boolean | undefined;
  /** The state to enter, with the current one put on the stack. */
  push?: string | undefined;
  /** 1 goes back to the state on top of the stack. */
  pop?: number | undefined;
  /** The state to enter, with the stack left alone. */
  next?: string | undefined;
  error?: true | undefined;
  value?: ((text: string) => string) | undefined;
  type?: TypeMapper | undefined;
}

/** Rules by the type of their tokens, in the order in which they are tried. */
export interface Rules {
  [type: string]: RegExp | string | Rule | (RegExp | string | Rule)[] | ErrorRule | FallbackRule;
}

/** Rules as a list, in which a type may come more than once. */
export type RuleList = readonly (
  | (Omit<Rule, "type"> & { type: string | TypeMapper; fallback?: true })
  | { include: string | string[] }
)[];

/** A token. `offset` counts UTF-16 units from 0; `line` and `col` count from 1. */
export interface Token {
  /** Gives the value. */
  toString(): string;
  type?: string | undefined;
  value: string;
  offset: number;
  text: string;
  lineBreaks: number;
  line: number;
  col: number;
}

/** What `save` gives, and `reset` goes on from. */
export interface LexerState {
  line: number;
  col: number;
  state: string;
}

/** The interface of a moo lexer, which a program's own wrappers may have too. */
export interface Lexer {
  /** A message with the token's place and some lines of the text. */
  formatError(token?: Token, message?: string): string;
  /** Always `true`. */
  has(tokenType: string): boolean;
  /** The next token, or `undefined` at the end of the text. */
  next(): Token | undefined;
  /** Starts on a new text, from the beginning or from a saved state. */
  reset(chunk?: string, state?: LexerState): this;
  save(): LexerState;
  pushState(state: string): void;
  popState(): void;
  setState(state: string): void;
  [Symbol.iterator](): Iterator<Token>;
}

/** What `compile` and `states` give. */
export interface CompiledLexer extends Lexer, Extra<CompiledMembers> {}

interface CompiledMembers {
  /** The same rules as a lexwright lexer. */
  readonly lexer: NativeLexer;
  buffer: string;
  /** The offset of the next token in `buffer`. */
  index: number;
  line: number;
  col: number;
  state: string;
  stack: string[];
  /** A lexer with the same rules and no text, which starts in this one's current state. */
  clone(): CompiledLexer;
}
