import { languages } from "lexwright/languages";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { buildPlayground } from "../../scripts/site.js";
import { visit } from "./chromium.js";

const [browser, site] = await Promise.all([launchChromium(), buildPlayground()]);
afterAll(() => browser.close());

const CLEAN = /^Every rule can win/;
const moduleOf = (rules) =>
  `import { defineLexer } from "lexwright";\nexport default defineLexer({ rules: {\n${rules}\n} });`;

async function open(options?) {
  const page = await visit(browser, site, options);
  const shown = (selector) => expect.poll(() => page.locator(selector).innerText());
  const all = (selector) => expect.poll(() => page.locator(selector).allTextContents());
  await shown("#lint").toMatch(CLEAN);
  return {
    page,
    shown,
    all,
    kinds: () => all("#tokens [role=gridcell]:nth-child(2)"),
    selected: () => all("#tokens [aria-selected=true] > *"),
    async write(editor, text) {
      await page.locator(`#${editor} .cm-content`).focus();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
  };
}

test("every choice has a sample that gives coloured tokens, no diagnostics and no lint", async () => {
  const { page, shown } = await open();
  const names = await page
    .locator("#lexer option")
    .evaluateAll((options) => options.map(({ value }) => value));
  expect(names.slice(3)).toEqual(languages.map(({ name }) => name));
  for (const name of names) {
    await page.selectOption("#lexer", name);
    await shown("#lint").toMatch(CLEAN);
    await shown("#diagnostics").toBe("The text has no errors.");
    expect(await page.locator("#text [class^=color-]").count(), name).toBeGreaterThan(5);
  }
});

test("tokens and diagnostics follow typing, and a diagnostic leads to its text", async () => {
  const { page, shown, all, kinds, write } = await open();
  await write("text", "let x\n");
  await page.keyboard.type('"ab');
  await kinds().toEqual(["let", "Name", "String"]);
  await shown("#diagnostics").toMatch(/^2:1\s+string is not closed$/);
  await all("#text .cm-lexwright-error").toEqual(['"ab']);
  await page.locator("#diagnostics button").press("Enter");
  await page.keyboard.type("1");
  await kinds().toEqual(["let", "Name", "Number"]);
  await shown("#diagnostics").toBe("The text has no errors.");
  await page.check("#trivia");
  await kinds().toEqual(["let", "Space", "Name", "Space", "Number"]);
});

test("the table and the cursor follow each other, by keyboard and by mouse", async () => {
  const { page, all, selected, write } = await open({ hash: "#go" });
  await write("text", "a = 0x10\nb");
  await page.keyboard.press("ControlOrMeta+Home");
  await selected().toEqual(["1:1", "Identifier", "a", ""]);
  for (const key of ["Tab", "Tab", "ArrowDown", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await selected().toEqual(["1:9", "InsertedSemicolon", "", ""]);
  await page.keyboard.press("ArrowUp");
  await selected().toEqual(["1:5", "Int", "0x10", expect.stringMatching(/^16n?$/)]);
  await page.keyboard.press("Enter");
  await page.keyboard.type("2.5");
  await selected().toEqual(["1:5", "Float", "2.5", "2.5"]);
  await page.locator("#token-4").click();
  await all(".current-token").toEqual(["b"]);
});

test("lint follows the rules and marks the one at fault", async () => {
  const { shown, all, write } = await open();
  await write("rules", moduleOf("Number: /\\d+/,\nYear: /\\d{4}/"));
  await shown("#lint").toMatch(/^line 4\s.*"Year".*"Number"/);
  await all("#rules .cm-lintRange-warning").toEqual(["Year"]);
});

test("broken rules show their error, and the last working ones stay in use", async () => {
  const { shown, kinds, write } = await open();
  await write("text", "12");
  for (const [source, expected] of [
    [moduleOf("A: /a/ B: /b/"), /^line 3\s+Unexpected identifier/],
    [moduleOf("A: missing"), /^line 3\s+missing is not defined/],
    [moduleOf("A: /a/,\nEmpty: /b*/"), /^line 4\s+rule "Empty"/],
    [moduleOf("A: /a*/").replace("rules", "lazy: true, rules"), /^line 3\s+rule "A"/],
    ["export default 1", /exports no lexer/],
    ["throw Object.create(null)", /cannot be shown/],
    ["for (;;) {}", /a loop ran for more than a second/],
  ]) {
    await write("rules", source);
    await shown("#lint").toMatch(expected);
    await kinds().toEqual(["Number"]);
  }
  await write("rules", moduleOf("Digit: /\\d/"));
  await kinds().toEqual(["Digit", "Digit"]);
  await shown("#lint").toMatch(CLEAN);
});

test("hooks that throw or never end, and values that throw, leave the page working", async () => {
  const { shown, kinds, selected, write } = await open();
  await write(
    "rules",
    moduleOf(`
    Bang: { match: "!", scan() { throw new Error("bang") } },
    Quoted: { match: "'", scan(cursor) { while (cursor.next() !== "'") {} } },
    Pair: { match: "<", scan(cursor) { for (let i = 0; i < 2; i++) cursor.next() } },
    Word: { match: /\\w+/, value() { throw new Error("no value") } }`),
  );
  for (const [text, message] of [
    ["a!", "bang"],
    ["a'b", "a loop ran for more than a second"],
  ]) {
    await write("text", text);
    await shown("#diagnostics").toContain(`The scan stopped: ${message}`);
    await kinds().toEqual([]);
    await write("text", "'a'<abc");
    await kinds().toEqual(["Quoted", "Pair", "Word"]);
    await shown("#diagnostics").toBe("The text has no errors.");
  }
  await selected().toEqual(["1:7", "Word", "c", "threw: no value"]);
});

test("text, rule names, values and messages stay text", async () => {
  const { page, shown, selected, write } = await open();
  const markup = "<blink>x</blink>";
  await write(
    "rules",
    moduleOf(`"${markup}": { match: /.+/, error: "${markup}", value: (text) => [text] },\n"${markup}2": /a/`),
  );
  await write("text", markup);
  await selected().toEqual(["1:1", markup, markup, `["${markup}"]`]);
  await shown("#diagnostics").toContain(markup);
  await shown("#lint").toContain(markup);
  expect(await page.locator("blink").count()).toBe(0);
});

test("1 MB keeps the page small, and can be edited and walked to its end", async () => {
  const { page, shown, selected } = await open({ hash: "#go" });
  await page.click("#grow");
  await shown("#text-note").toMatch(/^1,00\d,\d{3} characters$/);
  await page.locator("#tokens").press("End");
  await selected().toEqual([expect.stringMatching(/^\d{5}:2$/), "InsertedSemicolon", "", ""]);
  await page.keyboard.press("Enter");
  await page.keyboard.type(" 0x");
  await shown("#diagnostics-count").toBe("1");
  const [row, table] = await Promise.all(
    ["[aria-selected=true]", "#tokens"].map((part) => page.locator(part).boundingBox()),
  );
  expect(row.y + row.height).toBeLessThanOrEqual(table.y + table.height + 2);
  expect(await page.locator("*").count()).toBeLessThan(3000);
});

test("a file picks its pack, and a binary one is refused", async () => {
  const { page, shown, kinds } = await open({ hash: "#go" });
  const give = (name, buffer) => page.setInputFiles("#file", { name, buffer, mimeType: "text/plain" });
  await give("a.json", Buffer.from("\ufeff[1]", "utf16le"));
  await kinds().toEqual(["[", "Number", "]"]);
  expect(await page.inputValue("#lexer")).toBe("json");
  await give("a.bin", Buffer.from("\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0\x3e\0".repeat(9), "latin1"));
  await shown("#diagnostics").toContain("a.bin cannot be opened");
  await kinds().toEqual(["[", "Number", "]"]);
});

test("edits outlast a change of lexer; rules and the theme outlast a reload", async () => {
  const { page, shown, kinds, write } = await open();
  await write("rules", moduleOf("Any: /[^]+/"));
  await write("text", "mine");
  await page.selectOption("#theme", "dark");
  for (const name of ["go", "calculator"]) await page.selectOption("#lexer", name);
  await shown("#text .cm-content").toBe("mine");
  await page.reload();
  await kinds().toEqual(["Any"]);
  expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe("dark");
  await page.click("#reset-rules");
  await kinds().toContain("let");
});

test("it works under a policy that forbids WebAssembly", async () => {
  const { page, shown } = await open({ policy: "script-src 'self' blob:" });
  await page.click("#grow");
  await shown("#tokens-count").toMatch(/^\d{3},\d{3}$/);
  await page.selectOption("#engine", "wasm");
  await shown("#diagnostics").toContain("the wasm engine cannot run here");
  await page.selectOption("#engine", "auto");
  await shown("#diagnostics").toBe("The text has no errors.");
});
