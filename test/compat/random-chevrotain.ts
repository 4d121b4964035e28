// Random Chevrotain definitions, settings and texts, on the real lexer and on the stand-in.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { createToken, Lexer, tokenMatcher } from "chevrotain";
import { Lexer as StandIn } from "lexwright/compat/chevrotain";
import { randomInts } from "../support/readings.js";
import { callbacksFor, deepProxy, FALSY, FIELD_NAMES, randomGuise, TRUTHY } from "./habits.js";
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

function randomMatcher(random, source, callbacks) {
  const { oneIn } = chooser(random);
  const sticky = new RegExp(source, "y");
  const [countsTokens, hasPayload] = [oneIn(3), oneIn(2)];
  const exec = (text, offset, tokens, groups) => {
    callbacks.run(offset === 0 ? 0 : text.length);
    sticky.lastIndex = offset;
    const match = countsTokens && tokens.length % 2 === 1 ? null : sticky.exec(text);
    return match && hasPayload ? Object.assign(match, { payload: [tokens.length, groups.g?.length] }) : match;
  };
  return oneIn(2) ? Object.assign(exec, { source }) : { exec, source };
}

const plainTypeOf = ({ name, ...fields }) =>
  Object.fromEntries([
    ["name", name],
    ...Object.entries(fields).map(([key, value]) => [key.toUpperCase(), value]),
  ]);

const withGetters = (type, onRead) => new Proxy(type, { get: (target, key) => onRead() ?? target[key] });

function randomTerminators(random, callbacks) {
  const pattern = /\r\n|[\n\u2028-]/g;
  const tester = {
    lastIndex: 0,
    test(image) {
      const { lastIndex } = this;
      callbacks.run(image.length);
      pattern.lastIndex = lastIndex;
      const isFound = pattern.test(image);
      this.lastIndex = pattern.lastIndex;
      return isFound;
    },
  };
  return random(2) === 0 ? pattern : tester;
}

