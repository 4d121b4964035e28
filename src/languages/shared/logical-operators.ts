/** Rules for a language that has `&&` and `||` but neither `&` nor `|`. The slip keeps the kind that was meant. */
export const HALF_OPERATORS = {
  SingleAmpersand: { match: "&", kind: "&&", error: "a single & is no operator; write &&" },
  SingleBar: { match: "|", kind: "||", error: "a single | is no operator; write ||" },
} as const;
