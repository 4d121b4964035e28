// Compiles a definition for the stand-in's own `tokenize`, and settles what each type's tokens need.
import { isRegExp } from "../../text/arguments.js";
import type { ChevrotainGrammar } from "./grammar.js";
import { completeTypes } from "./plain-types.js";
import { mayHoldTerminator } from "./regexp-analysis.js";
import { codeOf } from "./start-hints.js";
import { isCustom, isSkipped, matcherOf, spellingOf } from "./token-types.js";
import { type Action, FULL, ONLY_OFFSET, ONLY_START, type Plan } from "./tokenization.js";
import type { ILexerConfig, ILexerErrorMessageProvider, TokenType } from "./types.js";

export const DEFAULT_MESSAGES: ILexerErrorMessageProvider = {
  buildUnableToPopLexerModeMessage: ({ image }) =>
    `Unable to pop Lexer Mode after encountering Token ->${image}<- The Mode Stack is empty`,
  buildUnexpectedCharactersMessage: (text, offset, length) =>
    `unexpected character: ->${text.charAt(offset)}<- at offset: ${offset}, skipped ${length} characters.`,
};

const UNMATCHED: Action = {
  type: undefined,
  typeIndex: 0,
  text: undefined,
  isSkipped: false,
  group: undefined,
  countsLines: false,
  changesMode: false,
};

export function trackingOf({ positionTracking }: ILexerConfig): number {
  const name = String(positionTracking);
  if (/full/i.test(name)) return FULL;
  if (/onlyStart/i.test(name)) return ONLY_START;
  if (/onlyOffset/i.test(name)) return ONLY_OFFSET;
  throw new Error(`Invalid <positionTracking> config option: "${name}"`);
}

function mayBreakLines(type: TokenType, terminators: string): boolean {
  const { PATTERN } = type;
  if (Object.hasOwn(type, "LINE_BREAKS")) return type.LINE_BREAKS === true;
  if (typeof PATTERN === "string") return PATTERN.split("").some((unit) => terminators.includes(unit));
  return isRegExp(PATTERN) && mayHoldTerminator(PATTERN, terminators);
}

export function compilePlan(grammar: ChevrotainGrammar, config: ILexerConfig): Plan {
  const tracking = trackingOf(config);
  const terminators = String.fromCharCode(...(config.lineTerminatorCharacters ?? []).map(codeOf));
  completeTypes([...grammar.names.keys()]);
  const actionsByName = new Map<string, Action>();
  for (const [type, name] of grammar.names) {
    const { pop, push } = grammar.modeChangeOf(type);
    actionsByName.set(name, {
      type,
      typeIndex: type.tokenTypeIdx!,
      text: isRegExp(type.PATTERN) && type.PATTERN.ignoreCase ? undefined : spellingOf(type),
      isSkipped: isSkipped(type),
      group: isSkipped(type) ? undefined : type.GROUP,
      countsLines: tracking !== ONLY_OFFSET && mayBreakLines(type, terminators),
      changesMode: pop || push !== undefined,
    });
  }

  const lexer = grammar.define((type) => {
    const { isSkipped, countsLines, changesMode } = actionsByName.get(grammar.names.get(type)!)!;
    return { skip: isSkipped && !countsLines && !changesMode && !isCustom(type) };
  }, "unmatched");
  const { program } = lexer;
  const actions = program.grammar.types.map(() => UNMATCHED);
  for (const { rules } of program.grammar.modes)
    for (const { type } of rules) actions[type.id] = actionsByName.get(type.name)!;

  const hintedMatchersOf = (mode: string) =>
    grammar.modes
      .get(mode)!
      .filter((type) => grammar.hints.has(type))
      .map(matcherOf);
  return {
    lexer,
    program,
    actions,
    groupNames: [...new Set([...actionsByName.values()].flatMap(({ group }) => group ?? []))],
    tracking,
    recovers: config.recoveryEnabled !== false,
    messages: config.errorMessageProvider ?? DEFAULT_MESSAGES,
    terminators: config.lineTerminatorsPattern,
    hintedMatchers: new Map(Array.from(grammar.hintedModes, (mode) => [mode, hintedMatchersOf(mode)])),
  };
}
