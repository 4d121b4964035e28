// Tells whether a word is a keyword. The word's first sixteen bytes, padded with SENTINEL, are hashed to the only
// entry that it could be and compared with it in one step. Nothing branches, because whether a word is a keyword is
// hard to predict.
import type { Keyword } from "../program/keywords.js";
import type { GroupBuilder } from "./builder.js";
import { callHost, elementAt, i32, memoryAt, v128 } from "./encoder.js";
import { byteAt, SENTINEL, unitAt, vectorAt, WIDE } from "./memory.js";
import { findPerfectHash } from "./perfect-hash.js";

export const KEY_LENGTH = 16;
export const CASE_BIT = 0x20;
/** In place of a type, where those bytes cannot tell, as for a long keyword or one beyond ASCII. */
export const UNSURE = 0xffff;

/** A word as the window holds it. `caseBit` is CASE_BIT for a letter that may have either case, and else 0. */
export interface Entry {
  readonly spelling: readonly { readonly byte: number; readonly caseBit: number }[];
  readonly type: number;
}

/** Writes the look-up of the token from `start` to `position`. It sets `scratch` to its type, or to `otherwise`. */
export type Lookup = (otherwise: number) => void;

export const isAsciiLetter = (code: number): boolean =>
  (code | CASE_BIT) >= 0x61 && (code | CASE_BIT) <= 0x7a;

function keyOf({ spelling }: Entry, folding: number): Uint8Array {
  const key = new Uint8Array(KEY_LENGTH).fill(SENTINEL);
  key.set(spelling.map(({ byte, caseBit }) => byte | caseBit | folding));
  return key;
}

function entryOf({ source, caseless, type }: Keyword): Entry {
  const bytes = source.split("", KEY_LENGTH).map((unit) => Math.min(WIDE, unit.charCodeAt(0)));
  const spelling = bytes.map((byte) => ({ byte, caseBit: caseless && isAsciiLetter(byte) ? CASE_BIT : 0 }));
  return { spelling, type: bytes.length < KEY_LENGTH && !bytes.includes(WIDE) ? type.id : UNSURE };
}

/** The hash takes each byte with `folding` set. Entries that it cannot tell apart become one. */
function hashEntries(all: readonly Entry[], folding: number) {
  const byKey = new Map<string, Entry>();
  for (const entry of all) {
    const spelling = entry.spelling.map(({ byte }) => ({ byte, caseBit: folding }));
    const key = spelling.map(({ byte }) => byte | folding).join();
    byKey.set(key, byKey.has(key) ? { spelling, type: UNSURE } : entry);
  }
  const entries = [...byKey.values()];
  const keys = entries.map((entry) => new Int32Array(keyOf(entry, folding).buffer));
  const headsOf = (lanes: number) => keys.map((key) => key.subarray(0, lanes));
  const lanes = [1, 2, 3].find((count) => new Set(headsOf(count).map(String)).size === keys.length) ?? 4;
  const hash = findPerfectHash(headsOf(lanes));

  // An empty slot holds a key that no token has: padding, then zeros.
  const types = new Uint16Array(2 ** (32 - hash.slotShift));
  const spellings = new Uint8Array(types.length * KEY_LENGTH);
  const caseBits = new Uint8Array(spellings.length);
  for (let at = 0; at < spellings.length; at += KEY_LENGTH) spellings[at] = SENTINEL;
  entries.forEach((entry, index) => {
    const slot = hash.slots[index]!;
    const bits = entry.spelling.map(({ caseBit }) => caseBit);
    spellings.set(keyOf(entry, 0), slot * KEY_LENGTH);
    caseBits.set(bits, slot * KEY_LENGTH);
    types[slot] = entry.type;
  });
  return { ...hash, types, spellings, caseBits };
}

/** Words beyond ASCII all look alike to the hash, so the first unit and the length spare most of them the call. */
function writeHostLookup(builder: GroupBuilder, otherwise: number): void {
  const { code, constants, keywords, modes, length, scratch, start, position } = builder;
  const casesOf = new Map(
    keywords.casesOfUnits.flatMap((cases) => cases.split("").map((unit) => [unit, cases])),
  );
  const lengthsByLowByte = new Int32Array(256);
  for (const { source } of keywords.rules)
    for (const unit of casesOf.get(source[0]!)!)
      lengthsByLowByte[unit.charCodeAt(0) & 0xff]! |= 1 << source.length;
  const first = i32.select(i32.eq(byteAt(start), WIDE), i32.and(unitAt(start), 0xff), byteAt(start));
  const mayBeKeyword = i32.and(i32.shr(constants.at(lengthsByLowByte, first), length), 1);
  code.set(scratch, otherwise);
  code.if(mayBeKeyword, () => code.set(scratch, callHost(modes[0]!, start, position, otherwise)));
}

/** `exceptions` are further words to find. There must be one of them, or a keyword. */
export function prepareLookup(builder: GroupBuilder, exceptions: readonly Entry[]): Lookup {
  const { code, constants, keywords, vector, length, scratch, start, position } = builder;
  const entries = [...exceptions, ...keywords.rules.map(entryOf)];
  const hasCaseless = entries.some(({ spelling }) => spelling.some(({ caseBit }) => caseBit));
  const hash = hashEntries(entries, hasCaseless ? CASE_BIT : 0);

  const padding = constants.add(new Uint8Array(2 * KEY_LENGTH).fill(SENTINEL, KEY_LENGTH));
  const missing = i32.select(i32.lt(length, KEY_LENGTH), i32.sub(KEY_LENGTH, length), 0);
  const products = hash.multipliers.map((multiplier, index) => {
    const lane = v128.lane32(vector, index);
    return i32.mul(hasCaseless ? i32.or(lane, 0x20202020) : lane, multiplier);
  });
  const factor = constants.at(hash.factors, i32.shr(scratch, hash.bucketShift));
  const inSlot = (keys: Uint8Array) => elementAt(KEY_LENGTH, constants.add(keys), scratch);
  const folded = hasCaseless ? v128.or(vector, inSlot(hash.caseBits)) : vector;
  const differs = v128.anyTrue(v128.xor(folded, inSlot(hash.spellings)));

  return (otherwise) => {
    code.set(length, i32.sub(position, start));
    code.set(vector, v128.or(vectorAt(start), memoryAt(16, padding, missing)));
    code.set(scratch, products.reduce(i32.add));
    code.set(scratch, i32.shr(i32.mul(scratch, factor), hash.slotShift));
    code.set(scratch, i32.select(differs, otherwise, constants.at(hash.types, scratch)));
    if (!hash.types.includes(UNSURE)) return;
    // A call in the path of every word costs some 4% even if it is never made. Scanning the word again leads to
    // its rule's action, whose look-up has no exceptions and asks `Keywords.find`.
    const isUnsure = i32.eq(scratch, UNSURE);
    if (exceptions.length > 0) code.jumpIf(isUnsure, "from start");
    else code.if(isUnsure, () => writeHostLookup(builder, otherwise));
  };
}
