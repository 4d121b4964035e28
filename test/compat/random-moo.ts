// Random moo definitions, texts and calls, on the real moo and on the stand-in.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import standIn from "lexwright/compat/moo";
import moo from "moo";
import { randomInts } from "../support/readings.js";
import { callbacksFor, deepProxy, FALSY, randomGuise, TRUTHY } from "./habits.js";
import {
  chooser,
  FEW_PIECES,
  outcomeOf,
  randomSource,
  randomText,
  repeatsGroup,
  WORDS,
} from "./random-patterns.js";

const NAMES = ["a", "b", "c", "word", "EOF", "Error", "1", "", "main", "unmatched"];

function randomDefinition(random, library, callbacks) {
  const { pick, oneIn, some, boxed } = chooser(random);
  const calling = (mapper) => (text) => {
    callbacks.run(text.length + text.charCodeAt(0));
    return mapper(text);
  };
  const stateNames = oneIn(2) ? ["main", "other", "2"].slice(0, 1 + random(3)) : [];
  const isUnicode = oneIn(4);

  function rulesOfState() {
    const flags = isUnicode !== oneIn(8) ? "u" : "";
    const pattern = () =>
      oneIn(2)
        ? pick(WORDS)
        : new RegExp(randomSource(random, { anchors: true }), oneIn(150) ? pick([..."igmsuy"]) : flags);
    const options = () => ({
      match: oneIn(3) ? some(3, pattern) : pattern(),
      lineBreaks: pick(oneIn(12) ? FALSY : TRUTHY),
      ...(oneIn(5) && {
        [pick(["value", "push", "pop", "next", "error", "fallback", "include"])]: pick(FALSY),
      }),
      ...(oneIn(5) && { value: calling((text) => text.length) }),
      ...(oneIn(6) && { type: library.keywords({ K: ["a", "ab"], L: "b" }) }),
      ...(oneIn(12) && { type: calling((text) => text.slice(1)) }),
      ...(stateNames.length > 0 && {
        ...(oneIn(4) && { push: boxed(pick(stateNames)) }),
        ...(oneIn(5) && { next: boxed(pick(stateNames)) }),
        ...(oneIn(5) && { pop: pick([1, 1, true, "1"]) }),
      }),
    });
    const entries = some(6, () => [
      pick(NAMES),
      oneIn(4) ? pick(WORDS) : oneIn(4) ? some(3, () => (oneIn(2) ? pick(WORDS) : options())) : options(),
    ]);
    const insert = (entry) => entries.splice(random(entries.length + 1), 0, entry);
    if (oneIn(2))
      insert(["rest", { ...pick([library.error, library.fallback]), ...(oneIn(4) && { match: "c" }) }]);
    else if (!oneIn(3)) entries.push(["any", { match: new RegExp("[^]", flags), lineBreaks: true }]);
    if (stateNames.length > 0 && oneIn(4)) insert(["include", some(2, () => pick(stateNames))]);
    if (!oneIn(4)) return Object.fromEntries(entries);
    return entries.map(([type, rule]) => {
      if (type === "include") return { include: rule };
      return rule.constructor === Object
        ? { type: type || "t", ...rule }
        : { type: type || "t", match: pick(WORDS) };
    });
  }

  if (stateNames.length === 0) return { stateNames, call: "compile", args: [rulesOfState()] };
  const states = Object.fromEntries(stateNames.map((name) => [name, rulesOfState()]));
  if (oneIn(5)) states.$all = { everywhere: pick(WORDS) };
  return { stateNames, call: "states", args: [states, oneIn(4) ? boxed(pick(stateNames)) : pick(FALSY)] };
}

/** Empties every list and object of a definition, which must not reach a lexer that exists. */
function wipe(part) {
  if (typeof part !== "object" || part === null || part instanceof String) return;
  for (const key of Object.keys(part)) {
    wipe(part[key]);
    Reflect.deleteProperty(part, key);
  }
}

/** Reads another text with the same lexer, and goes back to where it stood. */
function readAside(lexer, seen) {
  const { buffer, index } = lexer;
  const saved = lexer.save();
  lexer.reset("ab a-\nbc é");
  for (let count = 0; count < 4 && lexer.index < lexer.buffer.length; count++)
    seen.push(outcomeOf(() => lexer.next()?.text));
  lexer.reset(buffer, saved).index = index;
}

/** All that a program can see of a lexer while it reads some texts and changes the state in between. */
function observe(library, seed, isBusy) {
  const random = randomInts(seed);
  const { pick, oneIn, boxed } = chooser(random);
  const callbacks = callbacksFor(isBusy);
  const { stateNames, call, args } = randomDefinition(random, library, callbacks);
  // A state with the `u` flag that starts inside a pair steps back in moo, and takes the first half a second time.
  const patterns = [];
  JSON.stringify(args, (_, part) => (part instanceof RegExp ? patterns.push(part) : part));
  const mixesFlags = new Set(patterns.map(({ unicode }) => unicode)).size > 1;
  let lexer = outcomeOf(() => library[call](...(oneIn(8) ? deepProxy(args) : args)));
  const seen = [lexer.thrown];
  if (lexer.thrown) return seen;
  if (oneIn(3)) wipe(args);
  lexer = randomGuise(random, lexer, callbacks.runOther);
  callbacks.again = () => readAside(lexer, seen);
  for (let round = 0; round < 6; round++) {
    const mostPieces = patterns.some(repeatsGroup) ? FEW_PIECES : round === 5 ? 300 : 16;
    const text = randomText(random, mostPieces).replaceAll("😀", mixesFlags ? "é" : "😀");
    if (oneIn(10)) lexer = lexer.clone();
    lexer.reset(boxed(text), oneIn(4) ? lexer.save() : undefined);
    const meddles = stateNames.length > 0 && oneIn(3);
    // A rule that matches nothing may repeat for ever.
    for (let count = 0; count < 2 * text.length + 3 && lexer.index <= text.length; count++) {
      if (meddles && oneIn(4)) lexer[pick(["setState", "pushState", "popState"])](pick(stateNames));
      const token = outcomeOf(() => lexer.next());
      const fields =
        token?.text === undefined
          ? token
          : { ...token, type: token.type.call ? "the function" : token.type, toString: token.toString() };
      seen.push({ text, fields, index: lexer.index, saved: JSON.stringify(lexer.save()) });
      if (oneIn(10) && !token?.thrown) seen.push(lexer.formatError(token, "bad"));
      if (!token) break;
    }
  }
  return seen;
}

/** Throws if the stand-in differs from moo. Gives the number of calls that it compared. */
export function compareWithMoo(seed, hasBusyCallbacks) {
  const expected = observe(moo, seed, hasBusyCallbacks);
  const found = observe(standIn, seed, hasBusyCallbacks);
  try {
    for (const [index, step] of expected.entries()) deepStrictEqual(found[index], step);
  } catch (error) {
    const { args } = randomDefinition(randomInts(seed), moo, callbacksFor(false));
    throw new Error(`seed ${seed}: ${inspect(args, { depth: 6, breakLength: 160 })}\n${error.message}`);
  }
  return expected.length;
}
