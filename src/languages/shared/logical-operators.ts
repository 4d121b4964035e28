/** Rules for a language that has `&&` and `||` but neither `&` nor `|`. A single one gets an error and the kind of the pair. */
export const HALF_OPERATORS = {
  SingleAmpersand: { match: "&", kind: "&&", error: "a single & is no operator; write &&" },
  SingleBar: { match: "|", kind: "||", error: "a single | is no operator; write ||" },
} as const;
