// Patterns without loops match only short texts, so trying every text with the host's RegExp shows all that is used.
import fc from "fast-check";
import { defineLexer } from "lexwright";
import { lint } from "lexwright/lint";
import { expect, test } from "vitest";

const textsUpTo = (length) =>
  length === 0
    ? [""]
    : ["", ...textsUpTo(length - 1).flatMap((text) => [..."ab-"].map((first) => first + text))];
const TEXTS = textsUpTo(6);

const atom = fc.constantFrom("a", "b", "[ab]", "[^a]", "a?", "b??", "(?=a)", "(?!b)", "$");
const option = fc.array(atom, { minLength: 1, maxLength: 2 }).map((atoms) => atoms.join(""));
const rule = fc.record({
  head: fc.constantFrom("a", "[ab]"),
  options: fc.uniqueArray(option, { minLength: 1, maxLength: 3 }),
  tail: fc.oneof(fc.constant(""), option),
});

const patternOf = ({ head, options, tail }) =>
  new RegExp(`${head}(?:${options.map((source) => `(${source})`).join("|")})${tail}`, "y");
const optionOf = (match) => match.slice(1).findIndex((group) => group !== undefined);

/** For each text, what each rule matches and which of them wins. */
function outcomesOf(rules) {
  const patterns = rules.map(patternOf);
  return TEXTS.map((text) => {
    const matches = patterns.map((pattern) => Object.assign(pattern, { lastIndex: 0 }).exec(text));
    const lengths = matches.map((match) => match?.[0].length ?? 0);
    const length = Math.max(...lengths);
    return { matches, length, winner: length === 0 ? -1 : lengths.indexOf(length) };
  });
}

const tokensOf = (rules) =>
  outcomesOf(rules)
    .map(({ winner, length }) => `${winner}:${length}`)
    .join();

function compare(rules) {
  const lexer = defineLexer({
    rules: Object.fromEntries(rules.map((rule, index) => [`R${index}`, patternOf(rule)])),
  });
  const findings = lint(lexer);
  const outcomes = outcomesOf(rules);
  for (const { hiddenBy, sample } of findings)
    if (hiddenBy) expect(lexer.tokenize(sample).kindAt(0)).toBe(hiddenBy);

  rules.forEach((rule, index) => {
    const reported = findings
      .filter((finding) => finding.rule === `R${index}`)
      .map(({ alternative }) => alternative);
    const canWin = outcomes.some(({ winner }) => winner === index);
    expect(reported.includes(undefined)).toBe(!canWin);
    if (!canWin) return;
    for (const [at, source] of rule.options.entries()) {
      const uses = outcomes.filter(({ matches }) => matches[index] && optionOf(matches[index]) === at);
      if (reported.includes(`(${source})`)) {
        const without = rules.with(index, { ...rule, options: rule.options.toSpliced(at, 1) });
        expect(uses.filter(({ winner }) => winner === index)).toEqual([]);
        expect(tokensOf(without)).toBe(tokensOf(rules));
      } else expect(uses).not.toEqual([]);
    }
  });
}

test("lint reports what no text uses, and nothing whose removal would change a token", () => {
  fc.assert(fc.property(fc.array(rule, { minLength: 1, maxLength: 3 }), compare), { seed: 6, numRuns: 300 });
});
