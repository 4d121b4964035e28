import type { Lexer } from "../../reading/lexer.js";
import { suggest } from "../../text/suggest.js";
import { INNER, replaceLexerOf, textOf } from "../shared/as-original.js";
import { formatError } from "./format-error.js";
import type { Action, MooGrammar } from "./grammar.js";
import { TokenSource } from "./token-source.js";
import type { CompiledLexer, LexerState, Token } from "./types.js";

interface SavedState extends LexerState {
  stack?: string[];
  queuedToken?: unknown;
  queuedText?: string;
  queuedThrow?: unknown;
}

const LINE_FEED = 10;

function tokenToString(this: Token): string {
  return this.value;
}

/** The match that ended a fallback token. It comes next, even if the state is changed or the lexer reset. */
const QUEUED = /* @__PURE__ */ Symbol("queued");

function innerOf(grammar: MooGrammar) {
  const tokens = new TokenSource(grammar);
  return {
    lexer: () => grammar.lexer,
    clone: (state: string): MooLexer => new MooLexer(grammar, state),
    knownState: (state: string) => knownState(grammar, state),
    startText: (text: string) => tokens.startText(text),
    next: (lexer: MooLexer): Token | undefined => takeNext(lexer, tokens),
  };
}

/** Its fields have moo's names or symbols, so that all other names are free for a program's own. */
export class MooLexer implements CompiledLexer {
  buffer = "";
  index = 0;
  line = 1;
  col = 1;
  state: string;
  stack: string[] = [];
  queuedText = "";
  [QUEUED]: Action | undefined = undefined;
  readonly [INNER]: ReturnType<typeof innerOf>;

  constructor(
    grammar: MooGrammar,
    readonly startState: string,
  ) {
    this[INNER] = innerOf(grammar);
    this.state = startState;
  }

  get lexer(): Lexer {
    return this[INNER].lexer();
  }

  set lexer(value: unknown) {
    replaceLexerOf(this, value);
  }

  reset(chunk?: string, saved?: SavedState): this {
    this.buffer = chunk || "";
    this[INNER].startText(this.buffer);
    this.index = 0;
    this.line = saved ? saved.line : 1;
    this.col = saved ? saved.col : 1;
    this.queuedText = saved?.queuedText ?? "";
    this.setState(saved ? saved.state : this.startState);
    this.stack = saved?.stack ? saved.stack.slice() : [];
    return this;
  }

  save(): SavedState {
    const { line, col, state, stack, queuedText } = this;
    return { line, col, state, stack: stack.slice(), queuedToken: null, queuedText, queuedThrow: null };
  }

  setState(state: string | undefined): void {
    if (!state || state === this.state) return;
    this.state = this[INNER].knownState(state);
  }

  pushState(state: string): void {
    this.stack.push(this.state);
    this.setState(state);
  }

  popState(): void {
    this.setState(this.stack.pop());
  }

  next(): Token | undefined {
    return this[INNER].next(this);
  }

  formatError(token?: Token, message?: string): string {
    return formatError(message, token ?? this, this.buffer, this.line);
  }

  clone(): MooLexer {
    return this[INNER].clone(this.state);
  }

  has(): boolean {
    return true;
  }

  [Symbol.iterator](): IterableIterator<Token> {
    return new TokenIterator(this);
  }
}

/** It asks the lexer for `next` each time, since programs replace that method. */
class TokenIterator implements IterableIterator<Token> {
  constructor(readonly lexer: MooLexer) {}

  next(): IteratorResult<Token> {
    const value = this.lexer.next();
    return { value, done: !value } as IteratorResult<Token>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function knownState({ states }: MooGrammar, state: string): string {
  // A state whose name is digits may be asked for by a number.
  const name = typeof state === "string" ? state : String(state);
  if (states.has(name)) return name;
  throw new TypeError(`unknown state "${name}"; ${suggest(name, [...states.keys()])}`);
}

function takeNext(lexer: MooLexer, tokens: TokenSource): Token | undefined {
  if (lexer[QUEUED]) return takeQueued(lexer, lexer[QUEUED]);
  if (typeof lexer.buffer !== "string") lexer.buffer = textOf("the text for reset", lexer.buffer);
  const { buffer, index } = lexer;
  if (index >= buffer.length) return undefined;
  const action = tokens.take(buffer, index, lexer.state)!;
  if (action.isUnmatched) return takeUnmatched(lexer, tokens, action);
  const text = action.text ?? buffer.slice(index, tokens.end);
  return takeToken(lexer, action, text, action.countsLines && tokens.hasLineFeedFrom(index));
}

function takeQueued(lexer: MooLexer, action: Action): Token {
  // If a rule's function throws, the match stays queued.
  const token = takeToken(lexer, action, lexer.queuedText);
  lexer[QUEUED] = undefined;
  lexer.queuedText = "";
  return token;
}

function takeUnmatched(lexer: MooLexer, tokens: TokenSource, action: Action): Token {
  const { buffer, index } = lexer;
  if (!action.rule.fallback) return takeToken(lexer, action, buffer.slice(index));
  const { end } = tokens;
  const queued = tokens.take(buffer, end, lexer.state);
  if (queued) lexer.queuedText = buffer.slice(end, tokens.end);
  lexer[QUEUED] = queued;
  return takeToken(lexer, action, buffer.slice(index, end));
}

function takeToken(lexer: MooLexer, action: Action, text: string, countsLines = action.countsLines): Token {
  const { length } = text;
  let lineBreaks = 0;
  let lastBreak = 0;
  if (countsLines) {
    for (let index = 0; index < length; index++) {
      if (text.charCodeAt(index) !== LINE_FEED) continue;
      lineBreaks++;
      lastBreak = index;
    }
  }
  const { rule, toType, toValue } = action;
  // These functions may move the lexer, and moo then goes on from there.
  const offset = lexer.index;
  const type = toType?.call(rule, text) || action.name;
  const value = toValue ? toValue.call(rule, text) : text;
  const { line, col } = lexer;
  const token = { type, value, text, toString: tokenToString, offset, lineBreaks, line, col };
  lexer.index += length;
  lexer.line = line + lineBreaks;
  lexer.col = lineBreaks === 0 ? col + length : length - lastBreak;
  if (action.hasEffects) applyEffects(lexer, action, token);
  return token;
}

function applyEffects(lexer: MooLexer, action: Action, token: Token): void {
  if (action.throws) throw new Error(lexer.formatError(token, "invalid syntax"));
  if (action.pop) lexer.popState();
  else if (action.push) lexer.pushState(action.push);
  else lexer.setState(action.next);
}
