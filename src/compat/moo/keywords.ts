import type { TypeMapper } from "./types.js";

/** The types that each function made by `keywords` can give. */
export const typesOfMapper = new WeakMap<object, readonly string[]>();

/** Makes a `type` function that gives these words their own types, and leaves other text to its rule. */
export function keywords(wordsByType: { [type: string]: string | string[] }): TypeMapper {
  const typeOfWord = new Map<string, string>();
  // For each first character (modulo 128), a bit for each length (modulo 32) that a keyword has. This rules out most
  // names without a look-up in the map.
  const lengths = new Int32Array(128);
  for (const type of Object.getOwnPropertyNames(wordsByType)) {
    for (const word of [wordsByType[type]].flat()) {
      if (typeof word !== "string") throw new Error(`keyword must be string (in keyword '${type}')`);
      typeOfWord.set(word, type);
      lengths[word.charCodeAt(0) & 0x7f]! |= 1 << word.length;
    }
  }
  const mapper = (text: string) =>
    typeof text === "string" && (lengths[text.charCodeAt(0) & 0x7f]! >> text.length) & 1
      ? typeOfWord.get(text)
      : undefined;
  typesOfMapper.set(mapper, [...new Set(typeOfWord.values())]);
  return mapper as TypeMapper;
}
