// How `sql` reads `\'` and `#` while a script has shown no dialect. The token's surroundings decide.

import { type HookCursor, pattern } from "../../index.js";
import { IDENTIFIER, OPERATOR } from "./common.js";
import { inOperator } from "./postgres-rules.js";
import { decodeMysql } from "./quoted.js";
import { ADVICE } from "./tolerant-advice.js";
import { hashRules, standardQuotes } from "./tolerant-everyday.js";

const WARNED = "warned";

/** A hook that reports a script's first guess. No rule leads back to `main`, so its data can remember that. */
const guess = (reading: string) => (cursor: HookCursor) => {
  if (cursor.data === WARNED) return;
  cursor.error(`the script has shown no dialect, so ${reading}${ADVICE}`, {
    code: "guessed-dialect",
    severity: "warning",
  });
  cursor.setMode("main", WARNED);
};

/**
 * Only in MySQL does a backslash escape a quote. The first `\'` closes the string if what comes next could follow a
 * string, as in `'C:\', …`. Otherwise the whole string is read with MySQL's escapes. If a word goes on after the
 * quote, as in `'it\'s'`, the rest of the script is read as MySQL too.
 */
function byFirstBackslash(prefix: string, quote: string) {
  const goesOn = "[^ \\t\\r\\n,;)|+:]";
  const closer = `${quote}(?!${quote})`;
  const content = (notEscaped: string, excluded = "") =>
    `(?:[^${quote}\\\\${excluded}]|${quote}${quote}|\\\\[^${notEscaped}${excluded}])*`;
  const head = (excluded = "") => prefix + quote + content(quote, excluded);
  const tail = (next: string, excluded = "") => `\\\\${quote}(?=${next})${content("", excluded)}`;
  const escapedBefore = (next: string) =>
    ({
      kind: "String",
      match: new RegExp(head() + tail(next) + closer),
      value: (text: string) => decodeMysql(text.slice(text.indexOf(quote) + 1, -1), quote),
      scan: guess(`\\${quote} is read as an escaped quote, as in MySQL`),
    }) as const;
  return {
    certain: { match: new RegExp(head() + closer) },
    closing: {
      match: new RegExp(`${head()}\\\\${quote}(?!${goesOn})`),
      scan: guess(`\\${quote} is read as a backslash and the closing quote, unlike in MySQL`),
    },
    escapedInWord: { ...escapedBefore("\\w"), next: "likeMysql" },
    escaped: escapedBefore(goesOn),
    open: { match: new RegExp(`${head("\\r\\n")}(?:${tail(goesOn, "\\r\\n")})?`) },
  } as const;
}

export function guesses() {
  const single = byFirstBackslash("[nN]?", "'");
  const double = byFirstBackslash("", '"');
  const guessComment = guess("# is read as the start of a comment, as in MySQL");
  return {
    String: { ...standardQuotes().String, ...single.certain },
    StringToBackslash: { ...standardQuotes().String, ...single.closing },
    MysqlString: single.escapedInWord,
    EscapedString: single.escaped,
    OpenString: { ...standardQuotes().OpenString, ...single.open },

    DoubleQuoted: { ...standardQuotes().DoubleQuoted, ...double.certain },
    DoubleQuotedToBackslash: { ...standardQuotes().DoubleQuoted, ...double.closing },
    MysqlDoubleQuoted: double.escapedInWord,
    EscapedDoubleQuoted: double.escaped,
    OpenDoubleQuoted: { ...standardQuotes().OpenDoubleQuoted, ...double.open },

    OperatorWord: { ...IDENTIFIER, caseless: true, match: "operator" },
    OperatorName: {
      ...OPERATOR,
      match: pattern`${inOperator()}*#${inOperator()}*`,
      after: "OperatorWord",
      scan: guess("# is read as an operator, as in PostgreSQL"),
      next: "postgres",
    },
    HashComment: { ...hashRules().HashComment, notAfter: "OperatorWord", scan: guessComment },
    HashWordComment: { ...hashRules().HashWordComment, scan: guessComment },
    TemporaryTable: {
      ...hashRules().TemporaryTable,
      scan: guess("# is read as part of a name, as in T-SQL"),
    },
    JsonOperator: hashRules().JsonOperator,
  } as const;
}
