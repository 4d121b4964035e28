import { escapeControls } from "./characters.js";
import type { Diagnostic } from "./diagnostic.js";
import { displayWidth } from "./display-width.js";
import type { SourceText } from "./source-text.js";
import { splitsPair } from "./utf16.js";

/** How `renderDiagnostic` draws. */
export interface RenderOptions {
  /** Whether to use ANSI colours. Pass the stream you write to, and it colours only a terminal, unless `NO_COLOR` is set. */
  readonly color?: boolean | { readonly isTTY?: boolean };
}

/** How much of a long line is shown, in UTF-16 units. */
const SHOWN_BEFORE = 60;
export const SHOWN_IN_ALL = 110;
const TAB_WIDTH = 4;

const placeOf = ({ line, column }: Diagnostic, file: string | undefined): string =>
  `${file === undefined ? "" : `${escapeControls(file)}:`}${line}:${column}`;

/** A diagnostic on one line: `file:line:column: message`. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  return `${placeOf(diagnostic, diagnostic.file)}: ${escapeControls(diagnostic.message)}`;
}

/** Appends source text to what is shown of its line, with tabs turned into spaces. */
function append(shown: string, text: string): string {
  for (const [index, part] of text.split("\t").entries())
    shown += " ".repeat(index ? TAB_WIDTH - (displayWidth(shown) % TAB_WIDTH) : 0) + escapeControls(part);
  return shown;
}

/** The line of a fault as it is shown, and the cells before and within the fault. */
function excerpt({ start, end }: Diagnostic, source: SourceText) {
  const line = source.lineAt(start);
  const text = source.lineText(line);
  const lineStart = source.offsetAt(line, 1);
  const whole = (index: number) => Math.min(text.length, splitsPair(text, index) ? index - 1 : index);
  const fault = whole(start - lineStart);
  const from = text.length > SHOWN_IN_ALL ? whole(Math.max(0, fault - SHOWN_BEFORE)) : 0;
  const to = whole(from + SHOWN_IN_ALL);
  const faultEnd = Math.max(fault, Math.min(to, whole(end - lineStart)));
  const before = append(from > 0 ? "\u2026" : "", text.slice(from, fault));
  const through = append(before, text.slice(fault, faultEnd));
  const indent = displayWidth(before);
  return {
    text: append(through, text.slice(faultEnd, to)) + (to < text.length ? "\u2026" : ""),
    indent,
    width: Math.max(1, displayWidth(through) - indent),
  };
}

/** A diagnostic for a terminal: its place and message and, given the source, its line with the fault marked. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  source?: SourceText,
  { color = false }: RenderOptions = {},
): string {
  const isColored = typeof color === "boolean" ? color : color.isTTY && !globalThis.process?.env.NO_COLOR;
  const paint = (style: string, text: string) => (isColored ? `\x1b[${style}m${text}\x1b[0m` : text);
  const { severity = "error", message, start, line } = diagnostic;
  const accent = severity === "error" ? "1;31" : "1;33";
  const place = placeOf(diagnostic, diagnostic.file ?? source?.name);
  const heading = `${paint("1", `${place}:`)} ${paint(accent, `${severity}:`)} ${escapeControls(message)}`;
  if (!source || start < source.start.offset || start > source.start.offset + source.text.length)
    return heading;

  const { text, indent, width } = excerpt(diagnostic, source);
  return [
    heading,
    `${paint("2", ` ${line} |`)} ${text}`,
    `${paint("2", ` ${" ".repeat(String(line).length)} |`)} ${" ".repeat(indent)}${paint(accent, "^".repeat(width))}`,
  ].join("\n");
}
