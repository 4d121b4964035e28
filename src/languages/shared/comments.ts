import { pattern, type RuleDefinition } from "../../index.js";

export const COMMENT = { kind: "Comment", trivia: true, category: "comment" } as const;

/** What follows the opener of a C-style comment that holds no second opener, up to and with the closer. */
export const FLAT_COMMENT_REST = /(?:[^*/]|\*+[^*/]|\/+[^*/])*\*+\//;

/** A first line that opens with `opener`, at the start of the input or after a byte order mark there. */
export function shebang(opener: string) {
  const match = pattern`(?:^|(?<=\ufeff))${opener}[^\n]*`;
  return { ...COMMENT, match, after: [null] } as const satisfies RuleDefinition;
}
