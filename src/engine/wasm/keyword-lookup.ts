// A word's first sixteen bytes, padded with SENTINEL, are hashed to the only keyword that it could be and compared
// with it in one step. Nothing branches, because whether a word is a keyword is hard to predict.
import { isAsciiLetter } from "../../automaton/keywords.js";
import type { Rule } from "../../grammar/grammar.js";
import { type Expression, i32, v128 } from "./encoder.js";
import { BYTES, SENTINEL } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";
import { findPerfectHash } from "./perfect-hash.js";

const KEY_LENGTH = 16;
const CASE_BIT = 0x20;
/** The type of keywords that fill the key, which the runtime must compare in full. */
const TOO_LONG = 0xffff;

/** A function that writes the look-up of the token from `start` to `position`, and sets `previous` to its type. */
export function prepareLookup(
  builder: ModuleBuilder,
  keywords: readonly Rule[],
): (otherwise: number) => void {
  const { code, tables, vector, scratch, length } = builder;
  const hasCaseless = keywords.some(({ caseless }) => caseless);
  const bytesOf = (word: string) =>
    Uint8Array.from({ length: KEY_LENGTH }, (_, index) =>
      index < word.length ? word.charCodeAt(index) : SENTINEL,
    );
  const hashed = (rule: Rule) =>
    bytesOf(rule.source as string).map((byte) => (hasCaseless ? byte | CASE_BIT : byte));

  const byKey = new Map<string, Rule[]>();
  for (const rule of keywords)
    byKey.set(hashed(rule).join(), [...(byKey.get(hashed(rule).join()) ?? []), rule]);
  const groups = [...byKey.values()];
  const keys = groups.map(([rule]) => new Int32Array(hashed(rule!).buffer));
  const wordCount = [1, 2, 3, 4].find(
    (count) => new Set(keys.map((key) => key.subarray(0, count).join())).size === keys.length,
  )!;
  const hash = findPerfectHash(keys.map((key) => key.subarray(0, wordCount)));

  // An empty slot holds a key that no token has: padding, then zeros.
  const slotCount = 2 ** (32 - hash.slotShift);
  const spellings = Uint8Array.from({ length: slotCount * KEY_LENGTH }, (_, index) =>
    index % KEY_LENGTH === 0 ? SENTINEL : 0,
  );
  const caseBits = new Uint8Array(slotCount * KEY_LENGTH);
  const types = new Uint16Array(slotCount);
  groups.forEach((group, index) => {
    const rule = group[0]!;
    const slot = hash.slots[index]!;
    const needsRuntime = group.length > 1 || (rule.source as string).length >= KEY_LENGTH;
    const spelling = bytesOf(rule.source as string);
    const ignored = spelling.map((byte) =>
      hasCaseless && (needsRuntime || (rule.caseless && isAsciiLetter(byte))) ? CASE_BIT : 0,
    );
    spellings.set(
      spelling.map((byte, at) => byte | ignored[at]!),
      slot * KEY_LENGTH,
    );
    caseBits.set(ignored, slot * KEY_LENGTH);
    types[slot] = needsRuntime ? TOO_LONG : rule.type.id;
  });

  const padding = tables.add(
    Uint8Array.from({ length: 2 * KEY_LENGTH }, (_, index) => (index < KEY_LENGTH ? 0 : SENTINEL)),
  );
  const displacements = tables.add(hash.displacements);
  const [spellingTable, typeTable] = [tables.add(spellings), tables.add(types)];
  const caseTable = hasCaseless ? tables.add(caseBits) : 0;

  return (otherwise) => {
    code.set(length, i32.sub(builder.position, builder.start));
    const missing = i32.select(i32.sub(KEY_LENGTH, length), 0, i32.lt(length, KEY_LENGTH));
    code.set(vector, v128.or(v128.load(BYTES, builder.start), v128.load(padding, missing)));
    const word = (lane: number) =>
      hasCaseless ? i32.or(v128.lane32(vector, lane), 0x20202020) : v128.lane32(vector, lane);
    code.set(
      scratch,
      hash.multipliers
        .map((factor, lane) => i32.mul(word(lane), factor))
        .reduce((a: Expression, b) => i32.add(a, b)),
    );
    const displacement = i32.load(displacements, i32.shl(i32.shr(scratch, hash.bucketShift), 2));
    code.set(scratch, i32.shr(i32.mul(scratch, displacement), hash.slotShift));
    const entry = i32.shl(scratch, 4);
    const folded = hasCaseless ? v128.or(vector, v128.load(caseTable, entry)) : vector;
    const differs = v128.anyTrue(v128.xor(folded, v128.load(spellingTable, entry)));
    code.set(scratch, i32.select(otherwise, i32.load16(typeTable, i32.shl(scratch, 1)), differs));
    if (types.includes(TOO_LONG)) code.jumpIf(i32.eq(scratch, TOO_LONG), "stop");
    code.set(builder.previous, scratch);
  };
}
