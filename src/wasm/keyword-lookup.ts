// Tells whether a word is a keyword. For short ASCII keywords, the word's first sixteen bytes, padded
// with SENTINEL, are hashed to the only keyword that it could be and compared with it in one step. Nothing branches,
// because whether a word is a keyword is hard to predict. For the few others, the module asks `Keywords.find`.
import type { Keywords } from "../program/keywords.js";
import { callHost, elementAt, i32, memoryAt, v128 } from "./encoder.js";
import { byteAt, SENTINEL, vectorAt, WIDE } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";
import { findPerfectHash } from "./perfect-hash.js";

export const KEY_LENGTH = 16;
export const CASE_BIT = 0x20;
/** The type of a word that the interpreter must scan again from its start. */
export const SCAN_AGAIN = 0xffff;

/** A short ASCII word with its type. `caseBits` has CASE_BIT for each letter that may have either case. */
export interface Entry {
  readonly spelling: readonly number[];
  readonly caseBits: readonly number[];
  readonly type: number;
}

/** Writes the look-up of the token from `start` to `position`. It sets `scratch` to its type, or to `otherwise`. */
export type Lookup = (otherwise: number) => void;

export const isAsciiLetter = (code: number): boolean =>
  (code | CASE_BIT) >= 0x61 && (code | CASE_BIT) <= 0x7a;

const padded = (bytes: readonly number[]): Uint8Array => {
  const key = new Uint8Array(KEY_LENGTH).fill(SENTINEL);
  key.set(bytes);
  return key;
};

/** `keywords` has each entry under its key, in which CASE_BIT is set throughout if `hasCaseless`. */
function prepareShortLookup(
  builder: ModuleBuilder,
  keywords: readonly (readonly [key: Int32Array, entry: Entry])[],
  hasCaseless: boolean,
): Lookup {
  const { code, constants, vector, scratch, length } = builder;
  const wordCount = [1, 2, 3, 4].find(
    (count) => new Set(keywords.map(([key]) => key.subarray(0, count).join())).size === keywords.length,
  )!;
  const hash = findPerfectHash(keywords.map(([key]) => key.subarray(0, wordCount)));

  // An empty slot holds a key that no token has: padding, then zeros.
  const slotCount = 2 ** (32 - hash.slotShift);
  const spellings = new Uint8Array(slotCount * KEY_LENGTH);
  for (let slot = 0; slot < slotCount; slot++) spellings[slot * KEY_LENGTH] = SENTINEL;
  const caseBits = new Uint8Array(slotCount * KEY_LENGTH);
  const types = new Uint16Array(slotCount);
  keywords.forEach(([, entry], index) => {
    const slot = hash.slots[index]!;
    spellings.set(padded(entry.spelling.map((byte, at) => byte | entry.caseBits[at]!)), slot * KEY_LENGTH);
    caseBits.set(entry.caseBits, slot * KEY_LENGTH);
    types[slot] = entry.type;
  });

  const padding = constants.add(new Uint8Array(2 * KEY_LENGTH).fill(SENTINEL, KEY_LENGTH));
  const missing = i32.select(i32.lt(length, KEY_LENGTH), i32.sub(KEY_LENGTH, length), 0);
  const word = v128.or(vectorAt(builder.start), memoryAt(16, padding, missing));
  const lane = (index: number) =>
    hasCaseless ? i32.or(v128.lane32(vector, index), 0x20202020) : v128.lane32(vector, index);
  const sum = hash.multipliers.map((factor, index) => i32.mul(lane(index), factor)).reduce(i32.add);
  const displacement = constants.at(hash.displacements, i32.shr(scratch, hash.bucketShift));
  const inSlot = (keys: Uint8Array) => elementAt(KEY_LENGTH, constants.add(keys), scratch);
  const differs = v128.anyTrue(
    v128.xor(hasCaseless ? v128.or(vector, inSlot(caseBits)) : vector, inSlot(spellings)),
  );

  return (otherwise) => {
    code.set(vector, word);
    code.set(scratch, sum);
    code.set(scratch, i32.shr(i32.mul(scratch, displacement), hash.slotShift));
    code.set(scratch, i32.select(differs, otherwise, constants.at(types, scratch)));
    if (types.includes(SCAN_AGAIN)) code.jumpIf(i32.eq(scratch, SCAN_AGAIN), "from start");
  };
}

/** `exceptions` are further words to find, which go before the keywords. */
export function prepareLookup(
  builder: ModuleBuilder,
  keywords: Keywords,
  exceptions: readonly Entry[],
): Lookup {
  const { code, length, scratch, start } = builder;
  const hasCaseless =
    keywords.rules.some(({ caseless }) => caseless) ||
    exceptions.some(({ caseBits }) => caseBits.includes(CASE_BIT));
  const keyOf = (spelling: readonly number[]) =>
    new Int32Array(padded(spelling).map((byte) => (hasCaseless ? byte | CASE_BIT : byte)).buffer);
  const short = new Map<string, [Int32Array, Entry]>();
  for (const entry of exceptions) {
    const { spelling } = entry;
    const key = keyOf(spelling);
    // Words that differ only in case share a slot, so the interpreter has to tell them apart.
    const shared = { spelling, caseBits: spelling.map(() => CASE_BIT), type: SCAN_AGAIN };
    short.set(key.join(), [key, short.has(key.join()) ? shared : entry]);
  }

  // One bit for the length, modulo 32, of each keyword that the short look-up leaves out.
  let otherLengths = 0;
  let otherStartsAreWide = true;
  for (const { source: word, caseless, type } of keywords.rules) {
    const spelling = Array.from(word, (character) => character.charCodeAt(0));
    const key = word.length < KEY_LENGTH && /^[!-~]+$/.test(word) ? keyOf(spelling) : undefined;
    if (key && !short.has(key.join())) {
      const caseBits = spelling.map((byte) => (caseless && isAsciiLetter(byte) ? CASE_BIT : 0));
      short.set(key.join(), [key, { spelling, caseBits, type: type.id }]);
    } else {
      otherLengths |= 1 << word.length;
      otherStartsAreWide &&= spelling[0]! >= WIDE;
    }
  }
  const lookUpShort = short.size > 0 && prepareShortLookup(builder, [...short.values()], hasCaseless);
  const number = builder.keywordSets.push(keywords) - 1;

  return (otherwise) => {
    code.set(length, i32.sub(builder.position, start));
    if (lookUpShort) lookUpShort(otherwise);
    else code.set(scratch, otherwise);
    if (otherLengths === 0) return;
    const mayStartOther = otherStartsAreWide ? i32.eq(byteAt(start), WIDE) : 1;
    code.if(i32.and(i32.shr(otherLengths, length), mayStartOther), () =>
      code.set(scratch, callHost(number, start, builder.position, scratch)),
    );
  };
}
