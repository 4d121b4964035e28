import { launchChromium } from "../../scripts/chromium.js";
import { bundle, serve } from "../../scripts/site.js";
import type { measure } from "../browser-page.js";
import { goCorpus } from "../corpus.js";
import { type Figure, type Suite, speedup } from "../harness.js";

/** Gives the first few comments of a file an accented word. */
const withAccents = (text: string, word: string): string => {
  let left = 3;
  return text.replace(/^\/\/ /gm, (opener) => (left-- > 0 ? `${opener}${word} ` : opener));
};

const suite: Suite = async () => {
  const { texts } = goCorpus();
  const races = [
    { title: "`tokenize` in Chromium, against Chevrotain", corpus: texts, target: 7 },
    {
      title: "the same with a few accents in each file",
      corpus: texts.map((text) => withAccents(text, "café")),
      target: 5,
    },
    {
      title: "the same with a few letters beyond Latin-1 in each file",
      corpus: texts.map((text) => withAccents(text, "żółć")),
    },
    {
      title: "each token's `text`, `line` and `column` read in Chromium, against Chevrotain",
      corpus: texts,
      readsTokens: true,
    },
  ];
  const site = await bundle({ page: "bench/browser-page.ts" });
  site.set("index.html", '<!doctype html><script type="module" src="page.js"></script>');
  for (const [index, { corpus }] of races.entries()) site.set(`${index}.html`, JSON.stringify(corpus));
  const server = await serve(site, 0, {});
  const browser = await launchChromium(["--js-flags=--expose-gc"]);
  try {
    const figures: Figure[] = [];
    for (const [index, { title, target, readsTokens = false }] of races.entries()) {
      // Each race gets a page of its own, so that none inherits another's JIT state.
      const page = await browser.newPage();
      page.on("console", (message) => message.type() === "log" && console.log(message.text()));
      await page.goto(server.url);
      const { lexwright, Chevrotain } = await page.evaluate(
        (args) => (globalThis as unknown as { measure: typeof measure }).measure(...args),
        [title, `${index}.html`, readsTokens] as const,
      );
      await page.close();
      figures.push(...speedup(title, lexwright, Chevrotain, target));
    }
    return figures;
  } finally {
    await browser.close();
    server.close();
  }
};

export default suite;
