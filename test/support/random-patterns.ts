// Single rules of the sorts that whole random grammars seldom reach, each against the host's RegExp as it was written.
import { deepStrictEqual, ok } from "node:assert";
import { DefinitionError, defineLexer } from "lexwright";
import { soup } from "./lexers.js";
import { assertOneAnswer } from "./readings.js";

const words = (text) => text.raw[0].split(" ");
const pick = (random, items) => items[random(items.length)];

const QUANTIFIERS = words`* + ? ? *? +? ?? {2} {0,2} {1,2}?`;
/** Marks the far end of a lookaround, which like the end of a token never lies inside a pair. */
const FAR_END = "¤";
const NO_SPLIT = String.raw`(?!(?<=[\ud800-\udbff])[\udc00-\udfff])`;

/** `shapes` lists what may be built of smaller sources, where `@` is one of those and `#` a quantifier. */
function sourceOf(random, atoms, shapes, depth) {
  let groups = 0;
  const build = (left) =>
    left === 0 || random(5) === 0
      ? `(?:${pick(random, atoms)})`
      : pick(random, shapes).replace(/[@#]/g, (mark) =>
          mark === "@" ? build(left - 1) : pick(random, QUANTIFIERS),
        );
  const source = build(depth).replace(/\(%/g, () =>
    pick(random, [`(?<n${++groups}>`, `(?<\\u006e${groups}>`]),
  );
  return source.replaceAll("\\%", () => {
    const group = 1 + random(Math.max(1, groups));
    return groups === 0 ? "" : pick(random, [`(?:\\${group})`, `\\k<n${group}>`, `\\k<\\u{6e}${group}>`]);
  });
}

const REGULAR = words`@@ @@ @@@ (?:@|@) (?:@|@) (?:@)#`;
const LOOKAHEADS = words`(?=@@¤) (?!@@¤)`;
const IRREGULAR = [...LOOKAHEADS, ...words`(?<=¤@@) (?<!¤@@) (%@)@\% (%@)\% (%@)\%`];

const regExpOf = (source, flags = "") => new RegExp(source.replaceAll(FAR_END, ""), flags);

function endAt(sticky, text, start) {
  sticky.lastIndex = start;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

/** `hostEnd` gives the end of the rule's token at an offset, or -1. The rule has a hook, so that it may be empty. */
function assertMatches(random, rule, characters, hostEnd) {
  const Tested = { ...rule, after: ["Mark"], scan() {} };
  const lexer = defineLexer({ prefer: "first", rules: { Tested, Mark: "!", Other: /[^!]/ } });
  let matches = 0;
  for (let round = 0; round < 40; round++) {
    const text = `!${soup(random, characters, 1 + random(7))}`;
    const token = lexer.tokenize(text).at(1);
    const end = token?.kind === "Tested" ? token.end : -1;
    const written = `${rule.match} ${rule.followedBy ?? ""} on ${JSON.stringify(text)}`;
    deepStrictEqual(end, hostEnd(text, 1), written);
    if (
      end > 1 &&
      matches++ === 0 &&
      random(8) === 0 &&
      lexer.program.rules[1].host?.lookbehindLength !== Infinity
    )
      assertOneAnswer(lexer, text + text);
  }
  return matches;
}

const HALVES = words`\ud83d \ud83d [\ud83d\ud835] [a\ud800-\udbff] \ude00 \ude01 [\udc00-\udfff] [\udcb3-\ude00] [b\ude01-\uffff] a b`;
const BETWEEN_HALVES = words`\b \B $ ^ (?![\udc00-\udfff]) (?=\ude00) (?<=¤\ud83d) (?<!¤[\ud800-\udbff])`;

/** Halves of surrogate pairs anywhere in a pattern. Each check gives how many texts had a match. */
export function checkHalves(random) {
  const shapes = random(3) === 0 ? [...REGULAR, ...REGULAR, ...IRREGULAR] : REGULAR;
  const source = sourceOf(random, [...HALVES, ...HALVES, ...BETWEEN_HALVES], shapes, 1 + random(3));
  const host = new RegExp(source.replaceAll(FAR_END, NO_SPLIT) + NO_SPLIT, "y");
  const characters = [..."😀😀😀😁😁𝒳aab", "\ud83d", "\ude00"];
  return assertMatches(random, { match: regExpOf(source) }, characters, (text, start) =>
    endAt(host, text, start),
  );
}

const CASED = words`k K s ß ẞ ſ \u212a σ ς \w \W [a-z] [k-s] \b`;
const CASED_CHARACTERS = [..."kkKKsSßẞſ\u212aσςΣ"];
const STRINGS = words`\p{RGI_Emoji} [\p{RGI_Emoji}k] [\p{RGI_Emoji}--\q{😀}] [\p{Basic_Emoji}\q{ks|}] [\q{kS}s]`;

/** Backreferences and classes of strings under each set of flags, near characters above U+FFFF. */
export function checkCases(random) {
  const flags = pick(random, ["i", "i", "iu", "iv", "v", ""]);
  // Under the `v` flag, Node 20 gets a negated class wrong where it is repeated.
  const atoms = flags.includes("v") ? [...CASED.filter((atom) => atom !== "\\W"), ...STRINGS] : CASED;
  const isUnicode = /[uv]/.test(flags);
  const source = sourceOf(random, [...atoms, ".", "."], [...REGULAR, ...IRREGULAR], 1 + random(3));
  // Without those flags the host is given whole characters to take.
  const whole = String.raw`(?:[\ud800-\udbff][\udc00-\udfff]|(?![\ud800-\udfff])$&)`;
  const host = regExpOf(isUnicode ? source : source.replace(/\.|\\W/g, whole), `${flags}y`);
  const characters = [...CASED_CHARACTERS, "😀", "👍🏽", "𐐀", "𐐨"];
  return assertMatches(random, { match: regExpOf(source, flags) }, characters, (text, start) =>
    endAt(host, text, start),
  );
}

const FIXED = words`k K ß \w (\w)\1 (?<n1>.)\k<n1> (..)\1 k\b (?!K). (?<=kK). $`;
const RUNS = words`(.+)\1 (.)\1.* (.)\1.*? (?<n1>\w+)\k<n1>?? \w+ .*?`;

/** A `followedBy` with groups and flags of its own. Each of `RUNS` tries its ends in order, up or down. */
export function checkTrailers(random) {
  const flagsOf = () => pick(random, ["", "i", "u", "iu"]);
  const fixed = new RegExp(pick(random, FIXED), flagsOf());
  const run = new RegExp(pick(random, RUNS), flagsOf());
  const [match, followedBy] = pick(random, [
    [run, fixed],
    [run, fixed],
    [fixed, run],
    [fixed, fixed],
  ]);
  const tail = new RegExp(followedBy, `${followedBy.flags}y`);
  return assertMatches(random, { match, followedBy }, [..."kkkKK\u212aßẞ "], (text, start) => {
    const ends = Array.from({ length: text.length + 1 }, (_, end) => end);
    const allowed = ends.filter((end) => endAt(tail, text, end) >= 0).map((end) => `^.{${end}}`);
    const head = new RegExp(`${match.source}(?<=${allowed.join("|") || "[]"})`, `${match.flags}y`);
    return endAt(head, text, start);
  });
}

const textsUpTo = (length) =>
  length === 0
    ? [""]
    : ["", ...textsUpTo(length - 1).flatMap((text) => [..."abc-"].map((first) => first + text))];
const SHORT_TEXTS = textsUpTo(6);

/** A rule is refused as looping exactly if the host gives an empty match somewhere. Gives 1 for one that is not. */
export function checkEmptyMatches(random) {
  const part = (depth, shapes = REGULAR) => sourceOf(random, words`a b [ab] [^] \b $`, shapes, depth);
  const look = `(?${pick(random, "==!")}${part(1)})`;
  const match = regExpOf(
    `${look}(?:${part(1, [...REGULAR, ...LOOKAHEADS])})${pick(random, QUANTIFIERS)}(?:${part(1)})?`,
  );
  const host = new RegExp(match, "y");
  const isEmpty = SHORT_TEXTS.some((text) => [0, 1].some((start) => endAt(host, text, start) === start));
  try {
    defineLexer({ rules: { match } });
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    ok(isEmpty, `${match} is refused`);
    return 0;
  }
  ok(!isEmpty, `${match} is accepted`);
  return 1;
}

/** Repeats in repeats, whose bodies may be empty. */
export function checkNestedRepeats(random) {
  const match = regExpOf(
    sourceOf(random, [...words`a a b \b`, ""], words`(?:@)# (?:@)# (?:@)+ @@ (?:@|@)`, 5),
  );
  const host = new RegExp(match, "y");
  return assertMatches(random, { match }, [..."aab "], (text, start) => endAt(host, text, start));
}

export const PATTERN_CHECKS = {
  checkHalves,
  checkCases,
  checkTrailers,
  checkEmptyMatches,
  checkNestedRepeats,
};
