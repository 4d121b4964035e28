// What the mysql client reads itself and never sends as SQL, which `mysqlScript` and `sql` share.

import { type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { COMMAND, KEYWORD, lineAhead, startsStatement } from "./common.js";
import {
  DELIMITER_ARGUMENT,
  delimiterAt,
  dollarInWord,
  type Host,
  setDelimiter,
} from "./mysql-delimiters.js";

/** After a word and a blank, a colon makes a label. */
const ARGUMENT = /^[ \t]+(?!:(?:\s|$))[^ \t-\r]/;

const startsCommand = (cursor: HookCursor): boolean =>
  startsStatement(cursor) && ARGUMENT.test(lineAhead(cursor));

/** A line such as `DELIMITER //` cannot be SQL, so it counts even after `USE db`, which needs no `;`. */
export function startsDelimiterCommand(cursor: HookCursor): boolean {
  if (startsCommand(cursor)) return true;
  if (["Operator", ",", ".", "("].includes(cursor.previous!)) return false;
  const line = lineAhead(cursor);
  return (
    /^[ \t]+(?:\$+|\/\/|;;|\|)[ \t]*$/.test(line) ||
    (cursor.data !== undefined && /^[ \t]+;[ \t]*$/.test(line))
  );
}

function skipArguments(cursor: HookCursor): void {
  const delimiter = delimiterAt(cursor);
  while (!"\r\n".includes(cursor.peek()) && !cursor.lookingAt(delimiter)) cursor.next();
}

const DelimiterCommand = {
  ...KEYWORD,
  match: "delimiter",
  scan(cursor: HookCursor) {
    if (startsDelimiterCommand(cursor)) cursor.setMode("newDelimiter");
    else cursor.decline();
  },
} as const;

/** `--` without a blank after it. */
const TightComment = {
  ...COMMENT,
  match: /--(?=[^\0- \x7f])/,
  scan(cursor: HookCursor) {
    if (startsStatement(cursor)) cursor.skipTo("\n");
    else cursor.decline();
  },
} as const;

/** In place of the server's rule, which would read the rest of the line at each delimiter `#`. */
export const HashComment = {
  ...COMMENT,
  match: "#",
  scan: (cursor: HookCursor) => void cursor.skipTo("\n"),
} as const;

export const mysqlClientRules = ({ home, keywords }: Host<string>) =>
  ({
    DollarInWord: dollarInWord(keywords),
    DelimiterCommand,
    ShortDelimiterCommand: {
      ...COMMAND,
      match: pattern`\\d[ \t]+${DELIMITER_ARGUMENT}`,
      scan: (cursor: HookCursor) => setDelimiter(cursor, home, cursor.text.replace(/^..[ \t]+/, "")),
    },
    Command: { ...COMMAND, match: /\\[GWcegnpqstw#-]|\\[!.][^\r\n]*/ },
    CommandWithArguments: { ...COMMAND, match: /\\[CPRThru?]/, scan: skipArguments },
    NamedCommand: {
      ...COMMAND,
      caseless: true,
      match: ["source", "system"],
      scan(cursor: HookCursor) {
        if (startsCommand(cursor)) skipArguments(cursor);
        else cursor.decline();
      },
    },
    TightComment,
  }) as const;
