// The stack of modes, and how to get out of it in half-typed code. Above `main` lie `brackets`, the text of an f-string
// or a t-string, and on that a `field`, which its format spec replaces.
import { type Cursor, type HookCursor, pattern } from "../../index.js";
import { reportUnclosed } from "../shared/quoted.js";
import { STATEMENT_KEYWORDS } from "./words.js";

/** The f-string or t-string that a mode for literal text belongs to. */
export interface Template {
  readonly letter: "f" | "t";
  readonly isRaw: boolean;
  readonly quotes: string;
  /** Whether the text is a format spec. */
  readonly isSpec: boolean;
}

/** Plain rules enter these modes, so they have no data. */
const COMMON_TEMPLATES: Readonly<Record<string, Template>> = {
  'f"': { letter: "f", isRaw: false, quotes: '"', isSpec: false },
  "f'": { letter: "f", isRaw: false, quotes: "'", isSpec: false },
};

/** The string whose text the current mode reads, if it reads any. */
export const templateOf = (cursor: Cursor): Template | undefined =>
  (cursor.data as Template | undefined) ?? COMMON_TEMPLATES[cursor.mode];

export const endKindOf = ({ letter }: Template): string => (letter === "f" ? "FStringEnd" : "TStringEnd");

/** A fault looks no further down the stack, so that many faults deep in brackets take linear time. */
const MOST_MODES_SEARCHED = 8;

/** Leaves the innermost f-string or t-string, with its open fields, if there is one and it passes the test. */
export function leaveTemplate(
  cursor: Cursor,
  test: (template: Template) => boolean = () => true,
): Template | undefined {
  const left: [mode: string, data: unknown][] = [];
  while (cursor.mode !== "main" && left.length < MOST_MODES_SEARCHED) {
    const template = templateOf(cursor);
    if (template && !test(template)) break;
    left.unshift([cursor.mode, cursor.data]);
    cursor.pop();
    if (template && !template.isSpec) return template;
  }
  for (const [mode, data] of left) cursor.push(mode, data);
  return undefined;
}

export function reportOpenField(cursor: Cursor): void {
  cursor.error("replacement field is not closed; a } is missing", { code: "unclosed" });
}

/**
 * For a string that ran into the end of its line, as in `print("a)`. It ends a one-line f-string around it too, and
 * the closing brackets that it swallowed still count, so that the next line is a statement again.
 */
export function recoverAtLineEnd(cursor: Cursor): void {
  if (cursor.mode !== "main") leaveTemplate(cursor, ({ quotes }) => quotes.length === 1);
  const count = (brackets: RegExp) => cursor.text.match(brackets)?.length ?? 0;
  let swallowed = count(/[)\]}]/g) - count(/[([{]/g);
  while (swallowed-- > 0 && cursor.mode === "brackets") cursor.pop();
}

function leaveAll(cursor: HookCursor): void {
  if (cursor.mode === "field") reportOpenField(cursor);
  else reportUnclosed(cursor, "a bracket before this line end");
  while (cursor.mode !== "main") {
    // A parser may have replaced the last mode, which no pop can leave.
    cursor.setMode("main");
    cursor.pop();
  }
}

const statementKeyword = new RegExp(STATEMENT_KEYWORDS.join("|"));

/** Inside brackets or a field, the end of the input or a statement shows that a closer is missing. */
export const NewlineInOpenBrackets = {
  match: ["\r\n", /[\r\n]/, /$/],
  followedBy: pattern`[ \t\f\r\n]*(?:(?:async +)?${statementKeyword}(?!\p{XID_Continue})|$)`,
  kind: "Newline",
  scan: leaveAll,
} as const;
