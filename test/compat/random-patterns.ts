// Patterns and texts over a few characters, so that rules overlap often.
import { allScans } from "../../src/compat/shared/scans.js";

export const WORDS = [
  "a",
  "b",
  "c",
  "ab",
  "abc",
  "ba",
  "aa",
  " ",
  "-",
  "a-",
  "\n",
  "\r\n",
  "é",
  "😀",
  ".",
  "A",
];

const ATOMS =
  String.raw`a a a b b c A \x20 - é 😀 \n \r . \w \W \s \S \d [ab] [a-c] [a-c] [^a] [^\n] [^b\r\n] [^] [\s\S] [\w\W] [^\S\n] [\u0080-\uffff]`.split(
    " ",
  );
const QUANTIFIERS = ["+", "+", "+?", "*", "*?", "?", "{2}", "{1,2}"];
const PIECES = [...WORDS, "a", "a", "b", "b", "c", "1", "\r", "\u2028", "Ā"];

export const chooser = (random) => ({
  pick: (items) => items[random(items.length)],
  oneIn: (count) => random(count) === 0,
  /** Now and then a `String` object in place of the string. */
  boxed: (text) => (random(10) === 0 ? Object(text) : text),
  some: (most, make) => Array.from({ length: 1 + random(most) }, make),
});

export function randomText(random, mostPieces) {
  const { pick, some } = chooser(random);
  return some(mostPieces, () => pick(PIECES)).join("");
}

/** The originals' RegExps may take exponential time over a repeated group, so such a pattern gets only short texts. */
export const repeatsGroup = (pattern) => /\)[*+]/.test(pattern?.source ?? "");
export const FEW_PIECES = 10;

/** With `takesText`, the pattern starts with a character that it must match. */
export function randomSource(random, { anchors = false, captures = false, takesText = false }) {
  const { pick, oneIn, some } = chooser(random);
  const sequence = (depth) => some(2, () => term(depth)).join("");
  const choice = (depth) => some(2, () => sequence(depth)).join("|");
  function term(depth) {
    if (depth < 2 && oneIn(9)) return `(?${pick(["=", "!", "=", "!", "<=", "<!"])}${choice(depth + 1)})`;
    if (oneIn(16)) return pick(anchors ? ["\\b", "^", "$"] : ["\\b", "\\B"]);
    const atom = depth < 2 && oneIn(6) ? `(?:${choice(depth + 1)})` : pick(ATOMS);
    return oneIn(3) ? atom + pick(QUANTIFIERS) : atom;
  }
  if (captures && oneIn(12)) return `(${pick(ATOMS)}${pick(["", "+"])})${term(1)}\\1`;
  if (!takesText && oneIn(6)) return choice(0);
  return `${pick(ATOMS)}${pick(["", "+"])}${oneIn(3) ? "" : sequence(0)}`;
}

/** A result, or what was thrown. The wording of a TypeError is the host's, and no part of a library's behaviour. */
export function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return { thrown: error instanceof TypeError ? "TypeError" : error.message };
  }
}

/** Runs a comparison for some seeds on one engine, and adds up its counts. */
export function compareSeeds(compare, first, count, engine, hasBusyCallbacks = false) {
  const { options } = allScans;
  allScans.options = { ...options, engine };
  try {
    let sum = 0;
    for (let seed = first; seed < first + count; seed++) sum += compare(seed, hasBusyCallbacks);
    return sum;
  } finally {
    allScans.options = options;
  }
}
