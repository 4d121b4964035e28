// Random rule sets, and texts over the same few characters so that the rules often match.
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { DefinitionError, defineLexer } from "lexwright";
import { rowOf } from "../../src/lint/state-space.js";
import { oracleTokens } from "./oracle.js";
import { assertOneAnswer } from "./readings.js";
import { jsonOf, lexerFrom } from "./stored-lexers.js";

const COMMON = [..."aaabbcAks1  \n\r-é"];
/** Without the `u` flag the host folds these differently, so they never share a text with astral characters. */
const BASIC = [...COMMON, ..."É\u017f\u212a\u2028\xa0ж"];
const ASTRAL = [...COMMON, "😀", "𝒳", "\ud83d", "\ude00"];

const ATOMS =
  String.raw`a a b c A k s 1 \x20 \n - é . . [ab] [^a] [^\n] [^] [a-k] [^\sb] \w \W \d \s \S [\xc0-\xff]`.split(
    " ",
  );
const UNICODE_ATOMS =
  String.raw`😀 [😀a] [^😀] \p{L} \P{L} \p{Lu} [^\p{L}1] [\p{Nd}-] \u{1d4b3} \ud83d`.split(" ");
const SET_ATOMS = String.raw`[\p{L}--[a-b]] [\w&&[b-z]] [\q{ab|abc|c}k]`.split(" ");
const ASSERTIONS = String.raw`^ $ \b \B (?=a) (?!b) (?<=a) (?<![b\n]) (?=\s|$) (?<!\w) (?!.) (?<=[^a])`.split(
  " ",
);
const QUANTIFIERS = "* + ? *? +? ?? {2} {0,2} {1,3}? {2,}".split(" ");

const LOOKAROUNDS = ["?=", "?!", "?=", "?!", "?<=", "?<!"];
/** Each `#` becomes the number of a group, once the whole pattern is known. */
const REFERENCES = ["\\#", "\\#", "(?!\\#)"];

function withGroupNumbers(source) {
  const count = source.match(/\((?!\?)/g)?.length ?? 0;
  let next = 0;
  return source.replaceAll("\\#", () => (count > 0 ? `(?:\\${1 + (next++ % count)})` : "a"));
}

function sourceOver(atoms, isIrregular) {
  // A list of atoms without negated classes gets none in its assertions either.
  const assertions = atoms.includes("[^a]") ? ASSERTIONS : ASSERTIONS.filter((item) => !item.includes("[^"));
  return fc
    .letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 4, depthSize: "medium" },
        { arbitrary: fc.constantFrom(...atoms), weight: 4 },
        { arbitrary: fc.constantFrom(...assertions, ""), weight: 1 },
        {
          arbitrary: fc.array(tie("any"), { minLength: 2, maxLength: 3 }).map((items) => items.join("")),
          weight: 4,
        },
        {
          arbitrary: fc.tuple(tie("any"), tie("any")).map(([one, other]) => `(?:${one}|${other})`),
          weight: 2,
        },
        {
          arbitrary: fc
            .tuple(tie("any"), fc.constantFrom(...QUANTIFIERS))
            .map(([body, count]) => `(?:${body})${count}`),
          weight: 3,
        },
        {
          arbitrary: fc
            .tuple(fc.constantFrom(...LOOKAROUNDS), tie("any"), tie("any"))
            .map(([sort, one, other]) => `(${sort}${one}${other})`),
          weight: isIrregular ? 3 : 0,
        },
        {
          arbitrary: fc
            .tuple(tie("any"), tie("any"), fc.constantFrom(...REFERENCES))
            .map(([group, between, reference]) => `(${group})${between}${reference}`),
          weight: isIrregular ? 1 : 0,
        },
      ),
    }))
    .any.map(withGroupNumbers);
}

const regExpOver = (atoms, flags) =>
  fc
    .tuple(fc.oneof(sourceOver(atoms, false), sourceOver(atoms, true)), fc.constantFrom(...flags))
    .map(([source, flag]) => new RegExp(source, flag));
