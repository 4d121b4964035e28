// Indentation. A line break measures the next line's margin; the first token of a logical line that is not trivia
// is then held back while Indent or Dedent tokens bring the level to that margin. Blank lines and comments never
// get that far. Once the two agree, `margin` is the `level` object itself. The WebAssembly engine
// does the same by itself wherever there is no fault.

import type { Indentation, Program } from "../program/program.js";
import { START_TYPE, type TokenType } from "../program/token-types.js";
import type { Frame } from "../scan/frames.js";
import type { Layout, Margin } from "../scan/margins.js";
import { Matcher, type MatcherParts } from "../scan/matcher.js";
import type { IndentationPart, Scan } from "../scan/scan.js";
import { ruleError } from "../text/errors.js";

// Each `Layout` below lists all its fields. A spread would give it another shape, which V8 forgets at a full collection.

const isBlank = (character: string | undefined): boolean => character === " " || character === "\t";

/** Whether the line's margin is no deeper than the enclosing level, so that a Dedent is due. */
const needsDedent = ({ level, margin }: Layout): boolean =>
  level.outer !== undefined && margin!.width <= level.outer.width;

const NO_MARGIN: Margin = { width: 0, characters: 0 };

/** The position after a continuation and its line break, if they stand at `position`. */
function afterContinuation(text: string, position: number, continuation: string): number | undefined {
  if (!text.startsWith(continuation, position)) return undefined;
  const end = position + continuation.length;
  if (text[end] === "\r") return end + (text[end + 1] === "\n" ? 2 : 1);
  return text[end] === "\n" ? end + 1 : undefined;
}

/** The margin of the line that starts at `position`, unless the text ends too soon to tell. */
function measure(scan: Scan, { tabWidth, continuation }: Indentation, position: number): Margin | undefined {
  const { text } = scan;
  let width = 0;
  let characters = 0;
  for (; ; position++) {
    const character = text[position];
    if (isBlank(character)) {
      width += character === " " ? 1 : tabWidth - (width % tabWidth);
      characters++;
    } else if (character === "\f") {
      width = characters = 0;
    } else if (width === 0 && continuation && character === continuation[0]) {
      if (!scan.isCertain(Math.min(position + continuation.length + 2, text.length + 1))) return undefined;
      const next = afterContinuation(text, position, continuation);
      if (next === undefined) break;
      position = next - 1;
    } else break;
  }
  return scan.isCertain(position + 1) ? { width, characters } : undefined;
}

/** Whether the first line is still to be measured, or a run of Dedent tokens to be finished. */
const isAligning = ({ layout, previous }: Scan, { dedent }: Indentation): boolean =>
  !layout!.margin || (previous === dedent.id && needsDedent(layout!));

function align(scan: Scan, indentation: Indentation): boolean {
  const layout = scan.layout!;
  if (layout.margin) return isAligning(scan, indentation) && alignLevel(scan, indentation);
  const margin = measure(scan, indentation, scan.position + Number(scan.text[scan.position] === "\ufeff"));
  if (margin) scan.layout = { level: layout.level, margin, openBrackets: layout.openBrackets };
  return !margin;
}

/** Moves the level one step towards the margin. Returns whether that took a token. */
function alignLevel(scan: Scan, { indent, dedent }: Indentation): boolean {
  const layout = scan.layout!;
  const { level } = layout;
  const margin = layout.margin!;
  if (needsDedent(layout)) {
    scan.layout = { level: level.outer!, margin, openBrackets: layout.openBrackets };
    scan.emit(dedent, scan.position);
    return true;
  }

  const order = Math.sign(margin.width - level.width);
  if (order < 0) {
    scan.fault(
      "inconsistent-dedent",
      "this line's indentation matches no outer level",
      scan.position,
      scan.position,
    );
  } else if (order !== Math.sign(margin.characters - level.characters)) {
    const message =
      "this line mixes tabs and spaces unlike the lines before it, so its level depends on the width of a tab";
    scan.fault("inconsistent-tabs", message, scan.position, scan.position);
  }
  // A faulty dedent replaces its level, so that it is reported once and Indent and Dedent stay paired.
  const aligned =
    order === 0
      ? level
      : { width: margin.width, characters: margin.characters, outer: order > 0 ? level : level.outer };
  scan.layout = { level: aligned, margin: aligned, openBrackets: layout.openBrackets };
  if (order > 0) scan.emit(indent, scan.position);
  return order > 0;
}

function place(
  scan: Scan,
  indentation: Indentation,
  type: TokenType,
  end: number,
  frameAfter: Frame,
): TokenType | undefined {
  if (type.trivia) return type;
  const before: Layout = scan.layout!;
  const isLineEmpty = before.margin !== before.level;
  if (type.kind === "Newline") {
    if (!isLineEmpty && (before.openBrackets > 0 || frameAfter.depth > 1)) return indentation.blank;
    // A user's own rule may have taken the next line's blanks too.
    let lineStart = end;
    while (lineStart > scan.position && isBlank(scan.text[lineStart - 1])) lineStart--;
    const margin = measure(scan, indentation, lineStart);
    if (!margin) return undefined;
    scan.layout = { level: before.level, margin, openBrackets: before.openBrackets };
    return isLineEmpty ? indentation.blank : type;
  }
  if (isLineEmpty && alignLevel(scan, indentation)) return undefined;
  const change = indentation.brackets.get(type.kind);
  if (change) {
    const { level, margin } = scan.layout!;
    scan.layout = { level, margin, openBrackets: Math.max(0, before.openBrackets + change) };
  }
  return type;
}

function close(scan: Scan, indentation: Indentation): boolean {
  const { level, margin } = scan.layout!;
  const isLineOpen = margin === level;
  if (!isLineOpen && !level.outer) return false;
  scan.layout = { level: isLineOpen ? level : level.outer!, margin: NO_MARGIN, openBrackets: 0 };
  scan.emit(isLineOpen ? indentation.newline : indentation.dedent, scan.position);
  return true;
}

export const INDENTATION: IndentationPart = {
  firstLayout: { level: { width: 0, characters: 0, outer: undefined }, margin: undefined, openBrackets: 0 },
  isAligning,
  align,
  place,
  close,
};

export function refuseRuleThatTakesNewline(program: Program, parts: MatcherParts): void {
  const { rule } = new Matcher(program, parts, "\n").match(program.startMode, START_TYPE, 0);
  if (rule && rule.type.kind !== "Newline") {
    throw ruleError(
      rule.type.name,
      rule.modeName,
      'it takes the line breaks that indentation needs; remove it, or give it the kind "Newline"',
    );
  }
}
