import { mysql, postgres, sql, sqlite, tsql } from "lexwright/languages/sql";
import { describe, expect, test } from "vitest";
import { dump, faults } from "../support/dump.js";
import { testSoups } from "../support/pack-checks.js";

function expectClean(text, found) {
  const tokens = sql.tokenize(text);
  expect([dump(tokens), tokens.errors]).toEqual([found, []]);
}

test.for([
  ['`a` [b c] "d"', 'QuotedIdentifier(`a`) QuotedIdentifier([b c]) QuotedIdentifier("d")'],
  ["a[i] [1]::int", "Identifier(a) [ Identifier(i) ] [ Number(1) ] :: Keyword(int)"],
  ["array [a, 'b']", "Keyword(array) [ Identifier(a) , String('b') ]"],
  ["begin #it's\n; #it's", "Keyword(begin) Comment(#it's) ; Comment(#it's)"],
  ["a #> b #- c", "Identifier(a) Operator(#>) Identifier(b) Operator(#-) Identifier(c)"],
  ["/* /* */ */ /* a/*.b */ /**/", "Comment(/* /* */ */) Comment(/* a/*.b */) Comment(/**/)"],
  ["? :a $1 @b", "Parameter(?) Parameter(:a) Parameter($1) Variable(@b)"],
  ["{'a':'b'}", "{ String('a') : String('b') }"],
  ["0x1F 1_000 2nd go", "Number(0x1F) Number(1_000) Identifier(2nd) Keyword(go)"],
  [".mode csv\n\\i it's\n\\N \\G", "Command(.mode csv) Command(\\i it's) Command(\\N \\G)"],
  ["(\\N)\\G 1\\g 2", "( Keyword(\\N) ) Command(\\G) Number(1) Command(\\g) Number(2)"],
  ["`a`\n\\N, 1 --it's", "QuotedIdentifier(`a`) Keyword(\\N) , Number(1) Comment(--it's)"],
  ["stdin;\n1\tit's\n\\.\na", "Keyword(stdin) ; CopyData(\n1\tit's\n\\.) Identifier(a)"],
  ["1::a `b`", "Number(1) :: Identifier(a) QuotedIdentifier(`b`)"],
  [
    "DELIMITER $$\nend$$\ndelimiter ;\n$$'$$",
    "Keyword(DELIMITER) Delimiter($$) Keyword(end) Delimiter($$) Keyword(delimiter) ; String($$'$$)",
  ],
  [
    "copy t to a delimiter $$'$$",
    "Keyword(copy) Identifier(t) Keyword(to) Identifier(a) Keyword(delimiter) String($$'$$)",
  ],
])("sql reads %j", ([text, found]) => expectClean(text, found));

test.for(["'a", '"a', "`a", "E'a", "x'a", "$$a", "/* a", "a \\ b", "\x01", "q'[a'", "{{ a", "{% a", "{# a"])(
  "sql suggests --lang for %j",
  (text) => {
    for (const sign of ["", "`a` "])
      expect(sql.tokenize(sign + text).errors).toMatchObject([
        { message: expect.stringContaining("--lang") },
      ]);
  },
);

/** For each dialect: its lexer, text that the others read differently, and its signs. */
// biome-ignore format: a table reads better in rows
const DIALECTS = {
  mysql: [mysql, "select 'the users\\' files -- all', 'a\\nb\\\\', \"c\\\" \", 1--2 #>it's\r\n/* /* */ 'd' -- */", [
    "insert into `t` values (1);", "# a\n", "/*!40101 set a = 1 */;", "-- MySQL dump 10.13\n", "DELIMITER ;\n",
    "create table t (a int auto_increment);", "create table t (a int) ENGINE = InnoDB;",
  ]],
  postgres: [postgres, "select 'C:\\'a, 'a\\nb', h #= 'x', a\n#<=# 'y' # 'z'\n'z', U&'a', N'b', a$$, ` /*/*/*/**/*/*/*/", [
    "select null::int;", "do $$ $$;", "select E'a';", "create extension a;", "set search_path = a;", "language plpgsql;",
    "-- PostgreSQL database dump\n", "copy t to 'a';", "create operator ## (leftarg = a);", "create table t (a jsonb);",
  ]],
  sqlite: [sqlite, "select 'C:\\'a, 'a\\nb', \"c\\\", [1'] -- d\r\n/* /* */ 'e' -- */\n/* f", [
    "PRAGMA a = 1;", "pragma a; select `b`;", "create table `t` (a integer primary key autoincrement);", "select `a`, [b];",
  ]],
  tsql: [tsql, "select N'C:\\'a, 'a\\nb', [it's] from a, #t /* /* */ */ -- b\r\n", [
    "use a\nGO\n", "select [a];", "select * from #t;", "grant a on schema::b to [c];", "select a::b() from [c];",
  ]],
};

