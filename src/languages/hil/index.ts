// HIL, the HashiCorp Interpolation Language: text with code in `${…}`, which may hold strings with code again.
import { defineLexer, pattern } from "../../index.js";
import { HALF_OPERATORS } from "../shared/logical-operators.js";
import { integerOf } from "../shared/numbers.js";
import { unclosed } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import { WHITESPACE } from "../shared/whitespace.js";

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "true", "false",
  "(", ")", "[", "]", ",", ".", "+", "-", "*", "/", "%", "?", ":", "!", "!=", "==", "<", "<=", ">", ">=", "&&", "||",
] as const;

const dollars = /\$\$|\$(?![${])/;
const stringContent = pattern`[^$"\\]|${dollars}|\\["\\]|\\(?!["\\])`;

// A splat, `.*`, belongs to a name unless a name character follows it, and only a dot goes on from there.
const nameCharacter = /[\p{L}\p{M}\p{N}_-]/u;
const IDENTIFIER = pattern`[\p{L}_](?:${nameCharacter}|\.(?!\*)|\.\*(?=\.))*(?:\.\*(?!${nameCharacter}))?`;

const ESCAPES = new Map([
  ["$$", "$"],
  ["\\\\", "\\"],
  ['\\"', '"'],
  ["\\n", "\n"],
]);

/** An unknown escape is for the parser to reject; it leaves the string without a value. */
function stringValue(text: string): string | undefined {
  let isKnown = true;
  const value = replaceEvery(text, /\$\$|\\.?/gs, (spelling) => {
    isKnown &&= ESCAPES.has(spelling);
    return ESCAPES.get(spelling) ?? "";
  });
  return isKnown ? value : undefined;
}

const STRING = { kind: "String", value: stringValue, category: "string" } as const;
const OpenCode = { match: "${", kind: "${", push: "code", category: "punctuation" } as const;

/** The lexer for HIL templates. It starts in text. */
export const hil = /* @__PURE__ */ defineLexer({
  lazy: true,
  categories: { true: "constant", false: "constant" },
  modes: {
    text: {
      rules: {
        Literal: {
          match: pattern`(?:[^$]|${dollars})+`,
          value: (text) => replaceEvery(text, "$$", "$"),
          category: "text",
        },
        OpenCode,
      },
    },
    code: {
      literals: LITERALS,
      rules: {
        Whitespace: { ...WHITESPACE, match: /[ \t\r\n]+/ },
        "}": { match: "}", pop: true },
        OpenString: { match: '"', kind: '"', push: "string", category: "string" },
        Identifier: { match: IDENTIFIER, category: "identifier" },
        Int: { match: /\d+/, value: integerOf, category: "number" },
        Float: { match: /\d+\.(?:\d+|(?=\.)|$)/, value: Number, category: "number" },

        ...HALF_OPERATORS,
        SingleEquals: { match: "=", kind: "==", error: "a single = is no operator; write ==" },
        CodeInCode: {
          ...OpenCode,
          error: "this is an interpolation already; write the expression without ${ and }",
        },
      },
    },
    string: {
      rules: {
        UnclosedString: {
          ...STRING,
          match: pattern`${stringContent}*$`,
          error: unclosed("string is not closed"),
          pop: true,
        },
        String: { ...STRING, match: pattern`${stringContent}+` },
        CloseString: { match: '"', kind: '"', pop: true, category: "string" },
        OpenCode,
      },
    },
  },
});
