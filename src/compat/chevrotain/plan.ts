// Compiles a definition for the stand-in's own `tokenize`, and settles what each type's tokens need.
import { isRegExp } from "../../text/arguments.js";
import { setupsOf } from "../shared/scans.js";
import type { ChevrotainGrammar } from "./grammar.js";
import type { KeptType } from "./kept-types.js";
import { mayHoldTerminator } from "./regexp-analysis.js";
import { isCustom, matcherOf, spellingOf } from "./token-types.js";
import { type Action, FULL, ONLY_OFFSET, ONLY_START, type Plan } from "./tokenization.js";
import type { ILexerConfig } from "./types.js";

const UNMATCHED: Action = {
  type: undefined,
  typeIndex: 0,
  text: undefined,
  isSkipped: false,
  group: undefined,
  countsLines: false,
  changesMode: false,
  pop: false,
  push: undefined,
};

export function trackingOf({ positionTracking }: ILexerConfig): number {
  const name = String(positionTracking);
  if (/full/i.test(name)) return FULL;
  if (/onlyStart/i.test(name)) return ONLY_START;
  if (/onlyOffset/i.test(name)) return ONLY_OFFSET;
  throw new Error(`Invalid <positionTracking> config option: "${name}"`);
}

function mayBreakLines({ PATTERN, hasLineBreaks }: KeptType, terminators: string): boolean {
  if (hasLineBreaks !== undefined) return hasLineBreaks;
  if (typeof PATTERN === "string") return PATTERN.split("").some((unit) => terminators.includes(unit));
  return isRegExp(PATTERN) && mayHoldTerminator(PATTERN, terminators);
}

export function compilePlan(grammar: ChevrotainGrammar, tracking: number, terminators: string): Plan {
  const actionsByName = new Map<string, Action>();
  for (const [type, name] of grammar.names) {
    const { original, typeIndex, isSkipped, group, pop, push } = type;
    actionsByName.set(name, {
      type: original,
      typeIndex,
      text: isRegExp(type.PATTERN) && type.PATTERN.ignoreCase ? undefined : spellingOf(type),
      isSkipped,
      group,
      countsLines: tracking !== ONLY_OFFSET && mayBreakLines(type, terminators),
      changesMode: pop || push !== undefined,
      pop,
      push,
    });
  }

  const lexer = grammar.define((type) => {
    const { isSkipped, countsLines, changesMode } = actionsByName.get(grammar.names.get(type)!)!;
    return { skip: isSkipped && !countsLines && !changesMode && !isCustom(type) };
  }, "unmatched");
  const { program } = lexer;
  const actions = program.types.map(() => UNMATCHED);
  for (const { rules } of program.modes)
    for (const { type } of rules) actions[type.id] = actionsByName.get(type.name)!;

  const hintedMatchersOf = (mode: string) =>
    grammar.modes
      .get(mode)!
      .filter((type) => grammar.hints.has(type))
      .map(matcherOf);
  return {
    setup: setupsOf(lexer),
    actions,
    groupNames: [...new Set([...actionsByName.values()].flatMap(({ group }) => group ?? []))],
    tracking,
    hintedMatchers: new Map(Array.from(grammar.hintedModes, (mode) => [mode, hintedMatchersOf(mode)])),
  };
}
