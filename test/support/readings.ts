// The four ways of reading a text, each reduced to the same plain result.
import { deepStrictEqual, equal } from "node:assert";
import { inspect } from "node:util";

/** A seeded generator of whole numbers below a bound. */
export function randomInts(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 0 || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null };

function describe({ kind, start, end, text, line, column, category, value }) {
  const decoded = value === text ? "" : ` = ${inspect(value, IN_FULL)}`;
  return `${kind}${category ? ` (${category})` : ""} ${start}-${end} ${line}:${column} ${JSON.stringify(text)}${decoded}`;
}
export const resultOf = (tokens, errors) => ({ tokens: Array.from(tokens, describe), errors: [...errors] });

function pulled(lexer, text, options, random) {
  const scanner = lexer.scanner(text, options);
  const tokens = [];
  for (;;) {
    if (random(8) === 0) scanner.peek(random(5));
    if (random(16) === 0) {
      const mark = scanner.mark();
      for (let count = random(6); count > 0; count--) scanner.next();
      scanner.reset(mark);
    }
    const token = scanner.next();
    if (token.kind === "EOF") return resultOf(tokens, scanner.errors);
    tokens.push(token);
  }
}

function streamed(lexer, text, options, random) {
  const stream = lexer.stream(options);
  const longest = [1, 4, 40, 3000][random(4)] + (text.length >> 8);
  const lists = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + 1 + random(longest);
    lists.push(stream.write(text.slice(start, end)));
  }
  lists.push(stream.end());
  return resultOf(
    lists.flatMap((list) => [...list]),
    lists.flatMap((list) => list.errors),
  );
}

/** Damages the text in a few places, opens that as a document, and undoes the damage. */
function edited(lexer, text, options, random) {
  const repairs = [];
  let damaged = text;
  for (let count = 1 + random(4); count > 0; count--) {
    const start = random(damaged.length + 1);
    const removed = damaged.slice(start, start + random(random(8) === 0 ? 5000 : 4));
    const from = random(text.length + 1);
    const inserted = text.slice(from, from + random(random(8) === 0 ? 5000 : 4));
    damaged = damaged.slice(0, start) + inserted + damaged.slice(start + removed.length);
    repairs.unshift([start, start + inserted.length, removed]);
  }
  const document = lexer.document(damaged, options);
  for (const [start, end, restored] of repairs) document.edit(start, end, restored);
  equal(document.text, text);
  return resultOf(document, document.errors);
}

function whole(lexer, text, options) {
  const tokens = lexer.tokenize(text, options);
  return resultOf(tokens, tokens.errors);
}

export const READINGS = [whole, pulled, streamed, edited];

/** A deep comparison is slow, so the tokens get one only to show how they differ. */
export function assertSameResult({ tokens, errors }, expected) {
  if (
    tokens.length !== expected.tokens.length ||
    tokens.some((token, index) => token !== expected.tokens[index])
  )
    deepStrictEqual(tokens, expected.tokens);
  if (errors.length + expected.errors.length > 0) deepStrictEqual(errors, expected.errors);
}

/** Checks the promises that hold for any lexer and text: lossless, and one answer however it is read. */
export function assertOneAnswer(lexer, text, seed = text.length, moreOptions = {}) {
  const random = randomInts(seed);
  const everything = [...lexer.tokenize(text, { ...moreOptions, trivia: true, engine: "table" })];
  equal(
    everything.map((token) => token.text).join(""),
    text,
    "the tokens' texts do not join back into the input",
  );
  for (const trivia of [undefined, true, false]) {
    const expected = whole(lexer, text, { ...moreOptions, trivia, engine: "table" });
    // `auto` is one of the other two at any moment, so the default options are enough for it.
    for (const engine of trivia === undefined ? ["table", "wasm", "auto"] : ["table", "wasm"]) {
      for (const read of READINGS) {
        try {
          assertSameResult(read(lexer, text, { ...moreOptions, trivia, engine }, random), expected);
        } catch (error) {
          error.message = `${read.name} on ${engine}, trivia ${trivia}, ${JSON.stringify(text.slice(0, 300))}\n${error.message}`;
          throw error;
        }
      }
    }
  }
}
