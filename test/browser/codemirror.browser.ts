import { afterAll, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { librarySite, visit } from "./chromium.js";

const [browser, site] = await Promise.all([launchChromium(), librarySite()]);
afterAll(() => browser.close());

/** A page with a focused editor of Go in the global `view`. Its lexer is in the compartment `language`. */
async function editorWith(doc) {
  const page = await visit(browser, site);
  await page.evaluate((doc) => {
    window.language = new cm.Compartment();
    window.thrown = [];
    const extensions = [
      language.of([lib.lexerExtension(lib.go), cm.classes]),
      cm.EditorView.theme({ "&": { height: "400px" } }),
      cm.EditorView.exceptionSink.of((error) => thrown.push(error.message)),
    ];
    window.view = new cm.EditorView({ doc, extensions, parent: document.body });
    view.focus();
  }, doc);
  const marked = (selector) => expect.poll(() => page.locator(selector).allTextContents());
  return { page, marked };
}

test("colours and error marks follow typing, across lines", async () => {
  const { page, marked } = await editorWith("if a\nfor b\ngo c");
  await marked(".tok-keyword").toEqual(["if", "for", "go"]);

  await page.keyboard.type("/*");
  await marked(".tok-comment").toEqual(["/*if a", "for b", "go c"]);
  await marked(".tok-keyword").toEqual([]);
  expect(await page.locator(".cm-lexwright-error").first().getAttribute("title")).toBe(
    "comment is not closed",
  );

  for (const key of ["ArrowDown", "End", "*", "/"]) await page.keyboard.press(key);
  await marked(".tok-comment").toEqual(["/*if a", "for b*/"]);
  await marked(".tok-keyword").toEqual(["go"]);
  await marked(".cm-lexwright-error").toEqual([]);
});

test("states that are never shown, and going back to an old one, leave the tokens right", async () => {
  const { page } = await editorWith("if a");
  const texts = await page.evaluate(() => {
    const texts = () => Array.from(lib.tokensOf(view), (token) => token.text).join("|");
    const old = view.state;
    void old.update({ changes: { from: 0, insert: "// " } }).state;
    const first = old.update({ changes: { from: 0, insert: "x " } });
    view.dispatch([first, first.state.update({ changes: { from: 6, insert: "b" } })]);
    const edited = texts();
    view.setState(old);
    return [edited, texts()];
  });
  expect(texts).toEqual(["x|if|ab|", "if|a|"]);
});

test.each(["\n", " "])(
  "only the viewport is decorated, wherever it moves (parts joined by %j)",
  async (gap) => {
    const { page, marked } = await editorWith(`${`if x == 1 {}${gap}`.repeat(80_000)}"last" §`);
    const marks = () =>
      page.evaluate(() =>
        view.state
          .facet(cm.EditorView.decorations)
          .reduce((sum, source) => sum + (typeof source === "function" ? source(view) : source).size, 0),
      );
    expect(await marks()).toBeGreaterThan(50);
    await marked(".tok-string").toEqual([]);
    await page.evaluate(() =>
      view.dispatch({ selection: { anchor: view.state.doc.length }, scrollIntoView: true }),
    );
    await marked(".tok-string").toEqual(['"last"']);
    await marked(".cm-lexwright-error").toEqual(["§"]);
    expect(await marks()).toBeLessThan(20_000);
  },
);

test("a hook that throws is reported, and colours come back with the next edit", async () => {
  const { page, marked } = await editorWith("1");
  await page.evaluate(() => {
    const scan = () => {
      throw new Error("bang");
    };
    const lexer = lib.defineLexer({
      rules: { Digits: { match: /\d+/, category: "string" }, Bang: { match: "!", scan } },
    });
    view.dispatch({ effects: language.reconfigure([lib.lexerExtension(lexer), cm.classes]) });
  });
  await marked(".tok-string").toEqual(["1"]);
  await page.keyboard.type("!");
  await marked(".tok-string").toEqual([]);
  expect(await page.evaluate(() => thrown)).toEqual(["bang"]);
  await page.keyboard.press("Backspace");
  await marked(".tok-string").toEqual(["1"]);
});

test("without a highlight style the default one applies, and @codemirror/lint can show the errors", async () => {
  const { page, marked } = await editorWith("if §");
  await page.evaluate(() => {
    const extensions = [
      lib.lexerExtension(lib.go, { markErrors: false }),
      cm.linter(lib.lintSource, { delay: 0 }),
    ];
    view.dispatch({ effects: language.reconfigure(extensions), changes: { from: 0, insert: " " } });
  });
  await marked(".cm-lintRange-error").toEqual(["§"]);
  await marked(".cm-lexwright-error").toEqual([]);
  expect(await page.getByText("if").evaluate((span) => getComputedStyle(span).color)).not.toBe(
    "rgb(0, 0, 0)",
  );
});

test("needsRefresh makes the linter follow a lexer that is replaced, removed or added", async () => {
  const { page, marked } = await editorWith("a § ¤");
  await page.evaluate(() => {
    const linter = cm.linter(lib.lintSource, { needsRefresh: lib.needsRefresh, delay: 0 });
    view.setState(
      view.state.constructor.create({ doc: view.state.doc, extensions: [language.of([]), linter] }),
    );
    window.use = (lexer) =>
      view.dispatch({ effects: language.reconfigure(lexer ? lib.lexerExtension(lexer) : []) });
    use(lib.go);
  });
  await marked(".cm-lintRange-error").toEqual(["§", "¤"]);
  await page.evaluate(() => use(lib.defineLexer({ rules: { Other: /[^a]/ } })));
  await marked(".cm-lintRange-error").toEqual(["a"]);
  await page.evaluate(() => use(undefined));
  await marked(".cm-lintRange-error").toEqual([]);
  await page.evaluate(() => use(lib.go));
  await marked(".cm-lintRange-error").toEqual(["§", "¤"]);
});
