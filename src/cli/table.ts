// Tokens as a table for people. Its columns have fixed widths, since rows are printed before all are known.
import type { Token } from "../index.js";
import { escapeControls } from "../text/characters.js";
import { displayWidth } from "../text/display-width.js";
import { splitsPair } from "../text/utf16.js";
import { stdout } from "./io.js";
import type { PrinterFactory } from "./run.js";
import { counted, DIM, headings, type Paint, styleOf } from "./style.js";

const WIDEST_KIND = 20;
const LONGEST_TEXT = 200;

/** Quotes show where a text starts and ends if nothing else does. */
function visible(text: string): string {
  const escaped = escapeControls(text);
  return /^$|^\s|\s$/.test(escaped) ? `"${escaped}"` : escaped;
}

export function tablePrinters(paint: Paint): PrinterFactory {
  function textOf({ text, category }: Token): string {
    if (text.length <= LONGEST_TEXT) return paint(styleOf(category), visible(text));
    const shown = visible(text.slice(0, splitsPair(text, LONGEST_TEXT) ? LONGEST_TEXT - 1 : LONGEST_TEXT));
    return paint(styleOf(category), shown) + paint(DIM, `… (${counted(text.length, "character")})`);
  }

  const headingOf = headings(paint);
  return (lexer, name) => {
    const widest = lexer.kinds.reduce((most, kind) => Math.max(most, displayWidth(visible(kind))), 0);
    const width = Math.min(WIDEST_KIND, widest);
    const cells = new Map<string, string>();
    const cellOf = (kind: string) => {
      if (!cells.has(kind))
        cells.set(kind, visible(kind) + " ".repeat(Math.max(0, width - displayWidth(visible(kind)))));
      return cells.get(kind)!;
    };
    stdout.write(headingOf(name));
    stdout.write(`${paint(DIM, ` line:col   ${cellOf("kind")}  text`)}\n`);
    return {
      print(tokens) {
        for (const token of tokens) {
          const place = `${String(token.line).padStart(5)}:${String(token.column).padEnd(4)}`;
          stdout.write(`${paint(DIM, place)}  ${cellOf(token.kind)}  ${textOf(token)}\n`);
        }
      },
    };
  };
}