function randomDefinition(random, callbacks, isBusy) {
  const { pick, oneIn, some, boxed } = chooser(random);
  const anyValue = () => pick(oneIn(2) ? FALSY : TRUTHY);
  const modeNames = oneIn(3) ? ["main", "other", "2"].slice(0, 1 + random(3)) : [];
  const hasHints = oneIn(4);
  const types = some(8, () => {
    const source = randomSource(random, { captures: true, takesText: true });
    const isCustom = oneIn(9);
    const flags = oneIn(6) ? pick(["i", "i", "s", "y"]) : "";
    const pattern = isCustom
      ? randomMatcher(random, source, callbacks)
      : oneIn(3)
        ? pick(WORDS)
        : new RegExp(source, flags);
    const isSkipped = oneIn(6);
    const options = {
      name: pick(NAMES),
      pattern: oneIn(40) ? Lexer.NA : pattern,
      ...(isSkipped
        ? { group: Lexer.SKIPPED }
        : oneIn(8) && { group: oneIn(12) ? undefined : boxed(pick(["g", "h"])) }),
      ...(oneIn(4) && { line_breaks: oneIn(2) || anyValue() }),
      ...(hasHints &&
        !flags &&
        (isCustom || oneIn(3)) && { start_chars_hint: some(5, () => pick([..."abc \nā", 45])) }),
      ...(modeNames.length > 0 && oneIn(4) && { push_mode: oneIn(8) ? undefined : boxed(pick(modeNames)) }),
      ...(!isSkipped && oneIn(8) && { pop_mode: oneIn(2) || anyValue() }),
    };
    const type = oneIn(6) ? plainTypeOf(options) : createToken(options);
    return oneIn(10) ? withGetters(type, callbacks.runOther) : type;
  });
  const categories = some(3, () => pick([createToken, plainTypeOf])({ name: "Category", pattern: Lexer.NA }));
  for (const type of [...types, ...categories]) {
    if (oneIn(4)) type.CATEGORIES = oneIn(4) ? pick(categories) : some(2, () => pick(categories));
    else if (oneIn(3)) type.CATEGORIES?.push(pick(categories));
  }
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
    skipValidations: oneIn(4) ? false : anyValue(),
    positionTracking: pick(["full", "full", "onlyStart", "onlyOffset"]),
    ...(oneIn(8) && { recoveryEnabled: oneIn(2) ? false : anyValue() }),
    ...(oneIn(12) && { safeMode: anyValue() }),
    ...(oneIn(isBusy ? 3 : 8) && {
      lineTerminatorsPattern: randomTerminators(random, callbacks),
      lineTerminatorCharacters: oneIn(6) ? undefined : ["\n", 0x2028, "-"],
    }),
    ...((isBusy || oneIn(8)) && {
      errorMessageProvider: {
        buildUnexpectedCharactersMessage(...all) {
          callbacks.run(all[1]);
          return all.join();
        },
        buildUnableToPopLexerModeMessage({ image, startOffset }) {
          callbacks.run(startOffset);
          return image;
        },
      },
    }),
  };
  return {
    types,
    categories,
    modeNames,
    definition: modeNames.length > 0 ? { modes, defaultMode: boxed("main") } : [...types],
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

/** Changes that must not reach a lexer that exists. */
function changeAfterwards(random, { types, categories, definition, config }) {
  const { pick } = chooser(random);
  const type = pick(types);
  // Where a token would pop the last mode, Chevrotain reads PUSH_MODE again, and fails inside itself if that is set.
  if ("POP_MODE" in type) return Object.assign(type, { POP_MODE: !type.POP_MODE });
  pick([
    () => Object.assign(type, { PATTERN: /./, GROUP: pick(["late", Lexer.SKIPPED]) }),
    () => Object.assign(type, { POP_MODE: true, PUSH_MODE: "main", LINE_BREAKS: !type.LINE_BREAKS }),
    () => Object.assign(type, { LONGER_ALT: pick(types), START_CHARS_HINT: ["a"] }),
    () => ["GROUP", "PUSH_MODE", "LONGER_ALT"].map((key) => delete type[key]),
    () => [
      type.CATEGORIES?.push(pick(categories)),
      type.START_CHARS_HINT?.fill("b"),
      type.LONGER_ALT?.pop?.(),
    ],
    () => (definition.modes?.main ?? definition).reverse(),
    () => config.lineTerminatorCharacters?.fill("a"),
    () => Object.assign(config, { positionTracking: "onlyOffset", recoveryEnabled: false }),
  ])();
}

function subclassOf(Class, fieldName, callbacks) {
  return class extends Class {
    [fieldName] = "the subclass's own";

    tokenize(...all) {
      callbacks.runOther();
      return super.tokenize(...all);
    }
  };
}

/** All that a program can see of a lexer. Each gets types of its own, since a lexer completes them. */
function observe(Class, seed, isBusy) {
  const random = randomInts(seed);
  const { pick, oneIn, boxed } = chooser(random);
  const callbacks = callbacksFor(isBusy);
  const given = randomDefinition(random, callbacks, isBusy);
  const { types, categories, modeNames, definition, config } = given;
  const isRisky = types.some(({ PATTERN }) => repeatsGroup(PATTERN));
  const Used = oneIn(4) ? subclassOf(Class, pick(FIELD_NAMES), callbacks) : Class;
  const used = oneIn(10) ? deepProxy(definition, callbacks.runOther) : definition;
  const made = outcomeOf(() => quietly(() => new Used(used, config)));
  const seen = [{ thrown: made.thrown }];
  if (made.thrown) return seen;
  const lexer = randomGuise(random, made, callbacks.runOther);

  // A deep Proxy may wrap the types, and they would make a difference hard to find in the message.
  const indexes = types.map(({ tokenTypeIdx }) => tokenTypeIdx);
  const brief = (tokens) =>
    tokens.map((token) => ({
      ...token,
      tokenTypeIdx: indexes.indexOf(token.tokenTypeIdx),
      tokenType: indexes.indexOf(token.tokenType.tokenTypeIdx),
      categories: categories.map((category) => tokenMatcher(token, category)),
    }));
  const resultOf = (text, mode) =>
    outcomeOf(() => {
      const { tokens, groups, errors } = lexer.tokenize(text, mode);
      const grouped = Object.entries(groups).map(([name, all]) => [name, brief(all)]);
      return { tokens: brief(tokens), errors: [...errors], groups: grouped };
    });
  const nestedResults = new Set();
  callbacks.again = () => nestedResults.add(JSON.stringify(resultOf("ab a-\nbc é")));
  seen.push(categories.map(({ isParent, categoryMatches }) => [isParent, categoryMatches?.length]));
  for (let round = 0; round < 8; round++) {
    if (round % 4 === 0 && oneIn(2)) changeAfterwards(random, given);
    const text = randomText(random, isRisky ? FEW_PIECES : round === 7 ? 200 : 3 * round + 3);
    const mode = modeNames.length > 0 && oneIn(4) ? boxed(pick(modeNames)) : undefined;
    seen.push({ text, mode, ...resultOf(boxed(text), mode) });
  }
  callbacks.run(0);
  return [...seen, [...nestedResults]];
}

function describe(seed, isBusy) {
  const { types, modeNames, definition, config } = randomDefinition(
    randomInts(seed),
    callbacksFor(false),
    isBusy,
  );
  const indexesOf = (some) => [some ?? []].flat().map((type) => types.indexOf(type));
  const shown = types.map(({ CATEGORIES, categoryMatches, categoryMatchesMap, isParent, ...type }) => ({
    ...type,
    LONGER_ALT: indexesOf(type.LONGER_ALT),
  }));
  const modes = modeNames.map((name) => [name, indexesOf(definition.modes[name])]);
  return inspect({ types: shown, modes, config }, { depth: 4, breakLength: 160 });
}

/** Throws if the stand-in differs from Chevrotain. Gives the number of tokens that it compared. */
export function compareWithChevrotain(seed, hasBusyCallbacks) {
  const [expected, found] = [Lexer, StandIn].map((Class) => observe(Class, seed, hasBusyCallbacks));
  for (const [index, step] of expected.entries()) {
    try {
      deepStrictEqual(found[index], step);
    } catch (error) {
      const text = JSON.stringify(step.text);
      throw new Error(`seed ${seed}, text ${text}: ${describe(seed, hasBusyCallbacks)}\n${error.message}`);
    }
  }
  return expected.reduce((count, { tokens = [] }) => count + tokens.length, 0);
}
