// What the psql client reads itself and never sends as SQL: backslash commands, variables and the rows of COPY.

import { pattern } from "../../index.js";
import { WHITESPACE } from "../shared/whitespace.js";
import { KEYWORD, LETTER_OR_DIGIT } from "./common.js";

export const COMMAND = { kind: "Command", category: "attribute" } as const;

/** A quote that a command leaves open ends with the line. */
const QUOTED_ARGUMENT = /'(?:[^'\\\r\n]|\\[^\r\n])*'?|"[^"\r\n]*"?|`[^`\r\n]*`?/;
/** The rest of a command: to the end of the line, or through an unquoted `\\`, behind which SQL goes on. */
export const ARGUMENTS = pattern`(?:[^\r\n\\'"\x60]|${QUOTED_ARGUMENT}|\\(?!\\))*(?:\\\\)?`;
/** These commands take their whole line, whatever it holds. */
export const WHOLE_LINE_COMMAND = /\\(?:!|(?:[cC][oO][pP][yY]|[es][fv]\+?|h|help)[ \t])[^\r\n]*/;
/** `\;` and `\:` put their character into the statement, and have no arguments. */
export const ESCAPED_PUNCTUATION = /\\[;:]/;
/** The commands that end a statement as `;` does. */
export const SENDING_COMMAND = pattern`\\g(?:x|set|exec)?(?![^\s\\])${ARGUMENTS}`;

/** `:'name'`, `:"name"` and the test `:{?name}`. */
export const QUOTED_VARIABLE = pattern`:(?:'${LETTER_OR_DIGIT}+'|"${LETTER_OR_DIGIT}+"|\{\?${LETTER_OR_DIGIT}+\})`;
/** Not touching a word, a quoted name or a bracket, as the colon of the slice `a[1:n]` does. */
export const APART = /(?<![\w"[\])\x80-\ufefe])/;

export const STATEMENT_START = [null, ";", "Command", "CopyData"] as const;

/** The two ways into `COPY_MODES`. Each entry waits for rows of its own, so a line may hold several. */
export const COPY_STARTS = {
  Copy: { ...KEYWORD, match: "copy", after: STATEMENT_START, push: "copy" },
  CopyCommand: {
    ...COMMAND,
    match:
      /\\copy[ \t]+(?:[^\s("]|"[^"\r\n]*")(?:[^\r\n"']|"[^"\r\n]*")*?\bfrom[ \t]+std(?:in|out)(?![^\s;(])[^\r\n]*/i,
    push: "copyRows",
  },
} as const;

const Whitespace = { ...WHITESPACE, match: /[ \t-\r]+/ } as const;
const SEMICOLON = { match: ";", kind: ";" } as const;
const SEND = { ...COMMAND, match: [SENDING_COMMAND, /\\;/] } as const;

/** The modes of a COPY statement. The lexer gives them its other rules, but for white space, as `postgresTokens`. */
export const COPY_MODES = {
  // Until it is known whether the rows come from the script.
  copy: {
    rules: {
      Whitespace,
      CopyQuery: { match: "(", kind: "(", after: "Copy", pop: true },
      CopyFrom: { ...KEYWORD, match: "from" },
      // After FROM, the server takes either word for the client.
      CopySource: { ...KEYWORD, match: ["stdin", "stdout"], after: "CopyFrom", next: "copyOptions" },
      CopyEnd: { ...SEMICOLON, pop: true },
      CopySend: { ...SEND, pop: true },
    },
    include: "postgresTokens",
  },
  copyOptions: {
    rules: {
      Whitespace,
      CopyEnd: { ...SEMICOLON, next: "copyRows" },
      CopySend: { ...SEND, next: "copyRows" },
    },
    include: "postgresTokens",
  },
  // The rest of the line is still SQL. The rows run from its end through a line `\.`, or to the end of the input.
  copyRows: {
    rules: {
      Whitespace: { ...WHITESPACE, match: /[ \t\v\f]+|\r(?!\n)|\r?\n$/ },
      CopyData: {
        match: /\r?\n(?!$)(?:[^\n]*\n)*?(?:\\\.(?![^\r\n])|[^\n]*$)/,
        category: "text",
        pop: true,
      },
      ...COPY_STARTS,
    },
    include: "postgresTokens",
  },
} as const;
