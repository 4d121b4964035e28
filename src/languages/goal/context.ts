// What a parser asks about the last token that it took, comments aside.
import type { Scanner } from "../../index.js";

export const OPENERS = ["(", "{", "[", "LeftBracketIdx"] as const;
export const STARTS_EXPRESSION = [null, "Newline", "Special", ";", ...OPENERS] as const;

type GoalScanner = Pick<Scanner, "previous">;

const isAfter = (scanner: GoalScanner, kinds: readonly (string | null)[]) =>
  kinds.includes(scanner.previous ?? null);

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
