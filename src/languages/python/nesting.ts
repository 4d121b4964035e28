// The stack of modes, and how to get out of it in half-typed code. `main` is at the bottom. Each open bracket pushes
// `brackets`, and each f-string or t-string a mode for its text. A `{` in that text pushes `field`, and the mode for
// the format spec then takes the field's place.
import type { Cursor, HookCursor } from "../../index.js";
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
export function leaveTemplate(cursor: Cursor, test: (template: Template) => boolean): Template | undefined {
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
  leaveTemplate(cursor, ({ quotes }) => quotes.length === 1);
  const count = (brackets: RegExp) => cursor.text.match(brackets)?.length ?? 0;
  let swallowed = count(/[)\]}]/g) - count(/[([{]/g);
  while (swallowed-- > 0 && cursor.mode === "brackets") cursor.pop();
}

/** Takes white space and a word, and returns whether they show that the statement before them is over. */
function readsStatementStart(cursor: Cursor): boolean {
  cursor.acceptRun(" \t\f\r\n");
  if (cursor.atEnd) return true;
  const start = cursor.offset - cursor.start;
  if (cursor.acceptText("async ")) cursor.acceptRun(" ");
  cursor.acceptRun(/\p{XID_Continue}/u);
  const word = cursor.text.slice(start).replace(/^async +/, "");
  cursor.moveTo(cursor.start + start);
  return (STATEMENT_KEYWORDS as readonly string[]).includes(word);
}

function closeBeforeStatement(cursor: HookCursor): void {
  if (cursor.text === "\r") cursor.accept("\n");
  const lineEnd = cursor.offset;
  // Before any other word the token is all white space up to it, so that no blank line is read twice.
  if (!readsStatementStart(cursor)) return;
  cursor.moveTo(lineEnd);
  if (cursor.mode === "field") reportOpenField(cursor);
  else cursor.error("a closing bracket is missing before this line ends", { code: "unclosed" });
  while (cursor.mode !== "main") {
    // A parser may have replaced the last mode, which no pop can leave.
    cursor.setMode("main");
    cursor.pop();
  }
}

/**
 * Inside brackets or a field, a statement or the end of the input shows that a closer is missing. The pattern only
 * sifts out most lines: with the keywords spelled out, it would double the size of the automaton.
 */
export const NewlineInOpenBrackets = {
  match: [/[\r\n]/, /$/],
  followedBy: /[ \t\f\r\n]*(?:[a-z]{3,8}(?![\w,.=)[\]])|$)/,
  kind: "Newline",
  scan: closeBeforeStatement,
} as const;