const quotesAndComments = (tokens) =>
  [...tokens]
    .filter(({ kind }) => /String|Quoted|Comment/.test(kind))
    .map(({ kind, start, text, value }) => [kind, start, text, value]);

describe.for(Object.entries(DIALECTS))("sql keeps to %s", ([, [exact, rest, signs]]) => {
  test.for(signs)("after %j", (sign) => {
    const tokens = sql.tokenize(sign + rest);
    expect(quotesAndComments(tokens)).toEqual(quotesAndComments(exact.tokenize(sign + rest)));
    expect(tokens.errors).toEqual([]);
  });
});

test.for(["\\echo a\n", "select :'a';", "\\copy t from stdin\n\\.\n", "`a`;\n\\connect b\n"])(
  "# is an operator after psql's %j",
  (sign) => {
    const tokens = sql.tokenize(`${sign}h #<=# x`);
    expect([dump([...tokens].slice(-2)), tokens.errors]).toEqual(["Operator(#<=#) Identifier(x)", []]);
  },
);

describe("with no sign of a dialect", () => {
  test.for([
    ["'a\\'', '\\' or 'b'", "String('a\\'') , String('\\') Keyword(or) String('b')", "'a\\''"],
    ['"a\\" "b\\"c"', 'QuotedIdentifier("a\\") String("b\\"c")', '"a\\"'],
    ["h #= x\n'\\'", "Identifier(h) Comment(#= x) String('\\')", "#= x"],
    ["a #b", "Identifier(a) Identifier(#b)", "#b"],
    ["create operator #<=# (", "Keyword(create) Identifier(operator) Operator(#<=#) (", "#<=#"],
    [
      "from\n#it's\n #t #> # it's",
      "Keyword(from) Comment(#it's) Identifier(#t) Operator(#>) Comment(# it's)",
      "#it's",
    ],
  ])("sql guesses at %j and warns once", ([text, found, guessed]) => {
    const tokens = sql.tokenize(text);
    expect([dump(tokens), faults(tokens)]).toEqual([found, [[guessed, expect.stringContaining("--lang")]]]);
    expect(tokens.errors[0]).toMatchObject({ code: "guessed-dialect", severity: "warning" });
  });

  test.for([
    ["'C:\\new\\' 'a\\n'", ["C:\\new\\", "a\\n"]],
    ["'it\\'s\\n' 'a\\n' 'users\\' '", ["it's\n", "a\n", "users' "]],
    ["'\\' `a` 'b\\n'", ["\\", "a", "b\n"]],
  ])("the values of %j follow the guess, and then the signs", ([text, values]) => {
    expect(Array.from(sql.tokenize(text), ({ value }) => value)).toEqual(values);
  });
});

test.for([
  ["q'[it's]'", "it's"],
  ["Q'{a}b\n}'", "a}b\n"],
  ["nq'<'>'", "'"],
  ["q'()'", ""],
  ["q'!it's!'", "it's"],
  ["q'😀'😀'", "'"],
])("%j is one string", ([text, value]) => {
  expectClean(text, `String(${text})`);
  expect(sql.tokenize(text).at(0).value).toBe(value);
});

test.for([
  ["{# it's\nold #}", "Comment"],
  ["{{ ref('a') }}", "Template"],
  ["{{ f('}}', \"it's \\\" #\", {'a': {'b': 1}}) }}", "Template"],
  ["{%- if a % 2 == '%}' -%}", "Template"],
])("the SQL around %j is intact", ([template, kind]) => {
  expectClean(`a ${template} #> 'b'`, `Identifier(a) ${kind}(${template}) Operator(#>) String('b')`);
});

const SIGNS = [
  "`a`",
  "::",
  "pragma ",
  "[a]",
  "\\echo\n",
  "delimiter $$",
  "copy t from stdin;",
  "\ngo\n",
  "operator",
];
testSoups("sql with signs", sql, [
  ..."'\"\\#;$ \n\ra",
  "\\'",
  "\n\\.",
  "{{",
  "}}",
  "{#",
  "#}",
  "q'[",
  "]'",
  ...SIGNS,
]);
