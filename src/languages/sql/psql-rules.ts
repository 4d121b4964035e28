// What the psql client reads itself and never sends as SQL: backslash commands, variables and the rows of COPY.

import { type HookCursor, pattern } from "../../index.js";
import { once } from "../shared/lazy.js";
import { replaceEvery } from "../shared/replace.js";
import { COMMAND, KEYWORD, LETTER, LETTER_OR_DIGIT, PARAMETER, startsStatement } from "./common.js";

/** A quote that a command leaves open ends with the line. */
const QUOTED_ARGUMENT = /'(?:[^'\\\r\n]|\\[^\r\n])*'?|"[^"\r\n]*"?|`[^`\r\n]*`?/u;
/** The rest of a command: to the end of the line, or through an unquoted `\\`, after which SQL goes on. */
export const commandArguments = once(
  () => pattern`(?:[^\r\n\\'"\x60]|${QUOTED_ARGUMENT}|\\(?!\\))*(?:\\\\)?`,
);
/** These commands take their whole line, whatever it holds. */
export const WHOLE_LINE_COMMAND = /\\(?:!|(?:[cC][oO][pP][yY]|[es][fv]\+?|h|help)[ \t])[^\r\n]*/u;
/** `\;` and `\:` put their character into the statement, and have no arguments. */
export const ESCAPED_PUNCTUATION = /\\[;:]/u;
const anyCommand = once(
  () => pattern`${ESCAPED_PUNCTUATION}|${WHOLE_LINE_COMMAND}|\\(?=\S)${commandArguments()}`,
);

/** `:'name'`, `:"name"` and the test `:{?name}`. */
export const quotedVariable = once(
  () => pattern`:(?:'${LETTER_OR_DIGIT}+'|"${LETTER_OR_DIGIT}+"|\{\?${LETTER_OR_DIGIT}+\})`,
);
/** Holds unless a word, a quoted name or a bracket stands just before, as with the colon of the slice `a[1:n]`. */
export const NOT_TOUCHING_OPERAND = /(?<![\w"[\])\x80-\ufefe])/u;

export const plainVariable = once(() => pattern`${NOT_TOUCHING_OPERAND}:${LETTER}${LETTER_OR_DIGIT}*`);

/**
 * The data of the mode `copy`: whether the statement has yet to name its source, has named the script, or has been
 * sent. Each COPY enters the mode anew, so one line may hold several that wait for their rows.
 */
type CopyStage = "source" | "options" | "rows";

export const enterCopy = (cursor: HookCursor, stage: CopyStage): void => cursor.push("copy", stage);
const isAt = (cursor: HookCursor, stage: CopyStage): boolean => cursor.data === stage;

function endStatement(cursor: HookCursor): void {
  if (isAt(cursor, "source")) cursor.pop();
  else if (isAt(cursor, "options")) cursor.setMode("copy", "rows");
}

/** The commands that end a statement as `;` does. */
const SENDS = /^\\(?:;|g(?:x|set|exec)?(?![^\s\\]))/;
/**
 * A `\copy` whose rows follow in the script. It is tested with the quoted names emptied, since they may hold any
 * word. `\copy (query)` never matches, because a query can only be copied out.
 */
const COPIES_FROM_SCRIPT = /^\\copy[ \t]+[^\s(][^']*?\bfrom[ \t]+std(?:in|out)(?![^\s;(])/i;

/** A hook for a backslash command, which may start or end a COPY. */
export function followCommand(cursor: HookCursor): void {
  if (SENDS.test(cursor.text)) endStatement(cursor);
  else if (COPIES_FROM_SCRIPT.test(replaceEvery(cursor.text, /"[^"]*"/g, '""'))) enterCopy(cursor, "rows");
}

/**
 * A hook for white space in a COPY. The rest of the statement's line is still SQL. The rows run from the end of
 * that line through a line `\.`, or to the end of the input.
 */
function scanRows(cursor: HookCursor): void {
  const lineEnd = isAt(cursor, "rows") ? cursor.text.search(/\r?\n/) : -1;
  if (lineEnd > 0) cursor.moveTo(cursor.start + lineEnd);
  if (lineEnd !== 0 || (cursor.atEnd && /^\r?\n$/.test(cursor.text))) {
    cursor.kind = "Whitespace";
    return;
  }
  cursor.moveTo(cursor.start);
  while (cursor.skipTo("\n\\.")) {
    cursor.acceptText("\n\\.");
    if (cursor.atEnd || cursor.lookingAt("\n") || cursor.lookingAt("\r")) break;
  }
  cursor.pop();
}

/** What psql adds to the server's rules. */
export const psqlRules = once(
  () =>
    ({
      Copy: {
        ...KEYWORD,
        match: "copy",
        scan(cursor: HookCursor) {
          if (startsStatement(cursor)) enterCopy(cursor, "source");
        },
      },
      PsqlVariable: { ...PARAMETER, match: [quotedVariable(), plainVariable()] },
      Command: { ...COMMAND, match: anyCommand(), scan: followCommand },
    }) as const,
);

/** The rules that the mode `copy` puts before those of the mode that it includes, whose `blanks` it must match. */
export const copyRules = (blanks: RegExp) =>
  ({
    CopyData: { match: blanks, scan: scanRows, category: "text" },
    CopyQuery: { match: "(", kind: "(", after: "Copy", scan: endStatement },
    CopyFrom: { ...KEYWORD, match: "from" },
    CopySource: {
      ...KEYWORD,
      // After FROM, the server takes either word for the client.
      match: ["stdin", "stdout"],
      after: "CopyFrom",
      scan(cursor: HookCursor) {
        if (isAt(cursor, "source")) cursor.setMode("copy", "options");
      },
    },
    CopyEnd: { match: ";", kind: ";", scan: endStatement },
  }) as const;
