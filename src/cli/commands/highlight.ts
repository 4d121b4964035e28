import type { Category } from "../../index.js";
import { escapeControls } from "../../text/characters.js";
import type { Flags } from "../flags.js";
import { stdout } from "../io.js";
import { type Printer, Run } from "../run.js";
import { slicesOf } from "../slices.js";
import { headings, type Paint, painter, styleOf, THEME, wantsColor } from "../style.js";

/** Marks up a piece of text whose control characters are escaped already. */
type Markup = (category: Category | undefined, text: string) => string;

/** A lone carriage return would let a line overwrite itself, so each gets a line feed, even at a token's end. */
function sourcePrinter(markup: Markup): Printer & { readonly isAtLineStart: boolean } {
  let last = "\n";
  function writeSlice(category: Category | undefined, text: string): void {
    const rest = last === "\r" && text[0] === "\n" ? text.slice(1) : text;
    last = text.at(-1)!;
    const isPlain = /^[ -~\t\n]*$/.test(rest);
    stdout.write(
      markup(
        category,
        isPlain ? rest : rest.replace(/\r\n?/g, "\r\n").replace(/[^\t\r\n]+/g, escapeControls),
      ),
    );
  }
  return {
    get isAtLineStart() {
      return last === "\n" || last === "\r";
    },
    print(tokens) {
      for (const { category, text } of tokens) {
        for (const slice of slicesOf(text)) writeSlice(category, slice);
      }
    },
  };
}

function writeAnsi(run: Run, paint: Paint): Promise<void> {
  // Pagers reset the style at each line break.
  const markup: Markup = (category, text) =>
    text.replace(/[^\r\n]+/g, (line) => paint(styleOf(category), line));
  const headingOf = headings(paint);
  return run.readAll((_, name) => {
    stdout.write(headingOf(name));
    const printer = sourcePrinter(markup);
    const endsLine = name !== undefined || stdout.isTerminal;
    return { print: printer.print, end: () => stdout.write(endsLine && !printer.isAtLineStart ? "\n" : "") };
  });
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);

function pageHead(title: string): string {
  const colors = (column: 1 | 2) =>
    [...THEME].map(([category, look]) => `.${category} { color: ${look[column]} }`);
  return [
    "<!doctype html>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    `<title>${escapeHtml(escapeControls(title))}</title>`,
    "<style>",
    ":root { color-scheme: light dark }",
    "body { margin: 1.5rem }",
    "h2 { font: bold 1rem monospace }",
    "pre { tab-size: 4; line-height: 1.4 }",
    ".error { text-decoration: underline wavy }",
    ...colors(1),
    "@media (prefers-color-scheme: dark) {",
    ...colors(2),
    "}",
    "</style>\n",
  ].join("\n");
}

function writeHtml(run: Run, title: string): Promise<void> {
  const markup: Markup = (category, text) =>
    category && category !== "whitespace" && text
      ? `<span class="${escapeHtml(escapeControls(category))}">${escapeHtml(text)}</span>`
      : escapeHtml(text);
  let head = pageHead(title);
  return run.readAll((_, name) => {
    const heading = name === undefined ? "" : `<h2>${escapeHtml(escapeControls(name))}</h2>\n`;
    stdout.write(`${head}${heading}<pre><code>`);
    head = "";
    return { print: sourcePrinter(markup).print, end: () => stdout.write("</code></pre>\n") };
  });
}

export async function highlight(paths: readonly string[], flags: Flags): Promise<void> {
  const run = await Run.prepare(paths, { ...flags, trivia: true });
  if (flags.format === "html") return writeHtml(run, paths.join(", ") || "standard input");
  return writeAnsi(run, painter(wantsColor(flags.color, true)));
}
