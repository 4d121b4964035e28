// One call of `tokenize`: turns the core's types and spans into Chevrotain's tokens, groups and errors.

import { modeNamed } from "../../program/program.js";
import { FIELD_MASK, LONG, PAGE_TOKENS, TYPE_BITS } from "../../program/token-records.js";
import { TokenWriter } from "../../program/token-writer.js";
import { stepByRules } from "../../scan/rule-step.js";
import { restore, Scan, type Setup } from "../../scan/scan.js";
import { State } from "../../scan/state.js";
import { stateAt } from "../shared/scans.js";
import type { Match, Matcher } from "./token-types.js";
import type {
  ILexerConfig,
  ILexerErrorMessageProvider,
  ILexingError,
  ILexingResult,
  IToken,
  TokenType,
} from "./types.js";

/** What to do with the tokens of one core type. */
export interface Action {
  /** Unset for text that nothing matches. */
  readonly type: TokenType | undefined;
  readonly typeIndex: number;
  /** The text of all its tokens, if that is fixed. */
  readonly text: string | undefined;
  readonly isSkipped: boolean;
  readonly group: string | undefined;
  readonly countsLines: boolean;
  readonly changesMode: boolean;
  readonly pop: boolean;
  readonly push: string | undefined;
}

export const ONLY_OFFSET = 0;
export const ONLY_START = 1;
export const FULL = 2;

/** What all calls of one lexer share. */
export interface Plan {
  readonly setup: () => Setup;
  /** By the id of a core type. */
  readonly actions: readonly Action[];
  readonly groupNames: readonly string[];
  readonly tracking: number;
  /** By mode, the patterns that are tried only at their hinted characters. */
  readonly hintedMatchers: ReadonlyMap<string, readonly Matcher[]>;
}

export const DEFAULT_MESSAGES: ILexerErrorMessageProvider = {
  buildUnableToPopLexerModeMessage: ({ image }) =>
    `Unable to pop Lexer Mode after encountering Token ->${image}<- The Mode Stack is empty`,
  buildUnexpectedCharactersMessage: (text, offset, length) =>
    `unexpected character: ->${text.charAt(offset)}<- at offset: ${offset}, skipped ${length} characters.`,
};

type Terminators = NonNullable<ILexerConfig["lineTerminatorsPattern"]>;

/** From about this many characters on, a text's tokens live long enough to reach V8's old generation. */
const LONG_TEXT = 1_000_000;
const LINE_BREAK = /\n|\r\n?/g;

/** It is also the input of its scan, which is how a matcher's hook finds it. */
export class Tokenization {
  readonly text: string;
  readonly base = 0;
  readonly isFinal = true;
  readonly decodingProblem = undefined;
  /** This is no array literal, for the reason given at `#longLivedTokenOf`. */
  readonly tokens = Array.of<IToken>();
  readonly groups: Record<string, IToken[]> = {};
  readonly errors: ILexingError[] = [];
  /** What a matcher gave for the token that comes next. */
  match: Match = null;
  hasStopped = false;
  /** Whether the scan must go on after its present step as a new one would, with no memory of earlier tokens. */
  startsAfresh = false;
  #line = 1;
  /** The offset of the line's first character. */
  #lineStart = 0;
  /** Where the last searches found these characters, or the end of the text. */
  #lineFeed = -1;
  #carriageReturn = -1;
  #lastToken: IToken | undefined = undefined;
  #mode: string;
  #outerModes: string[] | undefined = undefined;
  readonly #records = new TokenWriter();
  /** How many of the records have become tokens. */
  #taken = 0;
  readonly #plan: Plan;
  readonly #recovers: boolean;
  readonly #messages: ILexerErrorMessageProvider;
  readonly #terminators: Terminators | undefined;

  /** Chevrotain reads these three settings for each text, and a subclass may have put anything in their place. */
  constructor(plan: Plan, config: ILexerConfig | undefined, text: string, mode: string) {
    this.#plan = plan;
    this.#recovers = config?.recoveryEnabled !== false;
    this.#messages = config?.errorMessageProvider ?? DEFAULT_MESSAGES;
    this.#terminators = config?.lineTerminatorsPattern;
    this.text = text;
    this.#mode = mode;
    const { groupNames } = plan;
    for (let index = 0; index < groupNames.length; index++) this.groups[groupNames[index]!] = [];
  }

