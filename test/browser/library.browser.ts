import { go } from "lexwright/languages/go";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { librarySite, visit } from "./chromium.js";

const [browser, site] = await Promise.all([launchChromium(), librarySite()]);
afterAll(() => browser.close());

/** Long enough for `auto` to want WebAssembly. */
const TEXT =
  "größe := \"naïve 😀\" // 日本語\n𝒳_変数 += 'é' /* Ελληνικά\n¿ */ § `ÿ\u0100`\nplain_ascii++\n".repeat(
    2500,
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
        constructor(module) {
          super(module);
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
  const page = await visit(browser, site, { policy: "default-src 'none'; script-src 'self'" });
  const [tokens, made] = await scan(page, "auto");
  expect(tokens === EXPECTED).toBe(true);
  expect(made).toBe(0);
  await expect(scan(page, "wasm")).rejects.toThrow(/the wasm engine cannot run here .*Content Security/i);
});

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
