// Expands moo's shorthands and includes to one list of full rules for each state.
import { isRegExp } from "../../text/arguments.js";
import type { RuleList, Rules } from "./types.js";

export interface FullRule {
  readonly defaultType: string;
  readonly lineBreaks: boolean;
  readonly pop: number | boolean;
  readonly next: string | null;
  readonly push: string | null;
  readonly error: boolean;
  readonly fallback: boolean;
  readonly value: ((text: string) => string) | null;
  readonly type: ((text: string) => string | undefined) | string | null;
  readonly shouldThrow: boolean;
  /** Strings, the longest first, and then patterns. */
  readonly match: readonly (string | RegExp)[];
}

interface Include {
  readonly include: string;
}

export type Item = FullRule | Include;

export const isInclude = (item: Item): item is Include => "include" in item && Boolean(item.include);

const hasOptions = (given: unknown): given is Record<string, unknown> =>
  typeof given === "object" && given !== null && !Array.isArray(given) && !isRegExp(given);

const includesOf = (names: unknown): Include[] => [names].flat().map((name) => ({ include: name as string }));

function inMatchOrder(match: unknown): (string | RegExp)[] {
  const list = Array.isArray(match) ? [...match] : match ? [match] : [];
  const lengthOf = (item: string | RegExp) => (isRegExp(item) ? -1 : item?.length);
  return list.sort((one, other) => lengthOf(other) - lengthOf(one));
}

export function fullRuleOf(name: unknown, options: Record<string, unknown>): FullRule {
  if (options.include) throw new Error("Matching rules cannot also include states");
  const own = { ...options };
  if (typeof own.type === "string" && own.type !== name)
    throw new Error(`Type transform cannot be a string (type '${own.type}' for token '${name}')`);
  return {
    defaultType: name as string,
    lineBreaks: Boolean(options.error || options.fallback),
    pop: false,
    next: null,
    push: null,
    error: false,
    fallback: false,
    value: null,
    type: null,
    shouldThrow: false,
    ...own,
    match: inMatchOrder(own.match),
  };
}

/** In a list, each run of bare strings and patterns makes one rule, and so does each object with options. */
function rulesNamed(name: string, given: unknown): FullRule[] {
  const parts: Record<string, unknown>[] = [];
  let bare: unknown[] | undefined;
  for (const item of Array.isArray(given) ? given : [given]) {
    if (hasOptions(item)) {
      parts.push(item);
      bare = undefined;
    } else if (bare) bare.push(item);
    else {
      bare = [item];
      parts.push({ match: bare });
    }
  }
  return parts.map((options) => fullRuleOf(name, options));
}

export function itemsOf(rules: Rules | RuleList): Item[] {
  if (!Array.isArray(rules)) {
    return Object.getOwnPropertyNames(rules).flatMap((name): Item[] => {
      const given = (rules as Rules)[name];
      return name === "include" ? includesOf(given) : rulesNamed(name, given);
    });
  }
  return rules.flatMap((options): Item[] => {
    if (options.include) return includesOf(options.include);
    if (!options.type) throw new Error(`Rule has no type: ${JSON.stringify(options)}`);
    return [fullRuleOf(options.type, options)];
  });
}

/** An include brings, in its own place, those rules of another state that this one does not have anywhere. */
function resolveIncludes(name: string, items: Item[], itemsByState: ReadonlyMap<string, Item[]>): void {
  const seen = new Set([name]);
  for (let at = items.findIndex(isInclude); at >= 0; at = items.findIndex(isInclude)) {
    const { include } = items[at] as Include;
    const included = seen.has(include) ? [] : itemsByState.get(include);
    if (!included) throw new Error(`Cannot include nonexistent state '${include}' (in state '${name}')`);
    seen.add(include);
    const present = new Set(items);
    items.splice(at, 1, ...included.filter((item) => !present.has(item)));
  }
}

export function rulesByState(states: Record<string, Rules | RuleList>): Map<string, FullRule[]> {
  const everywhere = states.$all ? itemsOf(states.$all) : [];
  const names = Object.getOwnPropertyNames(states).filter((name) => name !== "$all");
  const itemsByState = new Map(names.map((name) => [name, [...itemsOf(states[name]!), ...everywhere]]));
  for (const [name, items] of itemsByState) resolveIncludes(name, items, itemsByState);
  return itemsByState as Map<string, FullRule[]>;
}