  scan(): ILexingResult {
    const setup = this.#plan.setup();
    const { length } = this.text;
    const records = this.#records;
    const state = stateAt(setup, 0, modeNamed(setup.program, this.#mode));
    const scan = new Scan(setup, this, state, undefined, records);
    while (scan.position < length && !this.hasStopped) {
      const handover = scan.runEngine(length, PAGE_TOKENS - 1);
      if (scan.position < length && records.length < PAGE_TOKENS - 1) stepByRules(scan, handover);
      this.catchUp();
      this.#taken = 0;
      if (this.startsAfresh) restore(scan, new State(state, scan.position, scan.frame));
      else records.clear();
      this.startsAfresh = false;
    }
    return { tokens: this.tokens, groups: this.groups, errors: this.errors };
  }

  /** Makes the tokens and errors of the records so far. That calls the user's code, so it waits until no engine runs. */
  catchUp(): void {
    const records = this.#records;
    const { actions } = this.#plan;
    const { text } = this;
    while (this.#taken < records.length) {
      const index = this.#taken++;
      // Reading the writer's page in place is faster than finishing it.
      const { words } = records.page!;
      const action = actions[words[2 * index + 1]! & FIELD_MASK]!;
      const start = words[2 * index]!;
      const length = (words[2 * index + 1]! >> TYPE_BITS) & FIELD_MASK;
      const end = start + (length === LONG ? records.longLengths!.get(index)! : length);
      const { match } = this;
      // Chevrotain tries no pattern at the end of the text.
      if (this.hasStopped || start === text.length) continue;
      this.match = null;
      let token: IToken | undefined;
      if (!action.type) this.#skipUnmatched(start, end);
      else if (!action.isSkipped) {
        token = this.#tokenOf(action, match ? match[0]! : (action.text ?? text.slice(start, end)), start);
        if (match && match.payload !== undefined) token.payload = match.payload;
        if (action.group === undefined) this.tokens.push(token);
        else this.groups[action.group]!.push(token);
        this.#lastToken = token;
      }
      if (action.changesMode) this.#changeMode(action, start, end);
      if (action.countsLines) this.#countLines(start, end, token, match);
    }
  }

  #tokenOf(action: Action, image: string, startOffset: number): IToken {
    if (this.text.length >= LONG_TEXT) return this.#longLivedTokenOf(action, image, startOffset);
    const { type, typeIndex: tokenTypeIdx } = action;
    const tokenType = type!;
    const { tracking } = this.#plan;
    if (tracking === ONLY_OFFSET) return { image, startOffset, tokenTypeIdx, tokenType };
    const startLine = this.#line;
    const startColumn = startOffset - this.#lineStart + 1;
    if (tracking === ONLY_START)
      return { image, startOffset, startLine, startColumn, tokenTypeIdx, tokenType };
    const last = image.length - 1;
    return {
      image,
      startOffset,
      endOffset: startOffset + last,
      startLine,
      endLine: startLine,
      startColumn,
      endColumn: startColumn + last,
      tokenTypeIdx,
      tokenType,
    };
  }

  /**
   * A deliberate copy of `#tokenOf`. Once the objects made by one literal in the source have lived long, V8 allocates
   * all its later ones in the old generation. With shared literals, one long text would slow every short one tenfold.
   */
  #longLivedTokenOf({ type, typeIndex: tokenTypeIdx }: Action, image: string, startOffset: number): IToken {
    const tokenType = type!;
    const { tracking } = this.#plan;
    if (tracking === ONLY_OFFSET) return { image, startOffset, tokenTypeIdx, tokenType };
    const startLine = this.#line;
    const startColumn = startOffset - this.#lineStart + 1;
    if (tracking === ONLY_START)
      return { image, startOffset, startLine, startColumn, tokenTypeIdx, tokenType };
    const last = image.length - 1;
    return {
      image,
      startOffset,
      endOffset: startOffset + last,
      startLine,
      endLine: startLine,
      startColumn,
      endColumn: startColumn + last,
      tokenTypeIdx,
      tokenType,
    };
  }

