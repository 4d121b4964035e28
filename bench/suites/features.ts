// What a feature or an odd text costs, against the same lexer or text without it.
import { defineLexer, type Lexer } from "lexwright";
import { corpusOf, countOver, filesBelow, goCorpus } from "../corpus.js";
import { GO_LIKE } from "../grammars/go-like.js";
import { lexwrightOf } from "../grammars/peers.js";
import { type Figure, race, type Suite, sizeOf, speedup } from "../harness.js";

type Side = readonly [lexer: Lexer, texts: readonly string[]];

function cost(measure: string, sides: readonly [Side, Side], target?: number, rounds = 15): Figure[] {
  const contenders = sides.map(([lexer, texts], index) => ({
    name: index === 0 ? "with" : "without",
    run: countOver(texts, (text) => lexer.tokenize(text).length),
  }));
  const timings = race(measure, sizeOf(sides[0][1]), contenders, { rounds, sameTokens: false });
  return speedup(measure, timings.with, timings.without, target);
}

function pythonLike(indentation: boolean): Lexer {
  return defineLexer({
    indentation,
    literals:
      `and as assert break class continue def del elif else except finally for from if import in is lambda not or pass
      raise return try while with yield + - * ** / // % @ << >> & | ^ ~ := < > <= >= == != ( ) [ ] { } , : . ; = -> +=
      -= *= /= //= %= &= |= ^= >>= <<= **= ...`.split(/\s+/),
    rules: {
      Space: { match: /[ \t\f\r\n]+/, skip: true },
      Continuation: { match: /\\\n/, skip: true },
      Comment: { match: /#.*/, trivia: true },
      Name: /[A-Za-z_\u00aa-\ud7ff][\w\u00aa-\ud7ff]*/,
      Number: /\.?\d(?:[eE][+-]|[\w.])*/,
      String: [/"(?:[^"\\\n]|\\[\s\S])*"/, /'(?:[^'\\\n]|\\[\s\S])*'/],
      LongString: [/"""(?:[^\\]|\\.)*?"""/s, /'''(?:[^\\]|\\.)*?'''/s],
    },
  });
}

function indentation(): Figure[] {
  const { texts } = corpusOf(
    filesBelow("/usr/lib/python3.11", /\.py$/, "apt-get install libpython3.11-stdlib"),
  );
  const measure = "`indentation` on Python's library, against the same rules without it";
  return cost(
    measure,
    [
      [pythonLike(true), texts],
      [pythonLike(false), texts],
    ],
    0.7,
  );
}

/** Text with fields, cut by `fallback` or by a rule that gives the same tokens. */
function fallback(goTexts: readonly string[]): Figure[] {
  const rules = { Field: /\{[^{}]{0,20}\}|\{/ };
  const [byFallback, byRule] = [
    defineLexer({ fallback: "Text", rules }),
    defineLexer({ rules: { ...rules, Text: /[^{]+/ } }),
  ];
  return cost("`fallback` text, against a rule for the same text", [
    [byFallback, goTexts],
    [byRule, goTexts],
  ]);
}

const suite: Suite = () => {
  const { texts } = goCorpus();
  const plain = lexwrightOf(GO_LIKE);
  const { Space, Identifier, ...others } = GO_LIKE.patterns;
  const hooked = defineLexer({
    literals: [...GO_LIKE.keywords, ...GO_LIKE.symbols],
    rules: { Space: { match: Space!, skip: true }, Identifier: { match: Identifier!, scan() {} }, ...others },
  });
  const flat = (text: string) => Buffer.from(text).toString();
  const megabyte = flat(
    texts
      .filter((text) => !text.includes("*/"))
      .join("")
      .slice(0, 1e6),
  );
  const ascii = texts.filter((text) => /^[\0-\x7f]*$/.test(text));
  const files = Array.from({ length: Math.ceil(1e8 / sizeOf(ascii)) }, () => ascii.map(flat)).flat();

  return [
    ...indentation(),
    ...fallback(texts),
    ...cost(
      "an empty hook on every name, against no hook",
      [
        [hooked, texts],
        [plain, texts],
      ],
      0.25,
    ),
    ...cost(
      "1 MB after a `/*` that never closes, against without it",
      [
        [plain, [flat(`/*${megabyte}`)]],
        [plain, [megabyte]],
      ],
      0.25,
      41,
    ),
    ...cost(
      "one text of 100 MB, against the same in files",
      [
        [plain, [flat(files.join(""))]],
        [plain, files],
      ],
      0.8,
      7,
    ),
  ];
};

export default suite;
