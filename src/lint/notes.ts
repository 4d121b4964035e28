// Notes: what is worth knowing about a grammar, and is no fault in it.
import type { Grammar, ParsedRule } from "../compiler/grammar/grammar.js";
import type { TokenType } from "../program/token-types.js";
import type { Finding } from "./finding.js";
import type { TooLargeError } from "./state-space.js";
import { nameAndMode } from "./wording.js";

const isUnbounded = ({ host }: ParsedRule): boolean => host?.lookbehindLength === Infinity;

/** One note for each rule that needs the host's RegExp, about the item of its list that costs most. */
export function hostNotes(grammar: Grammar): Finding[] {
  const itemOfType = new Map<TokenType, ParsedRule>();
  grammar.rules.forEach((rule) => {
    if (rule.host && (!itemOfType.has(rule.type) || isUnbounded(rule))) itemOfType.set(rule.type, rule);
  });
  return Array.from(itemOfType.values(), (rule) => {
    const cost = `rule ${nameAndMode(grammar, rule)} has ${rule.host!.cause}, so it needs the host's RegExp and may lose linear time`;
    const message = isUnbounded(rule)
      ? `${cost}; streams and documents refuse it, since its lookbehind has no greatest length; bound that with a count such as {0,100}`
      : cost;
    return { code: "host-regexp", severity: "note", message, mode: rule.modeName, rule: rule.type.name };
  });
}

export const tooLargeNote = ({ modes, startMode }: Grammar, { message }: TooLargeError): Finding => ({
  code: "too-large",
  severity: "note",
  message: `${message}, so nothing was checked for being unreachable; the lexer works all the same. A common cause is a counted repeat after an open-ended one`,
  mode: modes[startMode]!.name,
});
