import { modeNamed } from "../../program/program.js";
import type { ModeChange } from "../../program/rules.js";
import { FIELD_MASK, LONG, startOf, TYPE_BITS, typeOf, wordsOf } from "../../program/token-records.js";
import type { TokenType } from "../../program/token-types.js";
import { changeMode, nextOf, POP, pushOf } from "../../scan/frames.js";
import { wholeInputOf } from "../../scan/input.js";
import { type Callee, refusal } from "../../scan/reentry.js";
import type { Setup } from "../../scan/scan.js";
import { kindOfPrevious, type SavedState, State } from "../../scan/state.js";
import { checkType } from "../../text/arguments.js";
import type { Diagnostic } from "../../text/diagnostic.js";
import type { Source } from "../source.js";
import { type Candidates, type EndToken, type OfKind, SourceToken, type Token } from "../tokens/token.js";
import { tokenOf } from "../tokens/token-list.js";
import { Batch, BatchReader, MAX_READ_AHEAD, NO_DOUBLES, type Origin, originAt } from "./batches.js";
import { describeKinds, noteOnUnknown, unexpectedToken } from "./expectations.js";
import { findSpan, placeAt } from "./lookahead.js";
import type { Mark, SavedScanner } from "./mark.js";
import { endAt, endBefore, gapBefore, hasSpan, type Place, startAt, typeBefore } from "./place.js";
import { type History, ScannerErrors } from "./scanner-errors.js";

/**
 * Stands for the kind of the next token while its batch has not been read. It is a string so that V8 compares only
 * strings, and not the empty one, which a state lexer may use as a kind.
 */
const NOT_READ: string = "\0not read";

/** A power of two. The kinds are kept in a ring, which starts out full of one that every lexer has. */
const MOST_ASKED = 16;
const NONE_ASKED = /* @__PURE__ */ Array.from({ length: MOST_ASKED }, () => "EOF");

/** Gives a parser one token at a time. A token's errors are reported when it is taken, not when it is peeked at. */
export class Scanner<T extends Token = Token, Mode extends string = string> {
  readonly source: Source;
  readonly #base: number;
  readonly #setup: Setup;
  readonly #types: readonly TokenType[];
  readonly #reader: BatchReader;
  readonly #log: ScannerErrors;

  /** The next token is at `#index` in this batch, or else first in the one after it. */
  #batch: Batch;
  #index = 0;
  /** The batch's records, and the kind of the next token. They are all that the commonest calls need. */
  #records: readonly number[] = NO_DOUBLES;
  #kind = NOT_READ;
  /** The errors without those of the batch's first token, for `rescan`. */
  #historyBeforeBatch: History | undefined = undefined;
  /** The object for the next token, if `peek` has made it. */
  #peeked: Token | undefined = undefined;
  /** The last kinds that were asked for in vain. Checking each at once would cost a parser more than its call does. */
  readonly #asked: unknown[] = NONE_ASKED.slice();
  #askedCount = 0;
  /** The user code that may be running. Meanwhile `#records` is empty, so that every move takes its slow path. */
  #callee: Callee | undefined = undefined;

  /** @internal */
  constructor(setup: Setup, source: Source) {
    this.source = source;
    this.#base = source.start.offset;
    this.#setup = setup;
    this.#types = setup.types;
    this.#reader = new BatchReader(setup, wholeInputOf(source));
    this.#log = new ScannerErrors(setup.settings, source);
    this.#batch = new Batch(originAt(setup.firstState), MAX_READ_AHEAD);
  }

  /** The diagnostics of the tokens taken so far, up to `maxErrors`. */
  get errors(): readonly Diagnostic[] {
    return this.#log.diagnostics;
  }

  /** How many diagnostics there were, kept or not. */
  get errorCount(): number {
    return this.#log.count;
  }

  /** The last token taken. */
  get last(): T | EndToken | undefined {
    const place = this.#lastPlace();
    return place && this.#tokenAt(place);
  }

