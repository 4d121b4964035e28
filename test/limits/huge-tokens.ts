// `npx tsx test/limits/huge-tokens.ts [PACK...]` reads one token of 20 million characters of every sort in every pack,
// with its value, on a capped heap. It prints a line for each token, and takes several minutes in all.
import { spawnSync } from "node:child_process";
import { readFileSync, writeSync } from "node:fs";
import { languages, loadLanguage } from "lexwright/languages";
import { textOf, worstInputs } from "../../bench/worst-inputs.js";

const SIZE = 20e6;
const TRIAL_SIZE = 400;
const HEAP_MEGABYTES = 512;
/** For all tokens of one pack. Quadratic time would take hours for one. */
const TIME_CAP = 600_000;

/** Sorts of token that the benchmark's worst inputs lack. Each is tried on every language. */
// biome-ignore format: a table reads better in rows
const MORE_SHAPES = [
  "0x«f»", "0o«7»", "0b«1»", "0«7»", "1e«1»", "«1»n", "«1_»1", "a«\t»b", "«\n»", "#«a»", "--«a»", ";«a»", "#!«a»", "@«a»",
  '"«a»"', "'«a»'", "'«\\n»'", "`«a»`", "`«\\n»${a}`", '"""«a\r\n»"""', 'r"«\\a»"', 'b"«\\x41»"', 'f"«a»"', 'f"«\\n»"',
  'f"{a:«b»}"', "x = /«a»/", "x = /a/«g»", "<a>«&amp;»</a>", '<a b="«&lt;»"/>', "$a$«b»$a$", "u&'«\\0041»'", "b'«1»'",
  "[[«a»]]", "--[[«a»]]", "a=«b»", "«%»",
];

/** The shapes that give one huge token. Dialects share most of their code, so each sort is taken once for a pack. */
async function casesOf(pack, worst) {
  const cases = new Map();
  for (const { name, load } of languages.filter(({ name, dialectOf }) => (dialectOf ?? name) === pack)) {
    const lexer = await load();
    const own = worst.filter(({ language }) => language === name).map(({ shape }) => shape);
    for (const shape of [...own, ...MORE_SHAPES]) {
      const tokens = lexer.tokenize(textOf(shape, TRIAL_SIZE), { trivia: true });
      const huge = [...tokens].find(({ text }) => text.length > 0.9 * TRIAL_SIZE);
      if (!huge) continue;
      const sort = [huge.kind, typeof huge.value, huge.value === huge.text, tokens.errors[0]?.code];
      // Text that a pack merely passes over is one sort, whatever it holds.
      const isPassedOver = huge.text.includes(huge.value) && huge.value.length > 0.9 * TRIAL_SIZE;
      const key = String(isPassedOver ? sort : [sort, shape]);
      if (!cases.has(key)) cases.set(key, [name, shape]);
    }
  }
  return [...cases.values()];
}

async function measure([language, shape]) {
  const lexer = await loadLanguage(language);
  const text = textOf(shape, SIZE);
  gc();
  const before = process.cpuUsage();
  const tokens = lexer.tokenize(text, { trivia: true });
  const { kind, value } = [...tokens].find(({ text }) => text.length > 0.9 * SIZE);
  const messages = tokens.errors.map(({ message }) => message);
  const { user, system } = process.cpuUsage(before);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  const longestMessage = Math.max(0, ...messages.map(({ length }) => length));
  return {
    language,
    shape,
    kind,
    value: typeof value,
    milliseconds: Math.round((user + system) / 1000),
    peak,
    longestMessage,
  };
}

/** Measures in another process, and in a new one after each case that ends it. Gives the number of those. */
function sweep(cases) {
  const flags = [...process.execArgv, "--expose-gc", `--max-old-space-size=${HEAP_MEGABYTES}`];
  let failed = 0;
  while (cases.length > 0) {
    const { stdout, stderr, status, signal } = spawnSync(
      process.execPath,
      [...flags, process.argv[1], "--measure"],
      {
        input: JSON.stringify(cases),
        encoding: "utf8",
        timeout: TIME_CAP,
      },
    );
    process.stdout.write(stdout);
    if (status === 0) break;
    const [culprit, ...rest] = cases.slice(stdout.split("\n").length - 1);
    const cause = stderr.match(/^(?:FATAL ERROR|\w*Error).*(?:\n +at .*){0,3}/m)?.[0] ?? signal;
    console.log(JSON.stringify({ failed: culprit, cause }));
    failed++;
    cases = rest;
  }
  return failed;
}

const wanted = process.argv.slice(2);
if (wanted[0] === "--measure") {
  for (const each of JSON.parse(readFileSync(0, "utf8")))
    writeSync(1, `${JSON.stringify(await measure(each))}\n`);
} else {
  const worst = await worstInputs();
  const packs =
    wanted.length > 0 ? wanted : new Set(languages.map(({ name, dialectOf }) => dialectOf ?? name));
  for (const pack of packs) {
    const cases = await casesOf(pack, worst);
    if (sweep(cases) > 0) process.exitCode = 1;
  }
}
