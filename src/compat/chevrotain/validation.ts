// The faults for which Chevrotain refuses a definition, in its words and its order.
import { isRegExp } from "../../text/arguments.js";
import { isString } from "../shared/as-original.js";
import { hasAnchor } from "./regexp-analysis.js";
import { isAbstract, isCustom, longerAlternativesOf, matcherOf, spellingOf } from "./token-types.js";
import type { ILexerDefinitionError as Fault, IMultiModeLexerDefinition, TokenType } from "./types.js";

/** The numbers of Chevrotain's `LexerDefinitionErrorType`. */
const FAULT = {
  missingPattern: 0,
  invalidPattern: 1,
  endAnchor: 2,
  flags: 3,
  duplicate: 4,
  group: 5,
  pushMode: 6,
  noDefaultMode: 7,
  noModes: 8,
  unknownDefaultMode: 9,
  undefinedType: 10,
  startAnchor: 11,
  emptyMatch: 12,
  unreachable: 14,
  longerAlternative: 17,
} as const;

const GUIDE = "chevrotain.io/docs/guide/resolving_lexer_errors.html";

export const describeFaults = (faults: readonly Fault[]): string =>
  `Errors detected in definition of Lexer:\n${faults.map(({ message }) => message).join("-----------------------\n")}`;

export function faultsOfModes(definition: Partial<IMultiModeLexerDefinition>): Fault[] {
  const { modes, defaultMode } = definition;
  const faults: Fault[] = [];
  const add = (type: number, what: string, lexer = "MultiMode Lexer") =>
    faults.push({ message: `A ${lexer} cannot be initialized ${what}\n`, type });
  const hasDefault = Object.hasOwn(definition, "defaultMode");
  if (!hasDefault) add(FAULT.noDefaultMode, "without a <defaultMode> property in its definition");
  if (!modes) add(FAULT.noModes, "without a <modes> property in its definition");
  else if (hasDefault && !Object.hasOwn(modes, defaultMode!))
    add(FAULT.unknownDefaultMode, `with a defaultMode: <${defaultMode}>which does not exist`);
  for (const [mode, types] of Object.entries(modes ?? {})) {
    for (const [index, type] of types.entries()) {
      if (type === undefined) {
        add(
          FAULT.undefinedType,
          `using an undefined Token Type. Mode:<${mode}> at index: <${index}>`,
          "Lexer",
        );
        continue;
      }
      for (const other of longerAlternativesOf(type)) {
        if (other === undefined || types.includes(other)) continue;
        const what = `with a longer_alt <${other.name}> on token <${type.name}> outside of mode <${mode}>`;
        add(FAULT.longerAlternative, what);
      }
    }
  }
  return faults;
}

const patternOf = (type: TokenType) => type.PATTERN as RegExp;

function duplicatesAmong(types: readonly TokenType[]): Fault[] {
  const bySource = new Map<string, TokenType[]>();
  for (const type of new Set(types)) {
    const { source } = patternOf(type);
    if (!isAbstract(type)) bySource.set(source, [...(bySource.get(source) ?? []), type]);
  }
  return [...bySource.values()]
    .filter((same) => same.length > 1)
    .map((same) => ({
      message: `The same RegExp pattern ->${same[0]!.PATTERN}<-has been used in all of the following Token Types: ${same.map(({ name }) => name).join(", ")} <-`,
      type: FAULT.duplicate,
      tokenTypes: same,
    }));
}

