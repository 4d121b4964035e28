import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { folderWith, IMPORT } from "./support.js";

const text = 'if x {\r\n\t/* a\r\n b */ return "é" // c\r\n}';

test("ANSI colours leave the text as it is, and end at each line", () => {
  const { status, stdout } = folderWith({ "a.go": text }).run("highlight a.go");
  expect([status, stripVTControlCharacters(stdout)]).toEqual([0, text]);
  expect(stdout).toContain("\x1b[35mif\x1b[0m");
  expect(stdout).toContain("\x1b[90m/* a\x1b[0m\r\n\x1b[90m b */\x1b[0m");
});

test("NO_COLOR turns them off, unless --color is given", () => {
  const { run } = folderWith({ "a.go": text });
  expect(run("highlight a.go", { env: { NO_COLOR: "1" } }).stdout).toBe(text);
  expect(run("highlight --color a.go", { env: { NO_COLOR: "1" } }).stdout).toContain("\x1b[");
});

test("a lone carriage return cannot hide a line", () => {
  expect(folderWith({ "a.go": "a\rb" }).run("highlight --no-color a.go").stdout).toBe("a\r\nb");
});

test("HTML is a page with a class for each category", () => {
  const { stdout } = folderWith({ "a.go": 'if "</pre>&"' }).run("highlight --format html a.go");
  expect(stdout).toMatch(/^<!doctype html>\n<meta charset="utf-8">/);
  expect(stdout).toContain(
    '<pre><code><span class="keyword">if</span> <span class="string">&quot;&lt;/pre&gt;&amp;&quot;</span></code></pre>',
  );
});

test("file names and categories stay text in HTML", () => {
  const lexer = `${IMPORT}export default defineLexer({ rules: { A: { match: "a", category: '"><img>' } } });`;
  const { stdout } = folderWith({ "l.mjs": lexer, "<img>": "a", b: "a" }).run(
    "highlight -f html --lexer l.mjs <img> b",
  );
  expect(stdout).toContain('<h2>&lt;img&gt;</h2>\n<pre><code><span class="&quot;&gt;&lt;img&gt;">a</span>');
  expect(stdout).not.toContain("<img>");
  expect(stdout.match(/<!doctype/g)).toHaveLength(1);
});
