// Random moo definitions, texts and calls, on the real moo and on the stand-in.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import standIn from "lexwright/compat/moo";
import moo from "moo";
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

const NAMES = ["a", "b", "c", "word", "EOF", "Error", "1", "", "main", "unmatched"];

function randomDefinition(random, library) {
  const { pick, oneIn, some } = chooser(random);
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
      lineBreaks: !oneIn(12),
      ...(oneIn(5) && { value: (text) => text.length }),
      ...(oneIn(6) && { type: library.keywords({ K: ["a", "ab"], L: "b" }) }),
      ...(oneIn(12) && { type: (text) => text.slice(1) }),
      ...(stateNames.length > 0 && {
        ...(oneIn(4) && { push: pick(stateNames) }),
        ...(oneIn(5) && { next: pick(stateNames) }),
        ...(oneIn(5) && { pop: 1 }),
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
  return { stateNames, call: "states", args: [states, oneIn(4) ? pick(stateNames) : undefined] };
}

/** All that a program can see of a lexer while it reads some texts and changes the state in between. */
function observe(library, seed, engineSettings) {
  const random = randomInts(seed);
  const { pick, oneIn } = chooser(random);
  const { stateNames, call, args } = randomDefinition(random, library);
  // A state with the `u` flag that starts inside a pair steps back in moo, and takes the first half a second time.
  const patterns = [];
  JSON.stringify(args, (_, part) => (part instanceof RegExp ? patterns.push(part) : part));
  const mixesFlags = new Set(patterns.map(({ unicode }) => unicode)).size > 1;
  let lexer = outcomeOf(() => library[call](...args));
  const seen = [lexer.thrown];
  if (lexer.thrown) return seen;
  if (engineSettings) lexer.grammar.settings = engineSettings;
  for (let round = 0; round < 6; round++) {
    const mostPieces = patterns.some(repeatsGroup) ? FEW_PIECES : round === 5 ? 300 : 16;
    const text = randomText(random, mostPieces).replaceAll("😀", mixesFlags ? "é" : "😀");
    if (oneIn(10)) lexer = lexer.clone();
    lexer.reset(text, oneIn(4) ? lexer.save() : undefined);
    const meddles = stateNames.length > 0 && oneIn(3);
    // A rule that matches nothing may repeat for ever.
    for (let count = 0; count < 2 * text.length + 3 && lexer.index <= text.length; count++) {
      if (meddles && oneIn(4)) lexer[pick(["setState", "pushState", "popState"])](pick(stateNames));
      const token = outcomeOf(() => lexer.next());
      const fields =
        token?.text === undefined
          ? token
          : { ...token, type: token.type.call ? "the function" : token.type, toString: token.toString() };
      seen.push({ text, fields, index: lexer.index, saved: lexer.save() });
      if (oneIn(10) && !token?.thrown) seen.push(lexer.formatError(token, "bad"));
      if (!token) break;
    }
  }
  return seen;
}

/** Throws if the stand-in differs from moo. Gives the number of calls that it compared. */
export function compareWithMoo(seed, engineSettings) {
  const expected = observe(moo, seed, undefined);
  const found = observe(standIn, seed, engineSettings);
  try {
    for (const [index, step] of expected.entries()) deepStrictEqual(found[index], step);
  } catch (error) {
    const { args } = randomDefinition(randomInts(seed), moo);
    throw new Error(`seed ${seed}: ${inspect(args, { depth: 6, breakLength: 160 })}\n${error.message}`);
  }
  return expected.length;
}
