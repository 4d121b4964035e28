// What `sql` adds to the rules of every dialect. These stand last, so a pattern here loses a tie.

import { once } from "../shared/lazy.js";
import { KEYWORD } from "./common.js";
import { everydayKeywords, sqliteKeywords, standardKeywords, tsqlKeywords } from "./keywords.js";
import { reportUnexpected } from "./other-dialects.js";
import { templateRules } from "./templates.js";
import { ADVICE } from "./tolerant-advice.js";
import { clientLines } from "./tolerant-clients.js";

/** Keywords that have a rule of their own, so that other rules can name them in `after`. */
const NAMED_KEYWORDS = {
  BlockStart: { ...KEYWORD, match: ["begin"] },
  ArrayWord: { ...KEYWORD, match: ["array"] },
  BeforeTable: { ...KEYWORD, match: ["from", "into", "join", "table", "update"] },
  ScopeKeyword: { ...KEYWORD, match: ["database", "schema", "user"] },
  BeforeBody: { ...KEYWORD, match: ["as", "do"] },
  Go: { ...KEYWORD, match: ["go"] },
} as const;
const namedKeywords = () => Object.values(NAMED_KEYWORDS).flatMap(({ match }) => match);

/** One list serves all dialects, since theirs together would take longer to compile than all the other rules. */
export const keywords = once(() => [
  ...new Set([
    ...standardKeywords(),
    ...sqliteKeywords(),
    ...tsqlKeywords(),
    ...everydayKeywords(),
    ...namedKeywords(),
  ]),
]);

export function commonMode() {
  const named = new Set<string>(namedKeywords());
  return {
    literals: ["]", "{", "}", "::"],
    rules: {
      ...NAMED_KEYWORDS,
      Keyword: { ...KEYWORD, match: keywords().filter((word) => !named.has(word)) },
      ...clientLines(),
      ...templateRules(),
      OpeningBracket: { match: /\[/, kind: "[", category: "punctuation" },
      Dollar: { match: /\$/, kind: "$", category: "operator" },
      Stray: { match: /[\0-\x08\x0e-\x1f]+|[\\\x7f]/, kind: "Error", scan: reportUnexpected(ADVICE) },
    },
  } as const;
}
