import { Decoder, type EncodingOf } from "../../decoding/decoder.js";
import { endsToken } from "../../program/table.js";
import { NO_RECORDS, type TokenRecords } from "../../program/token-records.js";
import { TokenWriter } from "../../program/token-writer.js";
import { ErrorLog } from "../../scan/error-log.js";
import { pieceOf } from "../../scan/input.js";
import { run } from "../../scan/loop.js";
import type { StreamOptions } from "../../scan/options.js";
import { refusal } from "../../scan/reentry.js";
import { Scan, type Setup } from "../../scan/scan.js";
import { type SavedState, State } from "../../scan/state.js";
import { type OpenMatch, UNLIMITED, Walker } from "../../scan/walker.js";
import { isBytes, wrongType } from "../../text/arguments.js";
import type { Diagnostic } from "../../text/diagnostic.js";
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
const FIRST_RESCANS = 1_048_576;

const NO_TEXT = /* @__PURE__ */ new Source("");

const whileBusy = () => refusal("a hook or onError", "write to", "stream");
const afterEnd = () => new Error("the stream has ended; make a new one with lexer.stream()");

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
  #isNoticeGiven = false;
  /** How a match stands at the end of `#text`, while it is all that is being waited for. */
  #openMatch: OpenMatch | undefined;
  #rescanCredit = FIRST_RESCANS;
  #lastChunkWasBytes = false;
  /** Gives what a call must throw now. After an exception some input may be unread, so every later call throws it again. */
  #refusal: (() => unknown) | undefined;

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
    const fork = this.#forkAt(this.#text, this.#state);
    fork.#latest = this.#latest;
    fork.#head = this.#head;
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
    return this.#forkAt(text.slice(0, scan.position), new State(scan));
  }

  #forkAt(text: string, state: SavedState): TokenStream<T> {
    const fork = new TokenStream<T>(this.#setup, { name: this.#name, start: this.#start });
    fork.#text = text;
    fork.#state = state;
    return fork;
  }

  #take(chunk: Chunk, isFinal: boolean): TokenList<T> {
    if (this.#refusal) throw this.#refusal();
    this.#refusal = whileBusy;
    try {
      const list = this.#add(chunk, isFinal);
      this.#refusal = isFinal ? afterEnd : undefined;
      return list;
    } catch (error) {
      this.#refusal = () => error;
      throw error;
    }
  }

  #add(chunk: Chunk, isFinal: boolean): TokenList<T> {
    let added = this.#heldHalf + this.#decode(chunk, isFinal);
    this.#heldHalf = !isFinal && isHighSurrogate(added.charCodeAt(added.length - 1)) ? added.slice(-1) : "";
    if (this.#heldHalf) added = added.slice(0, -1);

    const waiting = this.#text.length + this.#latest.length - this.#state.position;
    const isOverLimit = waiting + added.length > this.#setup.settings.maxTokenLength;
    this.#rescanCredit += RESCANS_PER_UNIT * added.length;
    if (this.#openMatch && !isFinal) {
      const table = this.#setup.program.table!;
      const { state, generation } = this.#openMatch;
      // If the table has been emptied since, the token is scanned afresh.
      const isValid = generation === table.generation;
      this.#openMatch = isValid ? new Walker(table, added, endsToken).walk(state, 0).openMatch : undefined;
      if (this.#openMatch && isOverLimit) throw this.#tokenTooLong();
    }
    const isDue =
      isFinal || isOverLimit || (added !== "" && !this.#openMatch && this.#rescanCredit >= waiting);
    if (!isDue) this.#latest += added.length < SHORTEST_JOINED ? detach(added) : added;
    if (this.#latest.length >= (isDue ? 1 : SHORTEST_JOINED)) {
      this.#text += detach(this.#latest);
      this.#latest = "";
    }

    const errorsBefore = this.#log.count;
    const source = new Source(isDue ? this.#text + added : "", { name: this.#name, start: this.#start });
    const tokens = isDue ? this.#scan(source, added, isFinal) : NO_RECORDS;
    const errors = this.#takeErrors(isFinal);
    return new RecordedTokens(this.#setup.types, tokens, source, errors, this.#log.count - errorsBefore);
  }

  /** A notice for warnings alone waits for the end, since an error may yet come. */
  #takeErrors(isFinal: boolean): Diagnostic[] {
    const { kept, notice } = this.#log;
    const errors = kept.length > 0 ? kept.splice(0) : [];
    if (!notice || this.#isNoticeGiven || !(isFinal || notice.severity === "error")) return errors;
    this.#isNoticeGiven = true;
    return [...errors, notice];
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

  /** `source` holds `#text` and then `added`. */
  #scan(source: Source, added: string, isFinal: boolean): TokenRecords {
    const tokens = new TokenWriter();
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
    return tokens.finish();
  }

  #scanPiece(piece: string, isFinal: boolean, tokens: TokenWriter): void {
    // Joining makes a copy, so that nothing which the stream keeps is a slice of its caller's text.
    const text = this.#text === "" ? detach(piece) : this.#text + piece;
    const { problem } = this.#decoder;
    const input = pieceOf(text, this.#start.offset, isFinal, problem);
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
}
