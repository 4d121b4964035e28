// What patterns may cost in memory, each case in a process of its own with a small heap.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

/** Runs a function, which cannot use this file's names, on the built package. Gives its result. */
function onSmallHeap(job, given = null) {
  const script = `
    import { defineLexer } from "lexwright";
    const megabytes = () => (gc(), gc(), process.memoryUsage().heapUsed / 1e6);
    console.log(JSON.stringify((${job})({ defineLexer, megabytes }, ${JSON.stringify(given)})));`;
  const flags = ["--max-old-space-size=128", "--expose-gc", "--input-type=module", "--eval", script];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, {
    encoding: "utf8",
    timeout: 100_000,
  });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index)).join("");
const nest = (core, level) =>
  Array(60)
    .fill(level)
    .reduce((inner, outer) => outer.replace("@", inner), core);

test.for([
  ["repeats", nest("a", "(?:@)+"), "aa"],
  ["repeats that may be empty", `a${nest("a?", "(?:c?@b?)+")}`, "aa"],
  ["repeats in a lookahead", `a(?=${nest("a", "(?:@)+")}-)`, "a"],
  ["counts in a group that is referred to", `(${nest("a", "(?:@){1}")})\\1`, "aa"],
  ["long counts in such a group", `(${nest("a", "(?:@){8}")})\\1`, "the patterns are too large"],
  ["references to references", `(a+)${listOf(60, (index) => `(\\${index + 1}\\${index + 1})?`)}`, "aa"],
  ["halves of pairs", `a${"(?:\\ud83d|\\ude00|)".repeat(60)}`, "a"],
  [
    "choices of lookaheads",
    `${listOf(24, (index) => `(?:(?=a.{${index}}b)|(?!a.{${index}}c))`)}a`,
    "ways open",
  ],
])("many levels of %s work or are refused", ([, source, expected]) => {
  const job = ({ defineLexer }, source) => {
    try {
      return defineLexer({ rules: { Deep: new RegExp(source) } })
        .tokenize("aa-")
        .at(0).text;
    } catch (error) {
      return error.message;
    }
  };
  expect(onSmallHeap(job, source)).toMatch(expected.length > 2 ? expected : new RegExp(`^${expected}$`));
});

test("the threads of open lookaheads go with the automaton's tables", () => {
  const job = ({ defineLexer, megabytes }) => {
    const lexer = defineLexer({ rules: { Far: new RegExp(`x(?=[ab]*a${"[ab]".repeat(22)}c)`), Other: /./ } });
    let seed = 1;
    const letter = () => {
      seed = (seed * 48271) % 2147483647;
      return "ab"[seed & 1];
    };
    const before = megabytes();
    let most = 0;
    for (let round = 0; round < 10; round++) {
      lexer.tokenize(`x${Array.from({ length: 40_000 }, letter).join("")}`);
      most = Math.max(most, megabytes() - before);
    }
    return most;
  };
  expect(onSmallHeap(job)).toBeLessThan(40);
});

test.for([
  ["classes", "[a@]+", "u", 20_000],
  ["classes that only the host can list", "[\\p{L}--@]+", "v", 5000],
  ["literals", "@", null, 20_000],
])("dropped lexers with distinct %s leave little", ([, ...given]) => {
  const job = ({ defineLexer, megabytes }, [source, flags, count]) => {
    const before = megabytes();
    for (let index = 0; index < count; index++) {
      const own = source.replace("@", String.fromCodePoint(0x4e00 + index));
      defineLexer({ rules: { Own: flags ? new RegExp(own, flags) : own } }).tokenize("a");
    }
    return megabytes() - before;
  };
  expect(onSmallHeap(job, given)).toBeLessThan(2.5);
});