  #countLines(start: number, end: number, token: IToken | undefined, match: Match): void {
    const { tracking } = this.#plan;
    const terminators = this.#terminators;
    const line = this.#line;
    if (match) {
      // A matcher's image need not be the text that it stands for.
      end = start + match[0]!.length;
      this.#passTerminators(terminators ?? LINE_BREAK, match[0]!, start);
    } else if (terminators)
      this.#passTerminators(terminators, token?.image ?? this.text.slice(start, end), start);
    else this.#passLineBreaks(start, end);

    const count = this.#line - line;
    const endsInBreak = this.#lineStart === end;
    if (count === 0 || !token || tracking !== FULL || (endsInBreak && count === 1)) return;
    token.endLine = endsInBreak ? this.#line - 1 : this.#line;
    token.endColumn = endsInBreak ? 1 : end - this.#lineStart;
  }

  #passTerminators(terminators: Terminators, image: string, start: number): void {
    for (terminators.lastIndex = 0; terminators.test(image); this.#line++)
      this.#lineStart = start + terminators.lastIndex;
  }

  /** One search of the text serves all the tokens of a line. */
  #passLineBreaks(start: number, end: number): void {
    for (let from = start; from < end; this.#line++) {
      if (this.#lineFeed < from) this.#lineFeed = this.#find("\n", from);
      if (this.#carriageReturn < from) this.#carriageReturn = this.#find("\r", from);
      const lineFeed = this.#lineFeed;
      const first = Math.min(lineFeed, this.#carriageReturn);
      if (first >= end) return;
      from = lineFeed === first + 1 && lineFeed < end ? first + 2 : first + 1;
      this.#lineStart = from;
    }
  }

  #find(character: string, from: number): number {
    const found = this.text.indexOf(character, from);
    return found < 0 ? this.text.length : found;
  }

  #changeMode(action: Action, start: number, end: number): void {
    const { pop, push } = action;
    this.#outerModes ??= [];
    if (pop && this.#outerModes.length > 0) this.#mode = this.#outerModes.pop()!;
    else if (pop) {
      if (push !== undefined)
        throw new TypeError(
          `"${action.type!.name}" at offset ${start} has pop_mode and push_mode, but no mode was pushed`,
        );
      // Chevrotain makes no token for skipped text, and reports the error at the token before it.
      const token = this.#lastToken ?? this.#tokenOf(action, this.text.slice(start, end), start);
      const { startOffset: offset, startLine: line, startColumn: column, image } = token;
      const message = this.#messages.buildUnableToPopLexerModeMessage(token);
      this.errors.push({ offset, line, column, length: image.length, message });
    }
    if (push === undefined) return;
    this.#outerModes.push(this.#mode);
    this.#mode = push;
  }

  #skipUnmatched(start: number, end: number): void {
    this.hasStopped = !this.#recovers;
    if (this.hasStopped) return this.#addError(start, 0);
    // Chevrotain ignores hints while it recovers. So an error also ends where a pattern matches at a character that
    // its hint leaves out, and the next error starts there.
    const matchers = this.#plan.hintedMatchers.get(this.#mode);
    for (let offset = start + 1; matchers && offset < end; offset++) {
      if (!matchers.some((matcher) => matcher(this.text, offset, this.tokens, this.groups))) continue;
      this.#addError(start, offset - start);
      start = offset;
    }
    this.#addError(start, end - start);
  }

  #addError(offset: number, length: number): void {
    const { tracking } = this.#plan;
    const line = tracking === ONLY_OFFSET ? undefined : this.#line;
    const column = tracking === ONLY_OFFSET ? undefined : offset - this.#lineStart + 1;
    const message = this.#messages.buildUnexpectedCharactersMessage(
      this.text,
      offset,
      length,
      line,
      column,
      this.#mode,
    );
    this.errors.push({ offset, line, column, length, message });
  }
}
