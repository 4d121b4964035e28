import { go } from "lexwright/languages/go";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { librarySite, visit } from "./chromium.js";

const [browser, site] = await Promise.all([launchChromium(), librarySite()]);
afterAll(() => browser.close());

const POLICY = "default-src 'none'; script-src 'self'";

/** Long enough for `auto` to want WebAssembly. */
const TEXT =
  "größe := \"naïve 😀\" // 日本語\n𝒳_変数 += 'é' /* Ελληνικά\n¿ */ § `ÿ\u0100`\nplain_ascii++\n".repeat(
    30_000,
  );

const EXPECTED = Array.from(
  go.tokenize(TEXT, { engine: "table" }),
  (t) => `${t.kind} ${t.start} ${t.end}`,
).join("\n");

/** The tokens, and how many WebAssembly instances were made for them. */
const scan = (page, engine) =>
  page.evaluate(
    ([text, engine]) => {
      const { Instance } = WebAssembly;
      let instances = 0;
      WebAssembly.Instance = class extends Instance {
        constructor(module, imports) {
          super(module, imports);
          instances++;
        }
      };
      const tokens = Array.from(lib.go.tokenize(text, { engine }), (t) => `${t.kind} ${t.start} ${t.end}`);
      return [tokens.join("\n"), instances];
    },
    [TEXT, engine],
  );

test.each([
  ["table", 0],
  ["wasm", 1],
  ["auto", 1],
])("the %s engine gives Node's tokens on non-ASCII text", async (engine, instances) => {
  const [tokens, made] = await scan(await visit(browser, site), engine);
  expect(tokens === EXPECTED).toBe(true);
  expect(made).toBe(instances);
});

test("under a policy that forbids WebAssembly and eval, auto scans and wasm says why it cannot", async () => {
  const page = await visit(browser, site, { policy: POLICY });
  const [tokens, made] = await scan(page, "auto");
  expect(tokens === EXPECTED).toBe(true);
  expect(made).toBe(0);
  await expect(scan(page, "wasm")).rejects.toThrow(/the wasm engine cannot run here .*Content Security/i);
});

test("a thousand lexers on WebAssembly work, and leave the page its own memories", async () => {
  const page = await visit(browser, site);
  const { wrong, memories } = await page.evaluate(() => {
    const lexers = Array.from({ length: 1000 }, (_, index) =>
      lib.defineLexer({
        literals: [`word${index}`],
        rules: { Name: /\w+/, Space: { match: " ", skip: true } },
      }),
    );
    const isWrong = (lexer, index) =>
      Array.from(
        lexer.tokenize(`word${index} word${index + 1} `.repeat(20), { engine: "wasm" }),
        (t) => t.kind,
      ).join() !== Array(20).fill(`word${index},Name`).join();
    // The second round finds out whether a later lexer has spoilt an earlier one.
    const wrong = [...lexers.filter(isWrong), ...lexers.filter(isWrong)];
    const memories = Array.from({ length: 100 }, () => new WebAssembly.Memory({ initial: 1 }));
    return { wrong: wrong.length + lexers.filter(isWrong).length, memories: memories.length };
  });
  expect({ wrong, memories }).toEqual({ wrong: 0, memories: 100 });
});

test.for([
  ["auto", 1],
  ["table", 0],
])(
  "where WebAssembly is forbidden, the violations of many lexers on the %s engine number %i",
  async ([engine, count]) => {
    const page = await visit(browser, site, { policy: POLICY });
    const { lengths, violations } = await page.evaluate(async (engine) => {
      const violations = [];
      const text = "word ".repeat(400_000);
      const lastViolation = new Promise((resolve) =>
        document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) =>
          effectiveDirective === "img-src" ? resolve() : violations.push(effectiveDirective),
        ),
      );
      const lengths = Array.from({ length: 10 }, (_, index) => {
        const lexer = lib.defineLexer({ literals: [`word${index}`, " "], rules: { Name: /\w+/ } });
        return lexer.tokenize(text, { engine }).length;
      });
      // Violations are reported later and in order, so one of the test's own marks their end.
      new Image().src = "data:,";
      await lastViolation;
      return { lengths, violations };
    }, engine);
    expect(lengths).toEqual(Array(10).fill(800_000));
    expect(violations).toEqual(Array(count).fill("script-src"));
  },
);

test("lexwright/glib loads and scans", async () => {
  const page = await visit(browser, site);
  // As a string, since Vitest would rewrite the import.
  const values = await page.evaluate(`import("./glib.js").then(({ GScanner, G_TOKEN_EOF }) => {
    const scanner = new GScanner();
    scanner.inputText("gain 1.5 'é' # loud\\n");
    const values = [];
    while (scanner.getNextToken() !== G_TOKEN_EOF) values.push(scanner.value);
    return values;
  })`);
  expect(values).toEqual(["gain", 1.5, "é"]);
});
