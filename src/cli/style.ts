import type { Category } from "../index.js";
import { escapeControls } from "../text/characters.js";

const BOLD = "1";
export const DIM = "2";

/** For each category, its ANSI style and its colours on a light and on a dark page. */
export const THEME = new Map<Category | undefined, readonly [ansi: string, light: string, dark: string]>([
  ["keyword", ["35", "#8a2bb5", "#d49bf5"]],
  ["type", ["36", "#0b7076", "#6cd0d6"]],
  ["function", ["34", "#1d58c4", "#8ab4ff"]],
  ["property", ["34", "#1d58c4", "#8ab4ff"]],
  ["variable", ["36", "#0b7076", "#6cd0d6"]],
  ["attribute", ["36", "#0b7076", "#6cd0d6"]],
  ["constant", ["33", "#9c5200", "#f2b46b"]],
  ["number", ["33", "#9c5200", "#f2b46b"]],
  ["string", ["32", "#1c7430", "#8fd694"]],
  ["regexp", ["32", "#1c7430", "#8fd694"]],
  ["operator", ["36", "#0b7076", "#6cd0d6"]],
  ["comment", ["90", "#656d76", "#939ca6"]],
  ["error", ["4;31", "#c4161c", "#ff8a8a"]],
]);

export const styleOf = (category: Category | undefined): string | undefined => THEME.get(category)?.[0];

/** `--color` and `--no-color` come first, then `NO_COLOR`, then what suits the output. */
export const wantsColor = (flag: boolean | undefined, byDefault: boolean): boolean =>
  flag ?? (byDefault && !process.env.NO_COLOR);

export type Paint = (style: string | undefined, text: string) => string;

export const painter =
  (isColored: boolean): Paint =>
  (style, text) =>
    isColored && style && text ? `\x1b[${style}m${text}\x1b[0m` : text;

/** Makes the headings of a run's inputs, with a blank line before all but the first. An input without a name has none. */
export function headings(paint: Paint): (name: string | undefined) => string {
  let count = 0;
  return (name) =>
    name === undefined ? "" : `${count++ > 0 ? "\n" : ""}${paint(BOLD, escapeControls(name))}\n`;
}

export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
