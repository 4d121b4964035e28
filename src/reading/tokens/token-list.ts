import type { Category } from "../../definition/definition.js";
import { FIELD_MASK, LONG, type TokenRecords, TYPE_BITS, wordsOf } from "../../program/token-records.js";
import type { TokenType } from "../../program/token-types.js";
import type { Diagnostic } from "../../text/diagnostic.js";
import { lastAtMost } from "../../text/search.js";
import type { Source } from "../source.js";
import { showInConsole } from "./inspect.js";
import { SourceToken, type Token } from "./token.js";

const MOST_INSPECTED = 100;

/** Tokens in order. Only `at` and iteration make objects; the other methods read compact records. */
export abstract class TokenList<T extends Token = Token> implements Iterable<T> {
  abstract readonly length: number;
  abstract readonly source: Source;
  /** The diagnostics, up to `maxErrors`. */
  abstract readonly errors: readonly Diagnostic[];
  /** How many diagnostics there were, kept or not. */
  abstract readonly errorCount: number;

  /** Throws a RangeError, as do `endAt`, `kindAt` and `categoryAt`, for an index that has no token. */
  abstract startAt(index: number): number;
  abstract endAt(index: number): number;
  /** @internal */
  abstract typeAt(index: number): TokenType;
  /** @internal */
  abstract tokenAt(index: number): T;

  /** The token at an index; a negative one counts from the end. */
  at(index: number): T | undefined {
    const place = index < 0 ? Math.trunc(index) + this.length : Math.trunc(index);
    return place >= 0 && place < this.length ? this.tokenAt(place) : undefined;
  }

  kindAt(index: number): T["kind"] {
    return this.typeAt(index).kind;
  }

  categoryAt(index: number): Category | undefined {
    return this.typeAt(index).category;
  }

  /** The index of the token that holds the character at `offset`, or -1 if none does. */
  indexAt(offset: number): number {
    const index = this.indexFrom(offset);
    return index < this.length && this.startAt(index) <= offset ? index : -1;
  }

  /** The index of the first token that ends after `offset`, or `length` if none does. */
  indexFrom(offset: number): number {
    return lastAtMost(this.length, (index) => this.endAt(index), offset) + 1;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new TokenIterator(this);
  }

  toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  static readonly shown = /* @__PURE__ */ showInConsole<TokenList>(this, (list, inspect, options) => {
    const shown = Array.from({ length: Math.min(list.length, MOST_INSPECTED) }, (_, at) => list.tokenAt(at));
    return `TokenList(${list.length}) ${inspect(shown, options)}${list.length > MOST_INSPECTED ? " \u2026" : ""}`;
  });
}

/** A class, since a generator is several times as slow. */
class TokenIterator<T extends Token> implements IterableIterator<T> {
  #index = 0;
  readonly #list: TokenList<T>;

  constructor(list: TokenList<T>) {
    this.#list = list;
  }

  next(): IteratorResult<T> {
    const done = this.#index >= this.#list.length;
    return { done, value: done ? undefined : this.#list.tokenAt(this.#index++) } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function checkIndex(index: number, length: number): number {
  if (index >>> 0 === index && index < length) return index;
  throw new RangeError(`there is no token at index ${index}; the list has ${length}`);
}

/** Tokens whose records count from the start of `source`. */
export class RecordedTokens<T extends Token> extends TokenList<T> {
  readonly length: number;

  constructor(
    // These two are not private, so that a deep comparison of two lists sees their tokens.
    readonly types: readonly TokenType[],
    readonly records: TokenRecords,
    readonly source: Source,
    readonly errors: readonly Diagnostic[],
    readonly errorCount: number,
  ) {
    super();
    this.length = records.length;
  }

  startAt(index: number): number {
    return this.source.start.offset + this.records.startAt(checkIndex(index, this.length));
  }

  endAt(index: number): number {
    return this.source.start.offset + this.records.endAt(checkIndex(index, this.length));
  }

  typeAt(index: number): TokenType {
    return this.types[this.records.typeAt(checkIndex(index, this.length))]!;
  }

  tokenAt(index: number): T {
    const { records } = this;
    return tokenOf(this.types, records, index, records.at(index), this.source) as T;
  }
}

/** The token at an index, whose record the caller has read already. */
export function tokenOf(
  types: readonly TokenType[],
  records: TokenRecords,
  index: number,
  record: number,
  source: Source,
): Token {
  // V8 inlines only so much code into a user's loop, so this takes the record apart without further calls.
  const words = wordsOf(record);
  const from = words[0]!;
  const type = types[words[1]! & FIELD_MASK]!;
  const length = (words[1]! >> TYPE_BITS) & FIELD_MASK;
  const to = from + (length === LONG ? records.longLengths!.get(index)! : length);
  const { offset } = source.start;
  // OWN_TEXT_BIT is the sign.
  const text = (words[1]! > 0 && type.text) || source.text.slice(from, to);
  return new SourceToken(type, offset + from, offset + to, text, source);
}
