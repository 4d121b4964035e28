// Names in code, and the same names as variables inside a string.
import { type HookCursor, pattern } from "../../index.js";
import { delimitedContentOf } from "../shared/quoted.js";

/** Goal's own names of kind `Monad`. */
// biome-ignore format: a table reads better in rows
export const MONADS: readonly string[] = [
  "abs", "chdir", "close", "cos", "error", "eval", "exp", "firsts", "flush", "json", "log", "ocount", "panic", "round",
  "rx", "sign", "sin", "sqrt", "uc", "rt.log", "rt.ofs", "rt.prec", "rt.seed", "rt.time", "rt.vars",
];

/** Goal's own names of kind `Dyad`. */
// biome-ignore format: a table reads better in rows
export const DYADS: readonly string[] = [
  "and", "atan", "csv", "env", "import", "in", "nan", "open", "or", "print", "read", "rotate", "rshift", "run", "say",
  "shell", "shift", "sub", "time", "utf8",
];

/** Whether a character is an ASCII letter or digit, and so may continue a name. */
export function isAlphaNum(character: string): boolean {
  return /^[A-Za-z\d]$/.test(character);
}

const word = /[A-Za-z][A-Za-z\d]*/;
const name = pattern`${word}(?:\.${word})?`;
const field = pattern`${name}\.\.${word}`;
const alphanumerics = /[A-Za-z\d]*/;

function reportSecondPoint(cursor: HookCursor): void {
  const { text } = cursor;
  const start = cursor.start + text.indexOf(".", text.indexOf(".") + 1);
  cursor.error("a name can hold only one point", { start, end: start + 1 });
}

function reportBraces(cursor: HookCursor): void {
  if (cursor.text === "${}") cursor.error("${} needs a name between its braces");
  else if (cursor.text.endsWith("}")) reportSecondPoint(cursor);
  else cursor.error("${ needs a name and then }", { code: "unclosed" });
}

export const NAMES = {
  Identifier: { match: name, category: "identifier" },
  VarField: { match: field, category: "property" },
  BadName: { match: pattern`${word}(?:\.${word}){2,}`, kind: "Identifier", scan: reportSecondPoint },
} as const;

const variableValue = (text: string): string =>
  text[1] === "{" ? delimitedContentOf(text, 2, "}") : text.slice(text[0] === "$" ? 1 : 0);

const VARIABLE = { kind: "Identifier", value: variableValue, category: "variable" } as const;

/** The rules for variables. A hook finds the keywords among them, which keeps those out of the automaton. */
export function variableRules(monads: readonly string[], dyads: readonly string[]) {
  const ruleOf = new Map([
    ...monads.map((keyword) => [keyword, "Monad"] as const),
    ...dyads.map((keyword) => [keyword, "NamedDyad"] as const),
  ]);
  function findKeyword(cursor: HookCursor): void {
    cursor.kind = ruleOf.get(variableValue(cursor.text)) ?? cursor.kind;
  }
  return {
    Variable: {
      ...VARIABLE,
      match: pattern`\$(?:[A-Za-z\d]+(?:\.${word})?|\.${word}|\{(?:[A-Za-z\d]+|${alphanumerics}\.${alphanumerics})\})`,
      scan: findKeyword,
    },
    FieldVariable: { ...VARIABLE, kind: "VarField", match: pattern`\$(?:${field}|\{${field}\})` },
    BadVariable: {
      ...VARIABLE,
      match: pattern`\$${alphanumerics}(?:\.${word}){2,}`,
      scan: reportSecondPoint,
    },
    BadBraces: { ...VARIABLE, match: /\$\{[A-Za-z\d.]*\}?/, scan: reportBraces },
    BareDollar: { ...VARIABLE, match: "$", error: "$ needs a name after it; write \\$ for a dollar sign" },
  } as const;
}

export function checkKeywords(monads: readonly string[], dyads: readonly string[]): void {
  const isName = pattern`^${name}$`;
  const stray = [...monads, ...dyads].find((keyword) => !isName.test(keyword));
  if (stray !== undefined) throw new RangeError(`the keyword ${JSON.stringify(stray)} is not a Goal name`);
  const twice = monads.find((keyword) => dyads.includes(keyword));
  if (twice) throw new RangeError(`the keyword "${twice}" is among both the monads and the dyads`);
}

/** The rules for the caller's keywords. Variables that are keywords become their tokens too, hence the `value`. */
export function keywordRules(monads: readonly string[], dyads: readonly string[]) {
  // A rule must have something to match, so for an empty list it gets any pattern, and `after: []` switches it off.
  const matching = (names: readonly string[]) =>
    names.length > 0 ? { match: [...new Set(names)] } : { match: word, after: [] };
  return {
    Monad: { ...matching(monads), value: variableValue, category: "keyword" },
    NamedDyad: { ...matching(dyads), kind: "Dyad", value: variableValue, category: "keyword" },
  } as const;
}