const regExp = fc.oneof(
  regExpOver(ATOMS, ["", "", "i", "m", "s", "ims"]),
  regExpOver([...ATOMS, ...UNICODE_ATOMS], ["u", "u", "iu", "msu"]),
  // Under the `v` flag, Node 20 gets a negated class wrong where it is repeated.
  regExpOver([...ATOMS.filter((atom) => !atom.includes("[^")), ...SET_ATOMS], ["v"]),
);
/** Most rules are made to take a character, or most rule sets would be refused as looping. */
const consuming = fc
  .tuple(fc.constantFrom("a", "b", ".", "\\w", "\\s"), regExp, fc.boolean())
  .map(([atom, { source, flags }, isFirst]) => new RegExp(isFirst ? atom + source : source + atom, flags));
const literal = fc.oneof(
  { arbitrary: fc.string({ unit: fc.constantFrom(..."aabAk1-"), minLength: 1, maxLength: 3 }), weight: 8 },
  { arbitrary: fc.constantFrom("é", " ", "😀", "a".repeat(16), "a".repeat(17)), weight: 1 },
);
const everyday = fc.constantFrom(
  /\w+/,
  /[a-z]+/,
  /\s+/,
  / +/,
  /-.*?-/s,
  /\p{L}+/u,
  /1[^\n]*/,
  /a+b/,
  /(?=-?1)1*(?:-1*)?/,
);

const MODES = ["main", "inner", "extra"];
const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });
const kinds = fc.subarray(["A", "B", "Error", null], { minLength: 1 });
const traits = fc.record({
  skip: sometimes(fc.constant(true), 5),
  trivia: sometimes(fc.constant(true), 10),
  after: sometimes(kinds, 6),
  notAfter: sometimes(kinds, 6),
  push: sometimes(fc.constantFrom(...MODES), 8),
  next: sometimes(fc.constantFrom(...MODES), 12),
  pop: sometimes(fc.constant(true), 8),
  error: sometimes(fc.constant("faulty"), 15),
});
const matching = fc.oneof(
  {
    arbitrary: fc.record({
      match: fc.oneof(consuming, consuming, everyday, literal, fc.tuple(consuming, literal)),
    }),
    weight: 12,
  },
  { arbitrary: fc.record({ match: literal, followedBy: fc.oneof(regExp, everyday) }), weight: 1 },
);
const declineAfterB = (cursor) => cursor.text.endsWith("b") && cursor.decline();
const rule = fc.oneof(
  { arbitrary: fc.tuple(matching, traits).map(([match, rest]) => ({ ...match, ...rest })), weight: 10 },
  {
    arbitrary: fc.record({ match: fc.oneof(consuming, everyday, literal), scan: fc.constant(declineAfterB) }),
    weight: 1,
  },
  { arbitrary: fc.record({ match: regExp, kind: fc.constant("Maybe"), after: kinds }), weight: 2 },
);

const modeIncluding = (others) =>
  fc.record({
    literals: fc.uniqueArray(literal, { maxLength: 4 }),
    caseless: fc.boolean(),
    prefer: sometimes(fc.constantFrom("first", "longest"), 4),
    rules: fc
      .tuple(fc.oneof(consuming, everyday), fc.oneof(consuming, everyday), fc.array(rule, { maxLength: 4 }))
      .map(([A, B, more]) => ({
        ...Object.fromEntries(more.map((item, index) => [`R${index}`, item])),
        A: { match: A },
        B: { match: B },
      })),
    include: fc.subarray(others),
  });

const definition = fc.record({
  fallback: sometimes(fc.constant("Text"), 4),
  prefer: sometimes(fc.constant("first"), 3),
  modes: fc.record({
    main: modeIncluding(["extra"]),
    inner: modeIncluding(["main", "extra"]),
    extra: modeIncluding([]),
  }),
});

