// Values that take a replacement every few characters. `huge-tokens.ts` tries every sort of token, at a greater size.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const COUNT = 1.5e6;
const HEAP_MEGABYTES = 48;

test.for([
  ["awk", "/", "\\/", "/", "/"],
  ["css", '"', "\\41 \0", '"', "A\ufffd"],
  ["cue", '"""\n', "\t\\ta\n", '\t"""', "\ta\n"],
  ["go", "`", "a\r\n", "`", "a\n"],
  ["goal", "rq/", "a//", "/", "a/"],
  ["goal", "rx/", "\\/", "/", "/"],
  ["hexa", '"', "\r\n", '"', "\n"],
  ["hil", "", "$$", "", "$"],
  ["javascript", "`", "\\`\r\n", "`", "`\n"],
  ["json", '"', "\\n", '"', "\n"],
  ["lua", "[[", "a\r\n", "]]", "a\n"],
  ["mysql", "'", "\\'''", "'", "''"],
  ["postgres", "'", "''", "'", "'"],
  ["python", '"""', "\\t\r\n", '"""', "\t\n"],
])("%s decodes %j, many of %j and %j on a small heap", ([language, opener, piece, closer, meaning]) => {
  const [before, repeated, after] = [opener, piece, closer].map((text) => JSON.stringify(text));
  const script = `
    const { loadLanguage } = await import("lexwright/languages");
    const text = ${before} + ${repeated}.repeat(${COUNT}) + ${after};
    process.stdout.write((await loadLanguage("${language}")).tokenize(text).at(0).value);`;
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, "--input-type=module", "--eval", script];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, { encoding: "utf8", maxBuffer: 1e8 });
  expect(status, stderr).toBe(0);
  // The line break before the closing quotes of a CUE string is no part of it.
  const expected = language === "cue" ? meaning.repeat(COUNT).slice(0, -1) : meaning.repeat(COUNT);
  expect(stdout === expected).toBe(true);
});
