// Checks the rules of a state as moo does, in its words, and settles what each of them matches.
import { isRegExp } from "../../text/arguments.js";
import { type FullRule, type Item, isInclude } from "./rules.js";

export interface MatchingRule {
  readonly rule: FullRule;
  match: readonly (string | RegExp)[];
}

export interface MooState {
  readonly rules: readonly MatchingRule[];
  /** The rule for text that nothing matches, if there is one. */
  readonly unmatched: FullRule | undefined;
  /** Whether its patterns have the `u` flag; unset if it has only strings. */
  readonly isUnicode: boolean | undefined;
}

const REFUSED_FLAGS = [
  ["i", "not allowed"],
  ["g", "is implied"],
  ["y", "is implied"],
  ["m", "is implied"],
] as const;

function sourceOf(item: string | RegExp): string {
  if (typeof item !== "string") return item.source;
  return `(?:${item.replace(/[/\\^$*+?.()|[\]{}]/g, "\\$&").replaceAll("-", "\\x2d")})`;
}

const unionOf = (match: MatchingRule["match"]): RegExp =>
  new RegExp(`(?:${match.map((item) => `(?:${sourceOf(item)})`).join("|")})`);

function checkPatterns({ rule, match }: MatchingRule): void {
  for (const item of match) {
    if (typeof item === "string") continue;
    if (!isRegExp(item)) throw new Error(`Not a pattern: ${item}`);
    const refused = REFUSED_FLAGS.find(([flag]) => item.flags.includes(flag));
    if (refused) throw new Error(`RegExp /${refused[0]} flag ${refused[1]}`);
  }
  if (match.every((item) => typeof item === "string" && item.length > 0 && item !== "\n")) return;
  const union = unionOf(match);
  if (union.test("")) throw new Error(`RegExp matches empty string: ${union}`);
  if (/\((?!\?[:=!])/.test(union.source) && new RegExp(`|${union.source}`).exec("")!.length > 1)
    throw new Error(`RegExp has capture groups: ${union}\nUse (?: … ) instead`);
  if (!rule.lineBreaks && union.test("\n")) throw new Error(`Rule should declare lineBreaks: ${union}`);
}

function checkSwitching(rule: FullRule, hasStates: boolean): void {
  if (!(rule.pop || rule.push || rule.next) || (hasStates && !rule.fallback)) return;
  const where = hasStates ? "on fallback tokens" : "in stateless lexers";
  throw new Error(`State-switching options are not allowed ${where} (for token '${rule.defaultType}')`);
}

function refuseSecondUnmatched(first: FullRule, second: FullRule): never {
  const problem =
    !first.fallback !== !second.fallback
      ? "fallback and error are mutually exclusive"
      : `Multiple ${second.fallback ? "fallback" : "error"} rules not allowed`;
  throw new Error(`${problem} (for token '${second.defaultType}')`);
}

export function stateOf(items: readonly Item[], hasStates: boolean): MooState {
  const rules: MatchingRule[] = [];
  let unmatched: FullRule | undefined;
  let isUnicode: boolean | undefined;
  // moo treats the one-character strings at the head of a state specially, unless the state has a fallback: it does
  // not check them, and where several rules list the same character, the last rule wins.
  let isLeading = !items.some((item) => !isInclude(item) && item.fallback);

  for (const rule of items) {
    if (isInclude(rule)) throw new Error("Inheritance is not allowed in stateless lexers");
    if (rule.error || rule.fallback) {
      if (unmatched) refuseSecondUnmatched(unmatched, rule);
      unmatched = rule;
    }
    checkSwitching(rule, hasStates);

    const rest = [...rule.match];
    while (isLeading && typeof rest[0] === "string" && rest[0].length === 1) {
      const character = rest.shift();
      for (const earlier of rules) earlier.match = earlier.match.filter((item) => item !== character);
    }
    rules.push({ rule, match: rule.match });
    if (rest.length === 0) continue;
    isLeading = false;

    for (const item of rest) {
      if (!isRegExp(item)) continue;
      isUnicode ??= item.unicode;
      if (isUnicode !== item.unicode && rule.fallback === false)
        throw new Error("If one rule is /u then all must be");
    }
    checkPatterns({ rule, match: rest });
  }
  return { rules: rules.filter(({ match }) => match.length > 0), unmatched, isUnicode };
}

export function checkTargets(states: ReadonlyMap<string, MooState>): void {
  for (const [name, { rules }] of states) {
    for (const { rule } of rules) {
      const target = rule.push || rule.next;
      const where = `(in token '${rule.defaultType}' of state '${name}')`;
      if (target && !states.has(String(target))) throw new Error(`Missing state '${target}' ${where}`);
      if (rule.pop && Number(rule.pop) !== 1) throw new Error(`pop must be 1 ${where}`);
    }
  }
}