const textOver = (characters) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength: 14, size: "max" });
const shortText = fc.oneof(textOver(BASIC), textOver(ASTRAL));

function lexerUnlessRefused(given) {
  try {
    return defineLexer(given);
  } catch (error) {
    if (error instanceof DefinitionError && /loop for ever|too large/.test(error.message)) return undefined;
    throw error;
  }
}

/** One pattern beside a few plain rules, on many texts. That finds a fault in a pattern sooner than whole rule sets do. */
export function randomPatternProperty() {
  const rules = { A: { match: /[ab]{1,2}/ }, Rest: { match: /./s } };
  const texts = fc.array(shortText, { minLength: 25, maxLength: 25 });
  return fc.property(consuming, fc.constantFrom("first", "longest"), texts, (match, prefer, texts) => {
    const given = { prefer, modes: { main: { rules: { Tested: { match }, ...rules } } } };
    const lexer = lexerUnlessRefused(given);
    for (const text of lexer ? texts : []) assertOracleTokens(given, lexer, text);
  });
}

/** Rules for particular words beside one for all, which the WebAssembly engine reads in one loop and then looks up. */
export function randomWordsProperty() {
  const spelling = fc.string({ unit: fc.constantFrom(..."aabA1"), minLength: 1, maxLength: 3 });
  const edge = fc.constantFrom(...ASSERTIONS, ...ATOMS, "(?!$)", "(?=[^])", "+[^]", "*", "", "", "");
  const special = fc
    .tuple(
      fc.constantFrom(...ASSERTIONS, ...Array(24).fill("")),
      spelling,
      edge,
      fc.constantFrom("", "", "i", "m"),
    )
    .map(([before, word, after, flags]) => ({ match: new RegExp(before + word + after, flags) }));
  const Word = fc.constantFrom(/\w+/, /[a-z]+/, /[a-z]\w*/i, /\p{L}+/u, /\S+/, /.+?\b/s, /[a-z]+./s);
  const mode = fc
    .tuple(fc.array(special, { maxLength: 3 }), Word, fc.uniqueArray(spelling, { maxLength: 2 }))
    .map(([specials, match, literals]) => ({
      literals,
      rules: {
        ...Object.fromEntries(specials.map((rule, index) => [`R${index}`, rule])),
        Word: { match },
        Blank: { match: / +/ },
      },
    }));
  const text = fc.string({ unit: fc.constantFrom(..."aaaabbA1   \n-é"), maxLength: 8, size: "max" });
  const texts = fc.array(text, { minLength: 100, maxLength: 100 });
  return fc.property(mode, fc.constantFrom("first", "longest"), texts, (main, prefer, texts) => {
    const given = { prefer, modes: { main } };
    const lexer = lexerUnlessRefused(given);
    for (const text of lexer ? texts : []) assertOracleTokens(given, lexer, text, "wasm");
  });
}

/** A dozen rules or more in one mode, some with a condition at their start. The automaton then sifts its threads. */
export function randomManyRulesProperty() {
  const guarded = fc
    .tuple(
      fc.constantFrom(...ASSERTIONS, "(?!ab)"),
      fc.constantFrom(...ATOMS),
      fc.constantFrom("", "+", "(?!ab)"),
    )
    .map((parts) => new RegExp(parts.join("")));
  const one = fc.oneof(
    { arbitrary: fc.record({ match: fc.oneof(guarded, consuming, literal) }), weight: 12 },
    {
      arbitrary: fc.record({ match: fc.constantFrom(/a*/, /\b/, /(?!a)c?/), after: fc.constant(["R0"]) }),
      weight: 1,
    },
  );
  const list = fc.array(one, { minLength: 14, maxLength: 20 });
  const texts = fc.array(shortText, { minLength: 25, maxLength: 25 });
  return fc.property(list, fc.constantFrom("first", "longest"), texts, (list, prefer, texts) => {
    const rules = Object.fromEntries(list.map((rule, index) => [`R${index}`, rule]));
    const given = { prefer, modes: { main: { rules } } };
    const lexer = lexerUnlessRefused(given);
    if (!lexer) return;
    for (const text of texts) assertOracleTokens(given, lexer, text);
    assertAcceptsOfRows(lexer.program.table);
  });
}