/** Makes the test of whether a type takes the start of a text. */
function startTestOf(type: TokenType): (text: string) => boolean {
  const { PATTERN } = type;
  if (typeof PATTERN === "string") return (text) => text === PATTERN;
  if (!isRegExp(PATTERN)) return (text) => Boolean(matcherOf(type)(text, 0, [], {}));
  // With a lookaround it depends on the text around, which is not known here.
  if (/\(\?<?[=!]/.test(PATTERN.source)) return () => false;
  const copy = new RegExp(PATTERN);
  return (text) => copy.exec(text)?.index === 0;
}

/** A type of one fixed spelling can never match if an earlier one takes that. */
function unreachableAmong(types: readonly TokenType[]): Fault[] {
  const spellings = types.map(spellingOf);
  const faults: Fault[] = [];
  types.forEach((earlier, index) => {
    const takesStartOf = startTestOf(earlier);
    for (let at = index + 1; at < types.length; at++) {
      const spelling = spellings[at];
      if (spelling === undefined || !takesStartOf(spelling)) continue;
      faults.push({
        message: `Token: ->${types[at]!.name}<- can never be matched.\nBecause it appears AFTER the Token Type ->${earlier.name}<-in the lexer's definition.\nSee https://${GUIDE}#UNREACHABLE`,
        type: FAULT.unreachable,
        tokenTypes: [earlier, types[at]!],
      });
    }
  });
  return faults;
}

export function faultsOfTypes(all: readonly TokenType[], modeNames: readonly string[]): Fault[] {
  const where = (
    types: readonly TokenType[],
    isFaulty: (type: TokenType) => boolean,
    fault: number,
    problem: string | ((type: TokenType) => string),
    heading = "",
  ): Fault[] =>
    types.filter(isFaulty).map((type) => ({
      message: `${heading}Token Type: ->${type.name}<- ${typeof problem === "string" ? problem : problem(type)}`,
      type: fault,
      tokenTypes: [type],
    }));
  const isValid = (type: TokenType) =>
    typeof type.PATTERN === "string" || isRegExp(type.PATTERN) || isCustom(type);
  const hasPattern = (type: TokenType) => Object.hasOwn(type, "PATTERN");
  const valid = all.filter((type) => hasPattern(type) && isValid(type));
  const regExps = valid.filter(({ PATTERN }) => isRegExp(PATTERN));
  const anchored = (anchor: "^" | "$", fault: number, side: string, scheme: string) =>
    where(
      regExps,
      (type) => hasAnchor(patternOf(type), anchor),
      fault,
      `static 'PATTERN' cannot contain ${side} of input anchor '${anchor}'\n\tSee ${scheme}${GUIDE}#ANCHORS\tfor details.`,
      "Unexpected RegExp Anchor Error:\n\t",
    );

  return [
    ...where(all, (type) => !hasPattern(type), FAULT.missingPattern, "missing static 'PATTERN' property"),
    ...where(
      all,
      (type) => hasPattern(type) && !isValid(type),
      FAULT.invalidPattern,
      "static 'PATTERN' can only be a RegExp, a Function matching the {CustomPatternMatcherFunc} type or an Object matching the {ICustomPattern} interface.",
    ),
    ...anchored("$", FAULT.endAnchor, "end", ""),
    ...anchored("^", FAULT.startAnchor, "start", "https://"),
    ...where(
      regExps,
      (type) => /[gm]/.test(patternOf(type).flags),
      FAULT.flags,
      "static 'PATTERN' may NOT contain global('g') or multiline('m')",
    ),
    ...duplicatesAmong(regExps),
    ...where(
      regExps,
      (type) => "".search(patternOf(type)) === 0,
      FAULT.emptyMatch,
      "static 'PATTERN' must not match an empty string",
    ),
    ...where(
      valid,
      (type) =>
        Object.hasOwn(type, "GROUP") &&
        !isString(type.GROUP) &&
        !isAbstract({ name: "", PATTERN: type.GROUP }),
      FAULT.group,
      "static 'GROUP' can only be Lexer.SKIPPED/Lexer.NA/A String",
    ),
    ...where(
      valid,
      ({ PUSH_MODE }) => PUSH_MODE !== undefined && !modeNames.includes(PUSH_MODE),
      FAULT.pushMode,
      ({ PUSH_MODE }) =>
        `static 'PUSH_MODE' value cannot refer to a Lexer Mode ->${PUSH_MODE}<-which does not exist`,
    ),
    ...unreachableAmong(valid),
  ];
}
