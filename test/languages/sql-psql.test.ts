import { mysql, postgres, psql, sql, sqlite, tsql } from "lexwright/languages/sql";
import { describe, expect, test } from "vitest";
import { dump, faults } from "../support/dump.js";
import { testSoups } from "../support/pack-checks.js";

const CLIENT_KINDS = ["Command", "CopyData", "Parameter", "String", "Comment"];

describe.for(Object.entries({ psql, sql }))("%s", ([name, lexer]) => {
  function expectTokens(text, expected) {
    const tokens = lexer.tokenize(text);
    const found = [...tokens].filter(({ kind }) => CLIENT_KINDS.includes(kind));
    expect([dump(found), tokens.errors]).toEqual([expected, []]);
  }

  test.for([
    ["\\set A on\n'a'", "Command(\\set A on) String('a')"],
    ["\\echo say \"hi\r\n'a'", "Command(\\echo say \"hi) String('a')"],
    ["  \\echo it's\n'a'", "Command(\\echo it's) String('a')"],
    ["\ufeff\\timing", "Command(\\timing)"],
    ["select 1\\gset it's\n'a'", "Command(\\gset it's) String('a')"],
    ["\\echo a \\quit", "Command(\\echo a \\quit)"],
    ["\\x \\\\ select 'a'", "Command(\\x \\\\) String('a')"],
    ["\\echo '\\\\' \"\\\\\" `\\\\` a", "Command(\\echo '\\\\' \"\\\\\" `\\\\` a)"],
    ["\\! echo \\\\ 'a", "Command(\\! echo \\\\ 'a)"],
    ["select 1\n\\; select 'a'", "Command(\\;) String('a')"],
    [":a :'b' :\"c\" :{?d}", "Parameter(:a) Parameter(:'b') Parameter(:\"c\") Parameter(:{?d})"],
    ["array[:'a'] b[1:n] c::text", "Parameter(:'a')"],
  ])("reads the commands and variables of %j", ([text, expected]) => expectTokens(text, expected));

  const ROWS = "\nit's\t\\N\n\\.a -- b\n\\.";

  test.for([
    ["COPY t FROM stdin;", ""],
    ["COPY t FROM STDIN WITH (FORMAT csv);", ""],
    ['select 1; copy s."t" (a, b)\nfrom\nStdIn\ncsv header; \t', ""],
    ["copy t from stdout;", ""],
    ["copy t from /**/ stdin delimiter ';';", "Comment(/**/) String(';') "],
    ["copy t from stdin; select 'a'; -- b", "String('a') Comment(-- b) "],
    ["copy t from stdin \\g", "Command(\\g) "],
    ["\\copy t from stdin", "Command(\\copy t from stdin) "],
    ['\\COPY "a b"(c)FROM STDIN csv;', 'Command(\\COPY "a b"(c)FROM STDIN csv;) '],
  ])("takes the rows after %j", ([statement, before]) => {
    expectTokens(`${statement}${ROWS}\n'z'`, `${before}CopyData(${ROWS}) String('z')`);
  });

  test.for([
    "copy t to stdout;",
    "copy t from 'stdin';",
    "copy (select * from stdin) to stdout;",
    "select copy from stdin;",
    "\\copy t from pstdin",
    '\\copy "a from stdin b" to c',
    "\\copy t from stdin.csv",
    "\\copy t to 'a from stdin b'",
    "\\copy (select * from stdin ) to a",
  ])("expects no rows after %j", (statement) => {
    const kinds = Array.from(lexer.tokenize(`${statement}\n'a'\n\\.`), ({ kind }) => kind);
    expect(kinds.slice(-2)).toEqual(["String", "Command"]);
  });

  test.for([
    ["copy t from stdin;\r\n'\r\n\\.\r\n", "CopyData(\r\n'\r\n\\.)"],
    ["copy t from stdin;\n\\.", "CopyData(\n\\.)"],
    ["copy t from stdin;\nit's\n", "CopyData(\nit's\n)"],
    ["copy t from stdin;\n", ""],
    ["copy a from stdin; copy b from stdin;\n'\n\\.\n\"\n\\.", "CopyData(\n'\n\\.) CopyData(\n\"\n\\.)"],
  ])("finds the end of the rows in %j", ([text, expected]) => expectTokens(text, expected));

  const statements = [
    "copy t from stdin",
    "\\copy t from stdin",
    ";copy ",
    "\n\\.",
    "\\g",
    "\\echo ",
    ":'a'",
  ];
  testSoups(name, lexer, [..."'\"`\\:;( \n\r\va", ...statements]);
});

test.for([
  [postgres, "\\echo a", "\\", "psql"],
  [postgres, "1\n\\.", "\\", "psql"],
  [postgres, "{{ a", "{{", "sql"],
  [sqlite, "\\set a", "\\", "psql"],
  [mysql, "select 1\\G", "\\", "mysqlScript"],
  [mysql, "[a", "[", "tsql"],
  [tsql, "`a", "`", "mysql"],
])("an exact lexer names the dialect that it rejects, case %#", ([lexer, text, rejected, dialect]) => {
  expect(faults(lexer.tokenize(text))).toEqual([
    [rejected, expect.stringContaining(`use the lexer ${dialect}`)],
  ]);
});

test("a run of unmatched characters stays one token", () => {
  expect(dump(postgres.tokenize("}\\a"))).toBe("Error(}\\) Identifier(a)");
});
