import type { GScannerConfig } from "./config.js";
import type { Codec } from "./encoding.js";

/** A symbol. The object tells a value such as 0 or `undefined` from no binding. */
export interface Binding<T> {
  /** As it is shown to users. */
  readonly name: string;
  value: T;
}

const CAPITALS = /[A-Z\xc0-\xd6\xd8-\xde]/g;

// For these very characters `toLowerCase` adds 32, as GLib does; it leaves the other bytes as they are.
const fold = (byteString: string): string => byteString.toLowerCase();

/** The bit that a name of this length sets in a mask of lengths. */
const lengthBit = (length: number): number => 1 << (length & 31);

/** The scopes of one scanner. Names are kept as byte strings, lowered if case did not matter when they came. */
export class Symbols<T> {
  scopeId = 0;

  readonly #codec: Codec;
  readonly #scopes = new Map<number, Map<string, Binding<T>>>();
  // For each first byte, in either case, the lengths of the names ever added. They rule out most words,
  // which then need not be hashed.
  #lengthMasks: Int32Array | undefined;

  constructor(codec: Codec) {
    this.#codec = codec;
  }

  add(scopeId: number, name: string, value: T, config: GScannerConfig): void {
    const key = this.keyOf(name, config);
    const scope = this.#scopes.get(scopeId) ?? new Map<string, Binding<T>>();
    this.#scopes.set(scopeId, scope);
    // The key itself would not do as the name: lowering its bytes garbles UTF-8.
    const lowerLoneByte = (capital: string) =>
      capital.charCodeAt(0) <= this.#codec.highestLoneByte ? fold(capital) : capital;
    scope.set(key, { name: config.caseSensitive ? name : name.replace(CAPITALS, lowerLoneByte), value });
    this.#lengthMasks ??= new Int32Array(256);
    this.#lengthMasks[key.charCodeAt(0) | 0x20]! |= lengthBit(key.length);
  }

  remove(scopeId: number, key: string): void {
    this.#scopes.get(scopeId)?.delete(key);
  }

  /** Searches one scope. */
  findIn(scopeId: number, key: string): Binding<T> | undefined {
    return this.#scopes.get(scopeId)?.get(key);
  }

  /** Searches the current scope, and then scope 0 if the config says so. */
  find(key: string, config: GScannerConfig): Binding<T> | undefined {
    return this.findIn(this.scopeId, key) ?? (config.scope0Fallback ? this.findIn(0, key) : undefined);
  }

  /** False only if no scope binds a word like this. */
  mayHave(firstByte: number, length: number): boolean {
    return (
      this.#lengthMasks !== undefined && (this.#lengthMasks[firstByte | 0x20]! & lengthBit(length)) !== 0
    );
  }

  /** A copy, so that a visitor may change the scope. */
  bindingsOf(scopeId: number): Binding<T>[] {
    return [...(this.#scopes.get(scopeId)?.values() ?? [])];
  }

  /** The key of a name that a user gave. */
  keyOf(name: string, config: GScannerConfig): string {
    if (typeof name !== "string") throw new TypeError("a symbol's name must be a string");
    return keyOfBytes(this.#codec.toByteString(name), config);
  }
}

/** The key of a name that is a byte string already. */
export function keyOfBytes(byteString: string, config: GScannerConfig): string {
  return config.caseSensitive ? byteString : fold(byteString);
}
