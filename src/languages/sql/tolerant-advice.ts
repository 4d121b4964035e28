// A diagnostic of `sql` may come from a wrong guess, so it names the lexers that do not guess.

import type { RuleDefinition } from "../../index.js";
import { advice } from "./other-dialects.js";

export const ADVICE = advice(
  "to name the script's dialect",
  "sqlite, postgres, psql, mysql, mysqlScript or tsql",
);

/** The same rules, with the advice in each `error`. */
export function advising<Rules extends Record<string, RuleDefinition>>(rules: Rules): Rules {
  const advised: Record<string, RuleDefinition> = { ...rules };
  for (const name in rules) {
    const { error } = rules[name]!;
    if (error === undefined) continue;
    const fault = typeof error === "string" ? { message: error } : error;
    advised[name] = { ...rules[name]!, error: { ...fault, message: fault.message + ADVICE } };
  }
  return advised as Rules;
}
