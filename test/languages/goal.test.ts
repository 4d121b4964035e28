// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are Goal's own variables
import {
  afterNewline,
  afterOpen,
  atExprStart,
  createGoal,
  getLineCol,
  goal,
  isAlphaNum,
} from "lexwright/languages/goal";
import { expect, test } from "vitest";
import { testConformance } from "../support/conformance.js";
import { dump } from "../support/dump.js";
import { testRecovery, testTemplateSoups } from "../support/pack-checks.js";

testConformance("goal", goal, { alwaysValued: ["String", "Regex"] });

testTemplateSoups(goal, {
  openers: ["", '"', "qq+", "x:rx/"],
  pieces: [..."a.-1e+: \n\r/\\'[(;\"${}`😀", "abs", "qq/", "rq/", "\n/\n", "\n\\\n"],
  mayLackValue: ["String"],
});

testRecovery(goal, [
  ["a.b.c+", "Identifier(a.b.c) Dyad(+)", ".", "a name can hold only one point"],
  ['"$a.b.c"', 'QqStart(") Identifier($a.b.c) QqEnd(")', ".", "a name can hold only one point"],
  ['"${a..}"', 'QqStart(") Identifier(${a..}) QqEnd(")', ".", "a name can hold only one point"],
  [
    '"$ "',
    'QqStart(") Identifier($) String( ) QqEnd(")',
    "$",
    "$ needs a name after it; write \\$ for a dollar sign",
  ],
  ['"${}"', 'QqStart(") Identifier(${}) QqEnd(")', "${}", "${} needs a name between its braces"],
  ['"${a"', 'QqStart(") Identifier(${a) QqEnd(")', "${a", "${ needs a name and then }"],
  ["qq/$a", "QqStart(qq/) Identifier($a) String()", "", "string is not closed"],
  ["rq/a//", "String(rq/a//)", "rq/a//", "raw string is not closed"],
  ["rx/a\\/", "Regex(rx/a\\/)", "rx/a\\/", "regex is not closed"],
]);

test.for([
  ["qq+a\\+b+", "a+b"],
  ["qq/a\\+b/", undefined],
  ['"a\\/b"', undefined],
  ['"\\400"', undefined],
  ['"\\xff"', Uint8Array.of(255)],
  ['"${x..a}"', "x..a"],
])("the inside of %s has its value", ([text, value]) => {
  const tokens = goal.tokenize(text);
  expect([tokens.at(1).value, tokens.errors]).toEqual([value, []]);
});

test("the caller's keywords hold in code and in strings", () => {
  const lexer = createGoal({ monads: ["my.abs"], dyads: [] });
  expect(dump(lexer.tokenize('my.abs abs in "${my.abs}$in"'))).toBe(
    'Monad(my.abs) Identifier(abs) Identifier(in) QqStart(") Monad(${my.abs}) Identifier($in) QqEnd(")',
  );
  expect(() => createGoal({ monads: ["a_b"] })).toThrow('the keyword "a_b" is not a Goal name');
  expect(() => createGoal({ monads: ["in"] })).toThrow('"in" is among both the monads and the dyads');
});

test("the shebang can be turned off", () => {
  expect(dump(createGoal({ shebang: false }).tokenize("#!a"))).toBe("Dyad(#) Dyad(!) Identifier(a)");
});

test.for([undefined, true, false])("the context is that of the last token, with trivia %s", (trivia) => {
  const contextAfter = (text) => {
    const scanner = goal.scanner(text, { trivia });
    while (!scanner.at("EOF")) scanner.next();
    return [afterNewline, afterOpen, atExprStart].map((ask) => Number(ask(scanner))).join("");
  };
  const texts = ["", "a", "a\n/ c\n", "( / c", "a[", "{", "a; / c", "a \\", "a\\", "(a) / c", '"'];
  expect(texts.map(contextAfter).join(" ")).toBe("001 000 101 011 011 011 001 001 000 000 000");
});

test("asking for the context takes nothing", () => {
  const text = 'f[x;"a$b"]\n-1 / c\nqq+c+';
  const scanner = goal.scanner(text);
  const tokens = Array.from(scanner, (token) => [token, atExprStart(scanner)]);
  expect(dump(tokens.map(([token]) => token))).toBe(dump(goal.tokenize(text)));
  expect(tokens.filter(([, isStart]) => isStart).map(([{ text }]) => text)).toEqual(["[", ";", "\n", "\n"]);
});

test("letters and digits continue a name", () => {
  expect(["a", "Z", "0", "_", ".", "é", "", "ab"].filter(isAlphaNum)).toEqual(["a", "Z", "0"]);
});

test.for([
  [0, "ab", 1, 0],
  [2, "ab", 1, 2],
  [3, "c\rd", 2, 0],
  [6, "c\rd", 2, 3],
  [7, "", 0, 0],
])("offset %i has its line and column", ([offset, text, line, column]) => {
  expect(getLineCol("ab\nc\rd", offset)).toEqual({ text, line, column });
});
