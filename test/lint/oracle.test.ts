// Patterns without loops match only short texts, so trying every text with the host's RegExp shows all that is used.
import fc from "fast-check";
import { defineLexer } from "lexwright";
import { compareOrders, lint } from "lexwright/lint";
import { expect, test } from "vitest";
import { roundsOf } from "../support/sampling.js";

const textsUpTo = (length) =>
  length === 0
    ? [""]
    : ["", ...textsUpTo(length - 1).flatMap((text) => [..."ab-"].map((first) => first + text))];
const TEXTS = textsUpTo(6);

const REGULAR = ["a", "b", "[ab]", "[^a]", "a?", "b??", "(?=a)", "(?!b)", "$"];
const IRREGULAR = ["(?=ab)", "(?!b-)", "(?=b*-)", "(?<=ab)", "(?<!aa)", "(?=a(?!bb))", "\\k<head>"];
const ORDERS = ["longest", "first"];

function rulesOver(atoms, declines) {
  const option = fc
    .array(fc.constantFrom(...atoms), { minLength: 1, maxLength: 2 })
    .map((some) => some.join(""));
  const rule = fc.record({
    // A backreference to the last is left to the host.
    head: fc.constantFrom("a", "[ab]", "[\\s\\S]"),
    options: fc.uniqueArray(option, { minLength: 1, maxLength: 3 }),
    tail: fc.oneof(fc.constant(""), option),
    declines,
  });
  return fc.array(rule, { minLength: 1, maxLength: 3 });
}
const regularRules = rulesOver(REGULAR, fc.constant(false));
const anyRules = rulesOver([...REGULAR, ...IRREGULAR], fc.constantFrom(false, false, false, true));

/** The oracle's `opener` captures, to tell which option matched. */
const patternOf = ({ head, options, tail }, opener = "(?:") =>
  new RegExp(`(?<head>${head})(?:${options.map((source) => `${opener}${source})`).join("|")})${tail}`, "y");
const optionOf = (match) => match.slice(2).findIndex((group) => group !== undefined);

function declineAfterB(cursor) {
  if (cursor.text.endsWith("b")) cursor.decline();
}

function lexerOf(rules, prefer) {
  const definitionOf = (rule) => ({
    match: patternOf(rule),
    scan: rule.declines ? declineAfterB : undefined,
  });
  return defineLexer({
    prefer,
    rules: Object.fromEntries(rules.map((rule, index) => [`R${index}`, definitionOf(rule)])),
  });
}

/** For each text, what each rule matches and which of them wins. A lookbehind sees each of `contexts` before it. */
function outcomesOf(rules, prefer, contexts = [""]) {
  const patterns = rules.map((rule) => patternOf(rule, "("));
  return contexts.flatMap((context) =>
    TEXTS.map((text) => {
      const matches = patterns.map((pattern, index) => {
        pattern.lastIndex = context.length;
        const match = pattern.exec(context + text);
        return rules[index].declines && match?.[0].endsWith("b") ? null : match;
      });
      const lengths = matches.map((match) => match?.[0].length ?? 0);
      const length = (prefer === "first" ? lengths.find(Boolean) : Math.max(...lengths)) ?? 0;
      return { text, matches, length, winner: length === 0 ? -1 : lengths.indexOf(length) };
    }),
  );
}

/** Holds lint to the host. If `isComplete`, it must also report all that no text uses. Gives the number of faults. */
function compare(rules, prefer, isComplete) {
  const contexts = isComplete ? [""] : ["", "a"];
  const tokensOf = (outcomes) => outcomes.map(({ winner, length }) => `${winner}:${length}`).join();
  const lexer = lexerOf(rules, prefer);
  const findings = lint(lexer).filter(({ severity }) => severity !== "note");
  const outcomes = outcomesOf(rules, prefer, contexts);
  for (const { hiddenBy, sample, message } of findings) {
    const needsContext = rules.some((rule) => /\(\?<[=!]/.test(patternOf(rule).source));
    if (hiddenBy && !needsContext && !message.includes("declines"))
      expect(lexer.tokenize(sample).kindAt(0)).toBe(hiddenBy);
  }

  rules.forEach((rule, index) => {
    const reported = findings
      .filter((finding) => finding.rule === `R${index}`)
      .map(({ alternative }) => alternative);
    const canWin = outcomes.some(({ winner }) => winner === index);
    if (canWin || isComplete) expect(reported.includes(undefined)).toBe(!canWin);
    if (!canWin) return;
    for (const [at, source] of rule.options.entries()) {
      const uses = outcomes.filter(({ matches }) => matches[index] && optionOf(matches[index]) === at);
      if (reported.includes(`(?:${source})`)) {
        const without = rules.with(index, { ...rule, options: rule.options.toSpliced(at, 1) });
        expect(uses.filter(({ winner }) => winner === index)).toEqual([]);
        expect(tokensOf(outcomesOf(without, prefer, contexts))).toBe(tokensOf(outcomes));
      } else if (isComplete) expect(uses).not.toEqual([]);
    }
  });
  return findings.length;
}

const RUNS = { seed: 6, numRuns: roundsOf(400) };

test.for(ORDERS)(
  "under the %s match, lint reports what no text uses, and nothing whose removal would change a token",
  (prefer) => {
    fc.assert(
      fc.property(regularRules, (rules) => void compare(rules, prefer, true)),
      RUNS,
    );
  },
);

test.for(ORDERS)(
  "under the %s match, no lookaround, backreference or hook leads to a false finding",
  (prefer) => {
    let count = 0;
    const check = (rules) => {
      count += compare(rules, prefer, false);
    };
    fc.assert(fc.property(anyRules, check), RUNS);
    expect(count).toBeGreaterThan(RUNS.numRuns / 20);
  },
);

function expectTrueSamples(rules, differences) {
  const lexers = Object.fromEntries(ORDERS.map((prefer) => [prefer, lexerOf(rules, prefer)]));
  for (const difference of differences.filter(({ behind }) => behind === undefined)) {
    expect(difference.first).not.toEqual(difference.longest);
    for (const prefer of ORDERS) {
      const { kind, text } = lexers[prefer].tokenize(difference.sample).at(0);
      expect(difference[prefer]).toEqual({ rule: kind, text });
    }
  }
}

test("compareOrders gives each pair of regular rules that differ, with a shortest sample", () => {
  const check = (rules, prefer) => {
    const [longest, first] = ORDERS.map((order) => outcomesOf(rules, order));
    const expected = {};
    first.forEach(({ winner, text }, index) => {
      const pair = `R${winner} R${longest[index].winner}`;
      if (winner !== longest[index].winner)
        expected[pair] = Math.min(text.length, expected[pair] ?? Infinity);
    });
    const differences = compareOrders(lexerOf(rules, prefer));
    const found = differences.map(({ first, longest, sample }) => [
      `${first.rule} ${longest.rule}`,
      sample.length,
    ]);
    expect(found.sort()).toEqual(Object.entries(expected).sort());
    expectTrueSamples(rules, differences);
  };
  fc.assert(fc.property(regularRules, fc.constantFrom(...ORDERS), check), RUNS);
});

test("its samples are true for any rules", () => {
  let count = 0;
  const check = (rules, prefer) => {
    const differences = compareOrders(lexerOf(rules, prefer));
    expectTrueSamples(rules, differences);
    count += differences.length;
  };
  fc.assert(fc.property(anyRules, fc.constantFrom(...ORDERS), check), RUNS);
  expect(count).toBeGreaterThan(RUNS.numRuns / 20);
});