  /** The kind of the last token taken that is not trivia. */
  get previous(): T["kind"] | undefined {
    return kindOfPrevious(this.#types, typeBefore(this.#batch, this.#index, this.#types));
  }

  /** The offset just after the last token taken. */
  get offset(): number {
    return this.#base + endBefore(this.#batch, this.#index);
  }

  /** The mode after the last token taken. */
  get mode(): Mode {
    return this.#setup.program.modes[this.#state().frame.mode]!.name as Mode;
  }

  /** Takes the next token. At the end it gives a token of kind `EOF`, for ever. */
  next(): T | EndToken {
    const index = this.#index;
    const records = this.#records;
    if (index + 1 >= records.length || this.#peeked !== undefined) return this.#nextSlowly();
    // This repeats parts of `tokenOf` and `advance` on purpose: V8 inlines only so much code into a parser, and
    // calls to them would not fit. The methods below spell out their usual case for the same reason.
    const words = wordsOf(records[index]!);
    const from = words[0]!;
    const length = (words[1]! >> TYPE_BITS) & FIELD_MASK;
    if (length === LONG) return this.#nextSlowly();
    const types = this.#types;
    const type = types[words[1]! & FIELD_MASK]!;
    const { source } = this;
    const start = this.#base + from;
    this.#index = index + 1;
    this.#kind = types[typeOf(records[index + 1]!)]!.kind;
    const text = (words[1]! > 0 && type.text) || source.text.slice(from, from + length);
    return new SourceToken(type, start, start + length, text, source) as Token as T;
  }

  /** Takes the next token without making an object for it. */
  advance(): void {
    const index = this.#index + 1;
    const records = this.#records;
    if (index >= records.length) return this.#advanceSlowly();
    this.#index = index;
    this.#kind = this.#types[typeOf(records[index]!)]!.kind;
    this.#peeked = undefined;
  }

  /** The next token, or the one `ahead` places after it, without taking anything. */
  peek(ahead = 0): T | EndToken {
    if (ahead !== 0) return this.#peekFar(ahead);
    this.#peeked ??= this.#makeNext();
    return this.#peeked as T;
  }

  /** The kind of the next token. It makes no object, and nor do `peekStart` and `peekEnd`. */
  peekKind(): T["kind"] | "EOF" {
    const kind = this.#kind;
    return kind !== NOT_READ ? kind : this.#readKind();
  }

  /** The offset where the next token starts. */
  peekStart(): number {
    const index = this.#index;
    const records = this.#records;
    return this.#base + (index < records.length ? startOf(records[index]!) : startAt(this.#placeAhead(0)));
  }

  /** The offset where the next token ends. */
  peekEnd(): number {
    const index = this.#index;
    const records = this.#records;
    if (index >= records.length) return this.#base + endAt(this.#placeAhead(0));
    const record = records[index]!;
    return this.#base + startOf(record) + this.#batch.tokens.lengthOf(record, index);
  }

  /** Whether the next token has one of the kinds. */
  at(...kinds: (T["kind"] | "EOF")[]): boolean;
  // Here and below, the first kind is a parameter of its own so that a call with one kind makes no array.
  at(kind?: string, ...others: string[]): boolean {
    return this.#kind === kind || this.#isYetAt(kind) || (others.length > 0 && this.#isAtAny(...others));
  }

  // Here and below, `All` is always `T`. Given `T` itself, `Candidates` would keep `Scanner<T>` from being a `Scanner`.
  /** Takes the next token if it has one of the kinds. */
  accept<Kind extends T["kind"] | "EOF", All extends T = T>(
    ...kinds: Kind[]
  ): OfKind<Candidates<All, Kind>, Kind> | OfKind<EndToken, Kind> | undefined;
  accept(kind?: string, ...others: string[]): Token | undefined {
    return this.#kind === kind || this.#isYetAt(kind) || (others.length > 0 && this.#isAtAny(...others))
      ? this.next()
      : undefined;
  }

  /** Takes the next token, which must have one of the kinds; otherwise throws a `DiagnosticError` and takes nothing. */
  expect<Kind extends T["kind"] | "EOF", All extends T = T>(
    ...kinds: Kind[]
  ): OfKind<Candidates<All, Kind>, Kind> | OfKind<EndToken, Kind>;
  expect(kind?: string, ...others: string[]): Token {
    if (this.peekKind() !== kind) this.#requireAny(kind!, ...others);
    return this.next();
  }

  /** Like `accept` for one kind, but it only says whether it took the token, and makes no object. */
  eat(kind: T["kind"] | "EOF"): boolean {
    if (this.#kind !== kind && !this.#isYetAt(kind)) return false;
    this.advance();
    return true;
  }

  /** Like `expect` for one kind, but it gives nothing back, and makes no object. */
  consume(kind: T["kind"] | "EOF"): void {
    if (this.peekKind() !== kind) this.#requireAny(kind);
    this.advance();
  }

  /** Like `accept`, but a keyword passes too, and comes back as a token of `kind`. */
  acceptName<Kind extends T["kind"], All extends T = T>(
    kind: Kind,
  ): OfKind<Candidates<All, Kind>, Kind> | Token<Kind, string> | undefined {
    if (this.peekKind() === kind) return this.next() as OfKind<Candidates<All, Kind>, Kind>;
    return this.peek().category === "keyword" ? this.next().withKind(kind) : undefined;
  }

  /** Like `expect`, but a keyword passes too. */
  expectName<Kind extends T["kind"], All extends T = T>(
    kind: Kind,
  ): OfKind<Candidates<All, Kind>, Kind> | Token<Kind, string> {
    return this.acceptName<Kind, All>(kind) ?? this.unexpected(describeKinds([kind], this.#types));
  }

  /** Takes the next token if it has this text: for words that are keywords only in some places. */
  acceptText(text: string): T | undefined {
    checkType("the text for acceptText", text, "string");
    const token = this.peek();
    return token.text === text && token.kind !== "EOF" ? (this.next() as T) : undefined;
  }

  /** Throws a `DiagnosticError` at the next token, with what was expected and what was found. It holds that token's own errors too. */
  unexpected(expected: string): never {
    const found = this.peek();
    const note = noteOnUnknown(this.#asked, this.#types);
    this.#asked.fill("EOF");
    throw unexpectedToken(expected, found, this.#placeAhead(0).batch.problems, note);
  }

  /** Whether anything was passed over between a token and the one before. The token is the last taken, or a peeked one. */
  spaceBefore(token?: Token): boolean {
    return gapBefore(this.#placeOf(token), this.source.text) !== "";
  }

  /** Whether what was passed over before a token holds a line break. */
  lineBreakBefore(token?: Token): boolean {
    return /[\n\r]/.test(gapBefore(this.#placeOf(token), this.source.text));
  }

  /** The trivia that was passed over before a token. */
  triviaBefore(token?: Token): T[] {
    const { batch, index } = this.#placeOf(token);
    return this.#calling("a hook", () => this.#reader.triviaBefore(batch, index, this.source)) as T[];
  }

  /** Remembers where the scanner stands, for `reset`. */
  mark(): Mark {
    const saved: SavedScanner = {
      owner: this.#reader,
      batch: this.#batch,
      index: this.#index,
      history: this.#log.settled,
      historyBeforeBatch: this.#historyBeforeBatch,
    };
    return saved as unknown as Mark;
  }

  /** Goes back, or forward, to a mark. Modes and `errors` become what they were there. */
  reset(mark: Mark): void {
    const saved = mark as unknown as SavedScanner | undefined;
    if (saved?.owner !== this.#reader) throw new TypeError("reset takes a mark made by this scanner");
    this.#requireRest();
    this.#moveTo(saved.batch, saved.index);
    this.#historyBeforeBatch = saved.historyBeforeBatch;
    this.#log.goTo(saved.history);
  }

  /** Enters a mode after the last token taken. Tokens already peeked at are scanned again. */
  pushMode(mode: Mode, data?: unknown): void {
    this.#changeMode(pushOf(modeNamed(this.#setup.program, mode)), data);
  }

  /** Leaves the current mode. Leaving the last one is a diagnostic. */
  popMode(): void {
    this.#changeMode(POP);
  }

  /** Replaces the current mode. */
  setMode(mode: Mode, data?: unknown): void {
    this.#changeMode(nextOf(modeNamed(this.#setup.program, mode)), data);
  }

  /** Takes one token by the rules of another mode, without entering it. */
  nextIn(mode: Mode): T | EndToken {
    this.#requireRest();
    this.#enter(this.#readIn(mode), this.#log.settled);
    return this.next();
  }

  /** The token that `nextIn` would give. */
  peekIn(mode: Mode): T | EndToken {
    return this.#tokenAt({ batch: this.#readIn(mode), index: 0 });
  }

  /** Scans the last token again by the rules of another mode, undoing its errors and its changes of mode. */
  rescan(mode: Mode): T | EndToken {
    this.#requireRest();
    const place = this.#lastPlace();
    if (!place) throw new RangeError("rescan needs a token to scan again; call next() first");
    const origin = this.#reader.originOf(place.batch, place.index);
    const again = { ...origin, triviaEnd: startAt(place), mode: modeNamed(this.#setup.program, mode) };
    this.#enter(this.#read(again), place.index === 0 ? this.#historyBeforeBatch : this.#log.settled);
    return this.next();
  }

  /** The remaining tokens, without the `EOF`. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let token = this.next(); token.kind !== "EOF"; token = this.next()) yield token as T;
  }

  #tokenAt({ batch, index }: Place): T {
    return tokenOf(this.#types, batch.tokens, index, batch.tokens.at(index), this.source) as T;
  }

  #nextSlowly(): T {
    const token = this.#peeked ?? this.#makeNext();
    this.advance();
    return token as T;
  }

  #advanceSlowly(): void {
    this.#requireRest();
    if (this.#index === this.#records.length) this.#enter(this.#after(this.#batch), this.#log.settled);
    this.#moveTo(this.#batch, this.#index + 1);
  }

  #makeNext(): Token {
    const index = this.#index;
    const records = this.#records;
    if (index >= records.length) return this.#peekFar(0);
    return tokenOf(this.#types, this.#batch.tokens, index, records[index]!, this.source);
  }

  #peekFar(ahead: number): T {
    if (!Number.isInteger(ahead) || ahead < 0)
      throw new RangeError(`peek takes a whole number from 0, not ${ahead}`);
    return this.#tokenAt(this.#placeAhead(ahead));
  }

  readonly #after = (batch: Batch): Batch =>
    batch.next ?? this.#calling("a hook", () => this.#reader.after(batch));

  /** Does what may run user code, which may look at the scanner but not move it. A hook cannot make it scan either. */
  #calling<Result>(callee: Callee, action: () => Result): Result {
    const outer = this.#callee;
    if (outer === "a hook") throw refusal(outer, "read tokens from", "scanner");
    const records = this.#records;
    this.#callee = callee;
    this.#records = NO_DOUBLES;
    try {
      return action();
    } finally {
      this.#callee = outer;
      this.#records = records;
    }
  }

  #requireRest(): void {
    if (this.#callee) throw refusal(this.#callee, "move", "scanner");
  }

  #readKind(): string {
    this.#kind = this.#types[this.#after(this.#batch).tokens.typeAt(0)]!.kind;
    return this.#kind;
  }

  #isAtAny(...kinds: string[]): boolean {
    for (let index = 0; index < kinds.length; index++)
      if (kinds[index] === this.#kind || this.#isYetAt(kinds[index])) return true;
    return false;
  }

  /** For a kind that differs from `#kind`, which may only mean that the next token has not been read. */
  #isYetAt(kind: unknown): boolean {
    this.#asked[this.#askedCount++ & (MOST_ASKED - 1)] = kind;
    return this.#kind === NOT_READ && this.#readKind() === kind;
  }

  #requireAny(...kinds: string[]): void {
    if (!this.#isAtAny(...kinds)) this.unexpected(describeKinds(kinds, this.#types));
  }

  #moveTo(batch: Batch, index: number): void {
    const { records } = batch;
    this.#batch = batch;
    this.#records = records;
    this.#index = index;
    this.#kind = index < records.length ? this.#types[typeOf(records[index]!)]!.kind : NOT_READ;
    this.#peeked = undefined;
  }

  #placeAhead(ahead: number): Place {
    const batch = this.#batch;
    const index = this.#index + ahead;
    if (index < batch.tokens.length) return { batch, index };
    if (index === batch.tokens.length) return { batch: this.#after(batch), index: 0 };
    return placeAt(batch, index, this.#after);
  }

  #lastPlace(): Place | undefined {
    return this.#index > 0 ? { batch: this.#batch, index: this.#index - 1 } : this.#batch.lastTaken;
  }

  #placeOf(token: Token | undefined): Place {
    let place = this.#lastPlace();
    if (token) {
      const [start, end] = [token.start - this.#base, token.end - this.#base];
      // An empty token that was peeked at may have the same span as the last one.
      if (token === this.#peeked || !place || !hasSpan(place, start, end))
        place = findSpan({ batch: this.#batch, index: this.#index }, start, end, this.#after);
    }
    if (!place) throw new RangeError("only the last token taken and those after it can be asked about");
    return place;
  }

  #state(): SavedState {
    return this.#reader.stateAfter(this.#batch, this.#index);
  }

  #read(origin: Origin): Batch {
    return this.#calling("a hook", () => this.#reader.read(origin));
  }

  #readIn(mode: Mode): Batch {
    return this.#read(originAt(this.#state(), modeNamed(this.#setup.program, mode)));
  }

  /** Reports the errors of a batch's first token before it moves there, so that it stays if `onError` throws. */
  #enter(batch: Batch, history: History | undefined): void {
    const { problems } = batch;
    if (problems) this.#calling("onError", () => this.#log.addAll(problems, history));
    else this.#log.goTo(history);
    this.#moveTo(batch, 0);
    this.#historyBeforeBatch = history;
  }

  #changeMode(change: ModeChange, data?: unknown): void {
    this.#requireRest();
    this.#log.goTo(this.#log.settled);
    const state = this.#state();
    const { offset } = this;
    const refuse = (code: string, message: string) =>
      this.#calling("onError", () =>
        this.#log.add({ code, message, severity: "error", start: offset, end: offset }),
      );
    const frame = changeMode(state.frame, change, data, this.#setup.settings.maxModeDepth, { refuse });
    if (frame === state.frame) return;
    this.#moveTo(new Batch(originAt(new State(state, state.position, frame)), 0, this.#lastPlace()), 0);
  }
}
