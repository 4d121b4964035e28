import { warnOfUnknown } from "./ignored-options.js";
import { canonicalCase } from "./letter-case.js";
import { compact } from "./utf16.js";

/** Gives each distinct name one small integer. It can serve many files, and keeps none of their text alive. */
export class InternTable {
  readonly #ids = new Map<string, number>();
  /** @internal Not private, so that a deep comparison sees it. */
  readonly names: string[] = [];

  get size(): number {
    return this.names.length;
  }

  /** The name's number: 0 for the first name seen, 1 for the second, and so on. */
  intern(name: string): number {
    let id = this.#ids.get(name);
    if (id === undefined) {
      const copy = compact(name);
      id = this.names.push(copy) - 1;
      this.#ids.set(copy, id);
    }
    return id;
  }

  /** The name's number, if it has been interned. */
  idOf(name: string): number | undefined {
    return this.#ids.get(name);
  }

  nameOf(id: number): string {
    const name = this.names[id];
    if (name === undefined) throw new RangeError(`no name has the number ${id}`);
    return name;
  }
}

/** Keywords in nested scopes, for a parser that changes them as it goes. An inner scope hides the outer ones. */
export class KeywordTable<Value = string> {
  readonly #caseless: boolean;
  /** @internal Not private, so that a deep comparison sees it. */
  readonly words = new Map<string, Value | undefined>();
  /** For each open scope, what the words that it changed meant before. */
  readonly #undo: Map<string, Value | undefined>[] = [];

  constructor(words: Readonly<Record<string, Value>> = {}, options: { caseless?: boolean | undefined } = {}) {
    warnOfUnknown("a KeywordTable", options, ["caseless"]);
    this.#caseless = options.caseless ?? false;
    this.#setAll(words);
  }

  /** How many scopes are open. */
  get depth(): number {
    return this.#undo.length;
  }

  get(word: string): Value | undefined {
    return this.words.get(this.#keyOf(word));
  }

  /** Makes a word a keyword until the current scope ends. */
  set(word: string, value: Value): void {
    this.#change(word, value);
  }

  /** Makes a word an ordinary name until the current scope ends. */
  delete(word: string): void {
    this.#change(word, undefined);
  }

  /** Opens a scope with some keywords of its own. */
  enter(words: Readonly<Record<string, Value>> = {}): void {
    this.#undo.push(new Map());
    this.#setAll(words);
  }

  /** Closes the current scope and undoes its changes. */
  leave(): void {
    const undo = this.#undo.pop();
    if (!undo) throw new RangeError("leave() has no scope to close; call enter() first");
    for (const [key, value] of undo) this.words.set(key, value);
  }

  #setAll(words: Readonly<Record<string, Value>>): void {
    if (Symbol.iterator in words)
      throw new TypeError('keywords are given as an object of words and their values, as in { if: "If" }');
    for (const [word, value] of Object.entries(words)) this.set(word, value);
  }

  #change(word: string, value: Value | undefined): void {
    const key = compact(this.#keyOf(word));
    const undo = this.#undo.at(-1);
    if (undo && !undo.has(key)) undo.set(key, this.words.get(key));
    this.words.set(key, value);
  }

  #keyOf(word: string): string {
    return this.#caseless ? canonicalCase(word) : word;
  }
}
