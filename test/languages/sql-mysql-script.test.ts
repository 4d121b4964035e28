import { mysql, mysqlScript, sql } from "lexwright/languages/sql";
import { describe, expect, test } from "vitest";
import { dump } from "../support/dump.js";
import { soup } from "../support/lexers.js";
import { testSoups } from "../support/pack-checks.js";
import { randomInts } from "../support/readings.js";

const DELIMITERS = [
  "$$",
  "$",
  "//",
  "///",
  ";;",
  "|",
  "||",
  "#",
  "@@",
  "^",
  "!!",
  "::",
  "?",
  "<=",
  "§",
  "GO",
  "_eof_",
];

describe.for(Object.entries({ mysqlScript, sql }))("%s", ([name, lexer]) => {
  function expectClean(text, found) {
    const tokens = lexer.tokenize(text);
    expect([dump(tokens), tokens.errors]).toEqual([found, []]);
  }

  test.for(DELIMITERS)("reads %s as a delimiter until the next DELIMITER", (delimiter) => {
    const end = `Delimiter(${delimiter})`;
    expectClean(
      `DELIMITER ${delimiter}\r\n'${delimiter}'; END${delimiter}\n${delimiter}\ndelimiter ;\n1;`,
      `Keyword(DELIMITER) ${end} String('${delimiter}') ; Keyword(END) ${end} ${end} Keyword(delimiter) ; Number(1) ;`,
    );
    expectClean(`delimiter ${delimiter}\n1 ${delimiter}`, `Keyword(delimiter) ${end} Number(1) ${end}`);
  });

  test.for([
    ["delimiter '/ /'\na/ /", "Keyword(delimiter) Delimiter('/ /') Identifier(a) Delimiter(/ /)"],
    ["use a\ndelimiter //\n//", "Keyword(use) Identifier(a) Keyword(delimiter) Delimiter(//) Delimiter(//)"],
    ["delimiter go\ncargo GO", /Identifier\(car\) Delimiter\(go\) \w+\(GO\)$/],
    [
      "delimiter $$\n/* $$ */ `$$` a$b -- $$",
      /Comment\(.*\) QuotedIdentifier\(`\$\$`\) Identifier\(a\$b\) Comment/,
    ],
    ["delimiter |\na|\ndelimiter ;\na|b", /Identifier\(a\) Operator\(\|\) Identifier\(b\)$/],
    ["delimiter abcdefghijklmnopq\nabcdefghijklmno", /Delimiter\(abcdefghijklmno\)$/],
    [`delimiter $$\na$$${"b".repeat(100)}`, /Identifier\(a\$\$b+\)$/],
    ["delimiter ^\n1 # it's ^\n^", /Comment\(# it's \^\) Delimiter\(\^\)$/],
    ["select delimiter || a", /Operator\(\|\|\) Identifier\(a\)$/],
    [
      "delimiter ;\n\\d |\n1|2\\G 3\\g",
      /Command\(\\d \|\) Number\(1\) Delimiter\(\|\) Number\(2\) Command\(\\G\) Number/,
    ],
    [
      "delimiter ;\nsource it's.sql; \\! it's;\n--it's",
      /Command\(source it's.sql\) ; Command\(\\! it's;\) Comment\(--it's\)$/,
    ],
    ["delimiter ;\nsource: loop", /\w+\(source\) : Keyword\(loop\)$/],
  ])("reads the commands of %j", ([text, found]) => {
    const tokens = lexer.tokenize(text);
    expect(dump(tokens)).toMatch(found);
    expect(tokens.errors).toEqual([]);
  });

  testSoups(name, lexer, [
    ..."'$/;|#@.\\ \na1",
    "\ndelimiter ",
    "\ndelimiter $$\n",
    "\ndelimiter a\n",
    "\\d ",
    "end",
  ]);
});

test.for(["$$", "//", ";;", "|", "#", "GO"])(
  "what stands before %s is read as the server reads it",
  (delimiter) => {
    const random = randomInts(delimiter.charCodeAt(0));
    const operands =
      "end a t.select t.5 t.1st `t`.a @a @a.b @@a @@a.b 1 1. .5 1e5 1e5x 0x1f 1st é 'a' \\N (a) t.*".split(
        " ",
      );
    const pieces = operands.flatMap((operand) => [` ${operand}`, `+${operand}`]);
    const reading = (tokens) => tokens.map(({ kind, text, value }) => [kind, text, value]);
    for (let round = 0; round < 200; round++) {
      const statement = soup(random, pieces, 1 + random(3));
      const tokens = [...mysqlScript.tokenize(`delimiter ${delimiter}\n${statement}${delimiter}a`)];
      expect(reading(tokens.slice(2))).toEqual([
        ...reading([...mysql.tokenize(statement)]),
        ["Delimiter", delimiter, delimiter],
        ["Identifier", "a", "a"],
      ]);
    }
  },
);

test("mysql knows no delimiter", () => {
  expect(dump(mysql.tokenize("DELIMITER $$\nEND$$"))).toBe(
    "Identifier(DELIMITER) Identifier($$) Identifier(END$$)",
  );
});
