// Valid forms come first; a looser rule after them takes what is left, and its hook finds the fault.

import { closedBy, describeCharacter, type HookCursor, pattern } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { COMMENT, shebang } from "../shared/comments.js";
import { defineLazily } from "../shared/lazy.js";
import { checkQuoted, decodedWith } from "../shared/quoted.js";
import { ByteOrderMark, WHITESPACE } from "../shared/whitespace.js";
import { numeralsOf, reportNumber } from "./numbers.js";
import { closerOf, longStringValue, stringsOf } from "./strings.js";
import { TITLES, type Version } from "./versions.js";

/** Options for `createLua`. */
export interface LuaOptions {
  /** The version of Lua, or `"jit"` for LuaJIT; `"5.4"` by default. */
  readonly version?: Version;
}

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in",
  "local", "nil", "not", "or", "repeat", "return", "then", "true", "until", "while",
  "+", "-", "*", "/", "//", "%", "^", "#", "&", "~", "|", "<<", ">>", "==", "~=", "<=", ">=", "<", ">", "=",
  "(", ")", "{", "}", "[", "]", "::", ";", ":", ",", ".", "..", "...",
] as const;

const INTEGER_OPERATORS = ["//", "&", "~", "|", "<<", ">>"];

/** The literals that each version lacks. */
const MISSING: Readonly<Record<Version, readonly string[]>> = {
  "5.1": ["goto", "::", ...INTEGER_OPERATORS],
  "5.2": INTEGER_OPERATORS,
  "5.3": [],
  "5.4": [],
  jit: INTEGER_OPERATORS,
};

/** A symbol of a later version keeps its kind and gets an error. `goto` needs no rule, since it is then a name. */
function missingSymbolsOf(version: Version): object {
  const symbols = MISSING[version].filter((literal) => literal !== "goto");
  return Object.fromEntries(
    symbols.map((match) => [
      match,
      { match, error: `${TITLES[version]} has no ${match}; use the language lua` },
    ]),
  );
}

const NAME = /[A-Za-z_]\w*/;
/** LuaJIT takes every byte above ASCII for a letter. */
const JIT_NAME = /(?:[A-Za-z_]|[^\0-\x7f\ufeff])(?:\w|[^\0-\x7f])*/;

const startsNoToken = /[\0-\x08\x0e-\x1f!$?@\\`]|[^\0-~]/;
/** A run of characters that start no token, the first of which lies in a block of letters. */
const FOREIGN_NAME = pattern`(?<![\0-\x08\x0e-\x1f!$?@\\\x60\x7f-\u{10ffff}])[À-ÖØ-öø-\u1fff\u3040-\ud7ff]${startsNoToken}*`;

function reportForeignName(cursor: HookCursor): void {
  const letter = describeCharacter(cursor.text[0]!);
  const message = `unexpected character ${letter}; a name beyond ASCII needs the language luajit`;
  cursor.error(message, { code: "unexpected-character" });
}

const ForeignName = { match: FOREIGN_NAME, kind: "Error", scan: reportForeignName } as const;

/** The levels in common use, spelled out so that they need no hook. */
const longBrackets = /\[\[[\s\S]*?\]\]|\[=\[[\s\S]*?\]=\]|\[==\[[\s\S]*?\]==\]/;

/** Makes a lexer for one version of Lua. */
export function createLua(options: LuaOptions = {}) {
  warnOfUnknown("createLua", options, ["version"]);
  const { version = "5.4" } = options;
  if (typeof version !== "string" || !Object.hasOwn(TITLES, version)) {
    const choices = Object.keys(TITLES).map((name) => `"${name}"`);
    throw new RangeError(`version must be one of ${choices.join(", ")}, not ${JSON.stringify(version)}`);
  }
  return defineLazily(() => {
    const numerals = numeralsOf(version);
    const { escapes, valid, anyEscape } = stringsOf(version);
    const NUMBER = { kind: "Number", category: "number", value: numerals.value } as const;
    const STRING = { kind: "String", category: "string", value: decodedWith(escapes) } as const;
    const LONG_STRING = { ...STRING, value: longStringValue } as const;

    return {
      literals: LITERALS.filter((literal) => !MISSING[version].includes(literal)),
      rules: {
        ByteOrderMark,
        Whitespace: { ...WHITESPACE, match: /[ \t-\r]+/ },

        Shebang: shebang("#"),
        // At `--[[` or `--[=[` this stops before the second bracket, so that a long comment is the longer match.
        Comment: { ...COMMENT, match: /--(?:[^[\r\n][^\r\n]*|\[=*(?:[^[=\r\n][^\r\n]*)?)?/ },
        LongComment: { ...COMMENT, match: pattern`--${longBrackets}` },
        LeveledComment: {
          ...COMMENT,
          match: /--\[=*\[/,
          scan: closedBy(closerOf, "long comment is not closed"),
        },

        Identifier: { match: version === "jit" ? JIT_NAME : NAME, category: "identifier" },

        Number: { ...NUMBER, match: numerals.valid },
        BadNumber: { ...NUMBER, match: numerals.extent, scan: reportNumber },

        String: { ...STRING, match: pattern`"(?:[^"\\\r\n]|${valid})*"|'(?:[^'\\\r\n]|${valid})*'` },
        CheckedString: {
          ...STRING,
          match: pattern`"(?:[^"\\\r\n]|${anyEscape})*["\\]?|'(?:[^'\\\r\n]|${anyEscape})*['\\]?`,
          scan: checkQuoted("string", escapes),
        },
        LongString: { ...LONG_STRING, match: longBrackets },
        LeveledString: {
          ...LONG_STRING,
          match: /\[=*\[/,
          scan: closedBy(closerOf, "long string is not closed"),
        },
        BadLongOpener: {
          ...LONG_STRING,
          match: /\[=+/,
          error: 'a long string needs a second "[" after the "="',
        },

        ...(version !== "jit" && { ForeignName }),
        ...missingSymbolsOf(version),
      },
    };
  });
}
