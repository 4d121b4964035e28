import { Decoder, type EncodingOf } from "../../decoding/decoder.js";
import { NO_RECORDS, type TokenRecords } from "../../program/token-records.js";
import { TokenWriter } from "../../program/token-writer.js";
import { ErrorLog } from "../../scan/error-log.js";
import { run } from "../../scan/loop.js";
import type { StreamOptions } from "../../scan/options.js";
import { refusal } from "../../scan/reentry.js";
import type { Setup } from "../../scan/scan.js";
import { Scan } from "../../scan/scan.js";
import type { SavedState } from "../../scan/state.js";
import { State } from "../../scan/state.js";
import type { OpenMatch } from "../../scan/walker.js";
import { UNLIMITED, Walker } from "../../scan/walker.js";
import { isBytes, wrongType } from "../../text/arguments.js";
import { InputError } from "../../text/errors.js";
import { advance, type Position } from "../../text/lines.js";
import { startPosition } from "../../text/source-text.js";
import { compact, detach, isHighSurrogate, splitsPair } from "../../text/utf16.js";
import { lookbehindOf } from "../lookbehind.js";
import { Source } from "../source.js";
import type { Token } from "../tokens/token.js";
import { RecordedTokens, type TokenList } from "../tokens/token-list.js";

/** A piece of a stream's input. Bytes are decoded, and a character may be split between chunks. */
export type Chunk = string | Uint8Array;

/** Text kept from before the next token, to show the start of a line in a diagnostic. A lookbehind may need more. */
const LEAST_KEPT = 120;

/** Joining a whole chunk to the waiting text would make a string that V8 puts on fresh pages, which is slow. */
const PIECE_LENGTH = 30_000;

/** Each string that is joined to another costs the host some 50 bytes, so shorter chunks are merged while they wait. */
const SHORTEST_JOINED = 2048;

// A hook cannot be resumed, so its unfinished token is scanned afresh. For each unit written, a few may be scanned
// again. That keeps the time linear, and delays only tokens that are very long.
const RESCANS_PER_UNIT = 4;
const FIRST_RESCANS = 1 << 20;

const NO_TEXT = /* @__PURE__ */ new Source("");

/** Scans input that comes in pieces. Each call gives the tokens that no later text can change. */
export class TokenStream<T extends Token = Token> {
  readonly #setup: Setup;
  readonly #name: string | undefined;
  readonly #decoder: Decoder;
  readonly #log: ErrorLog;
  readonly #keptLength: number;

  /** Some earlier text, then all text that no token has taken yet but for `#latest`. It starts at `#start`. */
  #text = "";
  #latest = "";
  #start: Position;
  /** `#text` up to and including its first waiting unit. `#text` is joined of chunks, and reading it would copy them all. */
  #head = "";
  #state: SavedState;
  /** A high surrogate that waits for its other half. */
  #heldHalf = "";
  /** How a match stands at the end of `#text`, while it is all that is being waited for. */
  #openMatch: OpenMatch | undefined;
  #rescanCredit = FIRST_RESCANS;
  #lastChunkWasBytes = false;
  #hasEnded = false;
  #isTaking = false;
  /** After an exception some input may be unread, so every later call throws it again. */
  #failure: { error: unknown } | undefined;

  /** @internal */
  constructor(setup: Setup, options: StreamOptions | undefined, encodingOf?: EncodingOf) {
    this.#setup = setup;
    this.#keptLength = Math.max(LEAST_KEPT, lookbehindOf(setup.program, "stream"));
    this.#name = options?.name;
    this.#start = startPosition(options?.start);
    this.#state = setup.firstState;
    this.#decoder = new Decoder(options?.encoding, true, encodingOf);
    this.#log = new ErrorLog(setup.settings, NO_TEXT);
  }

  /** How many diagnostics there have been so far. */
  get errorCount(): number {
    return this.#log.count;
  }

  /** Adds input. Throws an `InputError` for binary data, or once a token is longer than `maxTokenLength`. */
  write(chunk: Chunk): TokenList<T> {
    return this.#take(chunk, false);
  }

  /** Ends the input, after a last chunk if one is given, and gives the remaining tokens. */
  end(chunk: Chunk = ""): TokenList<T> {
    return this.#take(chunk, true);
  }

  /** @internal A copy that goes on from where this stream stands, even if it has ended. It serves only streams of strings. */
  fork(): TokenStream<T> {
    const fork = this.#emptyFork();
    fork.#text = this.#text;
    fork.#latest = this.#latest;
    fork.#head = this.#head;
    fork.#state = this.#state;
    fork.#heldHalf = this.#heldHalf;
    fork.#openMatch = this.#openMatch;
    fork.#rescanCredit = this.#rescanCredit;
    return fork;
  }

