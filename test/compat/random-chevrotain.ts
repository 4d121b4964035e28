// Random Chevrotain definitions, settings and texts, on the real lexer and on the stand-in.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { createToken, Lexer } from "chevrotain";
import { Lexer as StandIn } from "lexwright/compat/chevrotain";
import { randomInts } from "../support/readings.js";
import {
  chooser,
  FEW_PIECES,
  outcomeOf,
  randomSource,
  randomText,
  repeatsGroup,
  WORDS,
} from "./random-patterns.js";

const NAMES = ["A", "B", "C", "D", "E", "F", "EOF", "Error", "1", "unmatched"];

function randomMatcher(random, source) {
  const { oneIn } = chooser(random);
  const sticky = new RegExp(source, "y");
  const [countsTokens, hasPayload] = [oneIn(3), oneIn(2)];
  const exec = (text, offset, tokens, groups) => {
    sticky.lastIndex = offset;
    const match = countsTokens && tokens.length % 2 === 1 ? null : sticky.exec(text);
    return match && hasPayload ? Object.assign(match, { payload: [tokens.length, groups.g?.length] }) : match;
  };
  return oneIn(2) ? Object.assign(exec, { source }) : { exec, source };
}

function randomDefinition(random) {
  const { pick, oneIn, some } = chooser(random);
  const modeNames = oneIn(3) ? ["main", "other", "2"].slice(0, 1 + random(3)) : [];
  const hasHints = oneIn(4);
  const types = some(8, () => {
    const source = randomSource(random, { captures: true, takesText: true });
    const isCustom = oneIn(9);
    const flags = oneIn(6) ? pick(["i", "i", "s", "y"]) : "";
    const pattern = isCustom
      ? randomMatcher(random, source)
      : oneIn(3)
        ? pick(WORDS)
        : new RegExp(source, flags);
    const isSkipped = oneIn(6);
    return createToken({
      name: pick(NAMES),
      pattern: oneIn(40) ? Lexer.NA : pattern,
      ...(isSkipped ? { group: Lexer.SKIPPED } : oneIn(8) && { group: pick(["g", "h"]) }),
      ...(oneIn(4) && { line_breaks: !oneIn(3) }),
      ...(hasHints &&
        !flags &&
        (isCustom || oneIn(3)) && { start_chars_hint: some(5, () => pick([..."abc \nā", 45])) }),
      ...(modeNames.length > 0 && oneIn(4) && { push_mode: pick(modeNames) }),
      ...(!isSkipped && oneIn(8) && { pop_mode: true }),
    });
  });
  // Chevrotain fails on a longer alternative that is a single character or a category.
  const matching = types.filter(
    ({ PATTERN }) => PATTERN !== Lexer.NA && (PATTERN.source ?? PATTERN).replace(/^\\/, "").length > 1,
  );
  for (const type of types)
    if (matching.length > 0 && type.PATTERN !== Lexer.NA && oneIn(3))
      type.LONGER_ALT = oneIn(2) ? pick(matching) : some(3, () => pick(matching));

  function typesOfMode() {
    const chosen = new Set(types.filter(() => !oneIn(3)));
    for (const type of chosen) for (const other of [type.LONGER_ALT ?? []].flat()) chosen.add(other);
    return [...chosen];
  }
  const modes = Object.fromEntries(modeNames.map((name) => [name, typesOfMode()]));
  const config = {
    skipValidations: !oneIn(4),
    positionTracking: pick(["full", "full", "onlyStart", "onlyOffset"]),
    ...(oneIn(8) && { recoveryEnabled: false }),
    ...(oneIn(12) && { safeMode: true }),
    ...(oneIn(8) && {
      lineTerminatorsPattern: /\r\n|[\n\u2028-]/g,
      lineTerminatorCharacters: ["\n", 0x2028, "-"],
    }),
    ...(oneIn(8) && {
      errorMessageProvider: {
        buildUnexpectedCharactersMessage: (...all) => all.join(),
        buildUnableToPopLexerModeMessage: ({ image }) => image,
      },
    }),
  };
  return {
    types,
    modeNames,
    definition: modeNames.length > 0 ? { modes, defaultMode: "main" } : types,
    config,
  };
}

/** Chevrotain warns of matchers without `line_breaks`, of patterns that it cannot parse, and more. */
export function quietly(call) {
  const { warn, error } = console;
  console.warn = console.error = () => {};
  try {
    return call();
  } finally {
    Object.assign(console, { warn, error });
  }
}

/** Throws if the stand-in differs from Chevrotain. Gives the number of tokens that it compared. */
export function compareWithChevrotain(seed, engineSettings) {
  const random = randomInts(seed);
  const { pick, oneIn } = chooser(random);
  const { types, modeNames, definition, config } = randomDefinition(random);
  const [real, standIn] = [Lexer, StandIn].map((Class) =>
    outcomeOf(() => quietly(() => new Class(definition, config))),
  );
  let [text, mode] = ["", undefined];
  let count = 0;
  // The types are left out, since they would make a difference hard to find in the message.
  const brief = (tokens) => tokens.map((token) => ({ ...token, tokenType: types.indexOf(token.tokenType) }));
  const resultOf = (lexer) =>
    outcomeOf(() => {
      const { tokens, groups, errors } = lexer.tokenize(text, mode);
      count += tokens.length;
      return {
        tokens: brief(tokens),
        errors,
        groups: Object.entries(groups).map(([name, all]) => [name, brief(all)]),
      };
    });
  try {
    deepStrictEqual(standIn.thrown, real.thrown);
    if (engineSettings) standIn.settings = engineSettings;
    for (let round = 0; round < 8 && !real.thrown; round++) {
      const isRisky = types.some(({ PATTERN }) => repeatsGroup(PATTERN));
      text = randomText(random, isRisky ? FEW_PIECES : round === 7 ? 200 : 3 * round + 3);
      mode = modeNames.length > 0 && oneIn(4) ? pick(modeNames) : undefined;
      deepStrictEqual(resultOf(standIn), resultOf(real));
    }
  } catch (error) {
    const indexesOf = (some) => [some ?? []].flat().map((type) => types.indexOf(type));
    const shown = types.map(({ CATEGORIES, categoryMatches, categoryMatchesMap, isParent, ...type }) => ({
      ...type,
      LONGER_ALT: indexesOf(type.LONGER_ALT),
    }));
    const modes = modeNames.map((name) => [name, indexesOf(definition.modes[name])]);
    const details = inspect({ types: shown, modes, config, text, mode }, { depth: 4, breakLength: 160 });
    throw new Error(`seed ${seed}: ${details}\n${error.message}`);
  }
  return count / 2;
}
