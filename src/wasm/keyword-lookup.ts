// Tells whether a word is a keyword. For short ASCII keywords, the word's first sixteen bytes, padded
// with SENTINEL, are hashed to the only keyword that it could be and compared with it in one step. Nothing branches,
// because whether a word is a keyword is hard to predict. For the few others, the module asks `Keywords.find`.
import { callHost, elementAt, i32, memoryAt, v128 } from "./encoder.js";
import { byteAt, SENTINEL, unitAt, vectorAt, WIDE } from "./memory.js";
import type { GroupBuilder } from "./mode-group.js";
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

function padded(bytes: readonly number[]): Uint8Array {
  const key = new Uint8Array(KEY_LENGTH).fill(SENTINEL);
  key.set(bytes);
  return key;
}

/** If `hasCaseless`, the hash takes every byte with CASE_BIT, so no two entries may differ in that bit alone. */
function prepareShortLookup(builder: GroupBuilder, entries: readonly Entry[], hasCaseless: boolean): Lookup {
  const { code, constants, vector, scratch, length } = builder;
  const folding = hasCaseless ? 0x20202020 : 0;
  const keys = entries.map(({ spelling }) =>
    new Int32Array(padded(spelling).buffer).map((lane) => lane | folding),
  );
  const headsOf = (lanes: number) => keys.map((key) => key.subarray(0, lanes));
  const laneCount = [1, 2, 3].find((lanes) => new Set(headsOf(lanes).map(String)).size === keys.length) ?? 4;
  const hash = findPerfectHash(headsOf(laneCount));

  // An empty slot holds a key that no token has: padding, then zeros.
  const types = new Uint16Array(2 ** (32 - hash.slotShift));
  const spellings = new Uint8Array(types.length * KEY_LENGTH);
  const caseBits = new Uint8Array(spellings.length);
  for (let at = 0; at < spellings.length; at += KEY_LENGTH) spellings[at] = SENTINEL;
  entries.forEach((entry, index) => {
    const slot = hash.slots[index]!;
    spellings.set(padded(entry.spelling.map((byte, at) => byte | entry.caseBits[at]!)), slot * KEY_LENGTH);
    caseBits.set(entry.caseBits, slot * KEY_LENGTH);
    types[slot] = entry.type;
  });

  const padding = constants.add(new Uint8Array(2 * KEY_LENGTH).fill(SENTINEL, KEY_LENGTH));
  const missing = i32.select(i32.lt(length, KEY_LENGTH), i32.sub(KEY_LENGTH, length), 0);
  const word = v128.or(vectorAt(builder.start), memoryAt(16, padding, missing));
  const lane = (index: number) =>
    hasCaseless ? i32.or(v128.lane32(vector, index), folding) : v128.lane32(vector, index);
  const sum = hash.multipliers.map((by, index) => i32.mul(lane(index), by)).reduce(i32.add);
  const factor = constants.at(hash.factors, i32.shr(scratch, hash.bucketShift));
  const inSlot = (keys: Uint8Array) => elementAt(KEY_LENGTH, constants.add(keys), scratch);
  const folded = hasCaseless ? v128.or(vector, inSlot(caseBits)) : vector;
  const differs = v128.anyTrue(v128.xor(folded, inSlot(spellings)));

  return (otherwise) => {
    code.set(vector, word);
    code.set(scratch, sum);
    code.set(scratch, i32.shr(i32.mul(scratch, factor), hash.slotShift));
    code.set(scratch, i32.select(differs, otherwise, constants.at(types, scratch)));
    if (types.includes(SCAN_AGAIN)) code.jumpIf(i32.eq(scratch, SCAN_AGAIN), "from start");
  };
}

/** `exceptions` are further words to find, which go before the keywords. */
export function prepareLookup(builder: GroupBuilder, exceptions: readonly Entry[]): Lookup {
  const { code, constants, keywords, length, scratch, start, position } = builder;
  const hasCaseless =
    keywords.rules.some(({ caseless }) => caseless) ||
    exceptions.some(({ caseBits }) => caseBits.includes(CASE_BIT));
  const folding = hasCaseless ? CASE_BIT : 0;
  const keyOf = (spelling: readonly number[]) => spelling.map((byte) => byte | folding).join();
  const short = new Map<string, Entry>();
  const addShort = (entry: Entry) => {
    const key = keyOf(entry.spelling);
    // Words that share a slot are scanned again, which ends in the look-up that has no exceptions.
    const isShared = short.has(key);
    short.set(
      key,
      isShared ? { ...entry, caseBits: entry.caseBits.map(() => folding), type: SCAN_AGAIN } : entry,
    );
  };
  exceptions.forEach(addShort);

  // For the keywords that the short look-up leaves out: by the first unit, one bit for each length, modulo 32.
  // All units beyond ASCII share the upper half.
  const otherLengths = new Int32Array(2 * WIDE);
  for (const { source: word, caseless, type } of keywords.rules) {
    const spelling = Array.from(word, (character) => character.charCodeAt(0));
    if (
      word.length < KEY_LENGTH &&
      /^[!-~]+$/.test(word) &&
      (exceptions.length > 0 || !short.has(keyOf(spelling)))
    ) {
      const caseBits = spelling.map((byte) => (caseless && isAsciiLetter(byte) ? CASE_BIT : 0));
      addShort({ spelling, caseBits, type: type.id });
    } else {
      for (const unit of keywords.casesOfUnits.find((cases) => cases.includes(spelling[0]!))!)
        otherLengths[unit < WIDE ? unit : WIDE | (unit & 0x7f)]! |= 1 << word.length;
    }
  }
  const lookUpShort = short.size > 0 && prepareShortLookup(builder, [...short.values()], hasCaseless);
  const set = builder.keywordSets.push(keywords) - 1;

  return (otherwise) => {
    code.set(length, i32.sub(position, start));
    if (lookUpShort) lookUpShort(otherwise);
    else code.set(scratch, otherwise);
    if (!otherLengths.some(Boolean)) return;
    const lowBits = i32.select(i32.eq(byteAt(start), WIDE), i32.and(unitAt(start), 0x7f), 0);
    const first = otherLengths.subarray(WIDE).some(Boolean) ? i32.or(byteAt(start), lowBits) : byteAt(start);
    const mayBeOther = i32.and(i32.shr(constants.at(otherLengths, first), length), 1);
    code.if(mayBeOther, () => code.set(scratch, callHost(set, start, position, scratch)));
  };
}