  /** @internal A fork whose input stops right after the first `count` tokens that `end(chunk)` would give. */
  forkAfter(chunk: string, count = UNLIMITED): TokenStream<T> {
    const text = this.#text + this.#latest + this.#heldHalf + chunk;
    const input = { text, base: this.#start.offset, isFinal: true };
    const scan = new Scan(this.#setup, input, this.#state, undefined);
    run(scan, UNLIMITED, count);
    scan.out.clear();
    const fork = this.#emptyFork();
    fork.#text = text.slice(0, scan.position);
    fork.#state = new State(scan);
    return fork;
  }

  #emptyFork(): TokenStream<T> {
    return new TokenStream(this.#setup, { name: this.#name, start: this.#start });
  }

  #take(chunk: Chunk, isFinal: boolean): TokenList<T> {
    if (this.#isTaking) throw refusal("a hook or onError", "write to", "stream");
    if (this.#failure) throw this.#failure.error;
    if (this.#hasEnded) throw new Error("the stream has ended; make a new one with lexer.stream()");
    this.#isTaking = true;
    try {
      return this.#add(chunk, isFinal);
    } catch (error) {
      this.#failure = { error };
      throw error;
    } finally {
      this.#isTaking = false;
    }
  }

  #add(chunk: Chunk, isFinal: boolean): TokenList<T> {
    let added = this.#heldHalf + this.#decode(chunk, isFinal);
    this.#heldHalf = !isFinal && isHighSurrogate(added.charCodeAt(added.length - 1)) ? added.slice(-1) : "";
    if (this.#heldHalf) added = added.slice(0, -1);
    this.#hasEnded = isFinal;

    const waiting = this.#text.length + this.#latest.length - this.#state.position;
    const isOverLimit = waiting + added.length > this.#setup.settings.maxTokenLength;
    this.#rescanCredit += RESCANS_PER_UNIT * added.length;
    if (this.#openMatch && !isFinal) {
      const table = this.#setup.program.table!;
      const { state, generation } = this.#openMatch;
      // If the table has been emptied since, the token is scanned afresh.
      const isValid = generation === table.generation;
      this.#openMatch = isValid ? new Walker(table, added, false).walk(state, 0).openMatch : undefined;
      if (this.#openMatch && isOverLimit) throw this.#tokenTooLong();
    }
    const isDue =
      isFinal || isOverLimit || (added !== "" && !this.#openMatch && this.#rescanCredit >= waiting);
    if (!isDue) this.#latest += added.length < SHORTEST_JOINED ? detach(added) : added;
    if (isDue || this.#latest.length >= SHORTEST_JOINED) this.#joinLatest();
    if (isDue) return this.#scan(added, isFinal);
    return this.#listOf(NO_RECORDS, this.#sourceOf(""), this.#log.count);
  }

  #joinLatest(): void {
    if (this.#latest !== "") this.#text += detach(this.#latest);
    this.#latest = "";
  }

  #decode(chunk: Chunk, isFinal: boolean): string {
    const offset = this.#start.offset + this.#text.length + this.#latest.length + this.#heldHalf.length;
    const wasBytes = this.#lastChunkWasBytes;
    if (typeof chunk === "string") {
      if (chunk === "" && !isFinal) return "";
      this.#lastChunkWasBytes = false;
      return wasBytes ? this.#decoder.write(new Uint8Array(0), true, offset) + chunk : chunk;
    }
    if (!isBytes(chunk)) throw wrongType("a chunk", "a string or a Uint8Array", chunk);
    this.#lastChunkWasBytes = true;
    return this.#decoder.write(chunk, isFinal, offset);
  }

  #scan(added: string, isFinal: boolean): TokenList<T> {
    const source = this.#sourceOf(this.#text + added);
    const tokens = new TokenWriter();
    const errorsBefore = this.#log.count;
    this.#log.source = source;
    let taken = 0;
    do {
      const length = Math.max(PIECE_LENGTH, this.#text.length);
      const end = Math.min(added.length, taken + length + Number(splitsPair(added, taken + length)));
      tokens.shift = this.#start.offset - source.start.offset;
      this.#scanPiece(added.slice(taken, end), isFinal && end === added.length, tokens);
      taken = end;
    } while (taken < added.length);
    this.#log.source = NO_TEXT;

    if (this.#text.length - this.#state.position > this.#setup.settings.maxTokenLength && tokens.length === 0)
      throw this.#tokenTooLong();
    return this.#listOf(tokens.finish(), source, errorsBefore);
  }

  #scanPiece(piece: string, isFinal: boolean, tokens: TokenWriter): void {
    // Joining makes a copy, so that nothing which the stream keeps is a slice of its caller's text.
    const text = this.#text === "" ? detach(piece) : this.#text + piece;
    const input = {
      text,
      base: this.#start.offset,
      isFinal,
      decodingProblem: this.#decoder.problem,
      isTransient: true,
    };
    const scan = new Scan(this.#setup, input, this.#state, this.#log, tokens);
    run(scan);

    this.#rescanCredit -= Math.max(0, this.#text.length - scan.position);
    this.#openMatch = scan.openMatch;
    let cut = Math.max(0, scan.position - this.#keptLength);
    if (splitsPair(text, cut)) cut--;
    this.#start = advance(this.#start, text, cut);
    this.#text = cut > 0 ? compact(text.slice(cut)) : text;
    this.#state = new State(scan, scan.position - cut);
    this.#head = this.#text.slice(0, this.#state.position + 1);
  }

  #tokenTooLong(): InputError {
    const { line, column } = advance(this.#start, this.#head, this.#state.position);
    const message = `the token at line ${line}, column ${column} is longer than ${this.#setup.settings.maxTokenLength} characters; if that is intended, raise maxTokenLength`;
    return new InputError("token-too-long", message);
  }

  #sourceOf(text: string): Source {
    return new Source(text, { name: this.#name, start: this.#start });
  }

  #listOf(tokens: TokenRecords, source: Source, errorsBefore: number): TokenList<T> {
    const errors = this.#log.take(this.#hasEnded);
    const count = this.#log.count - errorsBefore;
    return new RecordedTokens(this.#setup.types, tokens, source, errors, count);
  }
}
