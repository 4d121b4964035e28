// What a parser asks about the last token that it took, comments aside.
import type { HookCursor, Scanner, Token } from "../../index.js";

export const OPENERS = ["(", "{", "[", "LeftBracketIdx"] as const;
export const STARTS_EXPRESSION = [null, "Newline", "Special", ";", ...OPENERS] as const;

function repeatPrevious(cursor: HookCursor): void {
  if (cursor.previous) cursor.kind = cursor.previous;
}

/** Only peeked into. Its one token is empty and has the previous token's kind; the start of the input acts as a `;`. */
export const PREVIOUS_MODE = {
  manual: true,
  rules: { Previous: { match: "", kind: ";", scan: repeatPrevious, next: "main" } },
} as const;

type GoalScanner = Pick<Scanner<Token, "previous">, "peekIn">;

const isAfter = (scanner: GoalScanner, kinds: readonly (string | null)[]) =>
  kinds.includes(scanner.peekIn("previous").kind);

/** Whether the last token taken, comments aside, is a `Newline`. */
export function afterNewline(scanner: GoalScanner): boolean {
  return isAfter(scanner, ["Newline"]);
}

/** Whether the last token taken, comments aside, is an opening brace, bracket or parenthesis. */
export function afterOpen(scanner: GoalScanner): boolean {
  return isAfter(scanner, OPENERS);
}

/** Whether an expression starts here: at the start of the input, or after an opener, `Newline`, `;` or `Special`. */
export function atExprStart(scanner: GoalScanner): boolean {
  return isAfter(scanner, STARTS_EXPRESSION);
}
