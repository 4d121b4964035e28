import type { Lexer } from "../../runtime/lexer.js";
import { wrongType } from "../../text/arguments.js";
import { suggest } from "../../text/suggest.js";
import { formatError } from "./format-error.js";
import type { Action, MooGrammar } from "./grammar.js";
import { ReadAhead } from "./read-ahead.js";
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

/** It has no `#` members, because programs wrap moo's lexers with `Object.create` and in proxies. */
export class MooLexer implements CompiledLexer {
  buffer = "";
  index = 0;
  line = 1;
  col = 1;
  state: string;
  stack: string[] = [];
  /** The match that ended a fallback token. It comes next, even if the state is changed or the lexer reset. */
  queuedAction: Action | undefined = undefined;
  queuedText = "";
  readonly readAhead: ReadAhead;

  constructor(
    readonly grammar: MooGrammar,
    readonly startState: string,
  ) {
    this.readAhead = new ReadAhead(grammar);
    this.state = startState;
  }

  get lexer(): Lexer {
    return this.grammar.lexer;
  }

  reset(chunk?: string, saved?: SavedState): this {
    this.buffer = chunk || "";
    this.readAhead.startText(this.buffer);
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
    this.state = knownState(this.grammar, state);
  }

  pushState(state: string): void {
    this.stack.push(this.state);
    this.setState(state);
  }

  popState(): void {
    this.setState(this.stack.pop());
  }

  next(): Token | undefined {
    const { buffer, index, readAhead } = this;
    if (this.queuedAction) return takeQueued(this, this.queuedAction);
    if (index >= buffer.length) return undefined;
    if (typeof buffer !== "string") throw wrongType("the text for reset", "a string", buffer);
    const action = readAhead.take(buffer, index, this.state)!;
    if (action.isUnmatched) return takeUnmatched(this, action);
    const text = action.text ?? buffer.slice(index, readAhead.end);
    return takeToken(this, action, text, action.countsLines && readAhead.hasLineFeedFrom(index));
  }

  formatError(token?: Token, message?: string): string {
    return formatError(message, token ?? this, this.buffer, this.line);
  }

  clone(): MooLexer {
    return new MooLexer(this.grammar, this.state);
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

function takeQueued(lexer: MooLexer, action: Action): Token {
  const text = lexer.queuedText;
  lexer.queuedAction = undefined;
  lexer.queuedText = "";
  return takeToken(lexer, action, text);
}

function takeUnmatched(lexer: MooLexer, action: Action): Token {
  const { buffer, index, readAhead } = lexer;
  if (!action.rule.fallback) return takeToken(lexer, action, buffer.slice(index));
  const { end } = readAhead;
  lexer.queuedAction = readAhead.take(buffer, end, lexer.state);
  if (lexer.queuedAction) lexer.queuedText = buffer.slice(end, readAhead.end);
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
  const type = toType?.call(rule, text) || action.name;
  const value = toValue ? toValue.call(rule, text) : text;
  const { index: offset, line, col } = lexer;
  const token = { type, value, text, toString: tokenToString, offset, lineBreaks, line, col };
  lexer.index = offset + length;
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