/** Many rules that give way, among keywords and rules that they hide, on a fresh table and on a stored one. */
export function randomRivalsProperty() {
  const word = fc.string({ unit: fc.constantFrom(..."aabbc"), minLength: 1, maxLength: 3 });
  const rival = fc.constantFrom(
    ...[/\w+/, /[ab]+/, /[^c]+/, /./s, /a*b/, /\w\w?/, /b+?/, /\w+(?=bc)/, /a(?!\w*c)/, /\w+(?!ab)/],
    ...[/(?<=ab)\w+/, /(\w+)\1/, /\w+?(?<!bb)/],
  );
  const one = fc.record({
    match: fc.oneof(rival, rival, word),
    scan: sometimes(fc.constant(declineAfterB), 2),
  });
  const list = fc.array(one, { minLength: 2 });
  const text = fc.string({ unit: fc.constantFrom(..."aaabbbcA "), maxLength: 12 });
  const order = fc.constantFrom("first", "longest", "longest");
  const texts = fc.array(text, { minLength: 12, maxLength: 12 });
  return fc.property(
    fc.uniqueArray(word),
    fc.boolean(),
    list,
    order,
    texts,
    (literals, caseless, list, prefer, texts) => {
      const rules = Object.fromEntries(list.map((rule, index) => [`R${index}`, rule]));
      const given = { prefer, modes: { main: { literals, caseless, rules } } };
      const lexer = defineLexer(given);
      const stored = lexerFrom(jsonOf(defineLexer(given), given), given);
      // The long text passes several checkpoints, so that memos come into play.
      for (const text of [...texts, texts[0].repeat(12) + texts[1]]) {
        assertOracleTokens(given, lexer, text);
        assertOracleTokens(given, stored, text);
      }
      assertOneAnswer(lexer, texts.join(""));
    },
  );
}

/** `acceptsOf` builds only some of a row's cells, and must find all that the whole row accepts. */
function assertAcceptsOfRows(table) {
  const { stateCount, alphabet, builder } = table;
  for (let state = alphabet.size; state < stateCount * alphabet.size; state += alphabet.size)
    deepStrictEqual(new Set(builder.acceptsOf(state)), new Set(rowOf(builder, state).accept));
}

function assertOracleTokens(given, lexer, text, engine = "auto") {
  const tokens = Array.from(lexer.tokenize(text, { trivia: true, engine }), ({ kind, start, end }) => [
    kind,
    start,
    end,
  ]);
  deepStrictEqual(
    tokens,
    oracleTokens(given, text),
    `${JSON.stringify(text)} gives ${JSON.stringify(tokens)}`,
  );
}

/** Each rule set gives what the host's RegExp says it should, and one answer however long texts are read. */
export function randomGrammarProperty(count = { accepted: 0 }) {
  return fc.property(
    definition,
    fc.array(shortText, { minLength: 8, maxLength: 8 }),
    fc.nat(300),
    (given, texts, repeats) => {
      const lexer = lexerUnlessRefused(given);
      if (!lexer) return;
      count.accepted++;
      const stored = lexerFrom(jsonOf(lexer, given), given);
      for (const text of texts) for (const each of [lexer, stored]) assertOracleTokens(given, each, text);
      // The host may take exponential time over a long text.
      const asksHost = lexer.program.rules.some(({ host }) => host);
      const text = asksHost
        ? texts[0] + texts[1].slice(0, 4)
        : texts.join("") + texts[0].repeat(repeats) + texts[1];
      try {
        assertOneAnswer(lexer, text, repeats);
      } catch (error) {
        if (!/lookbehind has no greatest length/.test(error.message)) throw error;
      }
    },
  );
}
