import { sql } from "lexwright/languages/sql";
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
    "DELIMITER $$\nend$$\ndelimiter ;\n$$",
    "Keyword(DELIMITER) Delimiter($$) Keyword(end) Delimiter($$) Keyword(delimiter) ; Identifier($$)",
  ],
  [
    "copy t to a delimiter $$'$$",
    "Keyword(copy) Identifier(t) Keyword(to) Identifier(a) Keyword(delimiter) String($$'$$)",
  ],
])("sql reads %j", ([text, found]) => expectClean(text, found));

test.for([
  ["", ["'a", '"a', "`a", "E'a", "x'a", "$$a", "/* a", "a \\ b", "\x01", "q'[a'", "{{ a", "{% a", "{# a"]],
  ["`a` ", ["'a", '"a', "`a", "x'a", "/* a", "a \\ b", "\x01", "q'[a'", "{{ a", "@@"]],
  ["a::b ", ["'a", "E'a", "$$a", "/* a", '""']],
  ["a\nGO\n", ["'a", "[a", "/* a"]],
])("after %j, a fault names the lexers that do not guess", ([sign, texts]) => {
  for (const text of texts)
    expect(sql.tokenize(sign + text).errors).toMatchObject([
      { message: expect.stringMatching(/use the lexer sqlite, .* or tsql$/) },
    ]);
});

test.for([
  ["pragma a; /* b\nselect 1;", "/*", "unclosed"],
  ["stdin;\nselect 1;", "stdin", "guessed-dialect"],
])("a guess that takes the rest of %j gets a warning", ([text, fault, code]) => {
  const tokens = sql.tokenize(text);
  expect([faults(tokens)[0][0], tokens.errors]).toMatchObject([fault, [{ code, severity: "warning" }]]);
});

/** Expects the text's last tokens, and no diagnostic. */
function expectEnd(text, found) {
  const tokens = sql.tokenize(text);
  expect([dump(tokens).slice(-found.length), tokens.errors]).toEqual([found, []]);
}

test.for([
  ["q'[a]'; SELECT serial#, a#b", "Identifier(serial#) , Identifier(a#b)"],
  ["a varchar2(1); select obj# - 1", "Identifier(obj#) Operator(-) Number(1)"],
  ["pragma autonomous_transaction; s.serial#", ". Identifier(serial#)"],
  ["[a] q'[b]' c#", "String(q'[b]') Identifier(c#)"],
  ["d::jsonb ? 'k'", "Operator(?) String('k')"],
  ["d ? 'k' and e ?| f", "Operator(?) String('k') Keyword(and) Identifier(e) Operator(?|) Identifier(f)"],
  ["select ? 'k'", "Parameter(?) String('k')"],
  ["GO\nDELETE TOP (1) #q WHERE", ") Identifier(#q) Keyword(WHERE)"],
  ["GO\nAS [5's], [$(Name)]", "QuotedIdentifier([5's]) , QuotedIdentifier([$(Name)])"],
  ["`a`.1st", "QuotedIdentifier(`a`) Number(.1) Identifier(st)"],
  ["`a` [1]::b {c}", "[ Number(1) ] :: Identifier(b) { Identifier(c) }"],
  ["a::b {'c': $d}", "{ String('c') : Parameter($d) }"],
  ["[a];\n# it's", "Comment(# it's)"],
])("sql reads the end of %j in its dialect", ([text, found]) => expectEnd(text, found));

describe.for(["", "`a`;", "a::b;", "pragma a;", "a\nGO\n", "q'[a]';", "delimiter $$\na$$"])(
  "after %j",
  (sign) => {
    test.for([
      ["REM don't", "Comment"],
      ["  remark it's /*", "Comment"],
      ["REM drop table t;", "Comment"],
      ["// don't", "Comment"],
      ["PROMPT the user's table", "Command"],
      ["pro", "Command"],
      [":setvar A b", "Command"],
      [":R .\\seed.sql", "Command"],
      [":r seed", "Command"],
      [":on error exit", "Command"],
      ["!! dir c:\\", "Command"],
    ])("the line %j is a %s", ([line, kind]) =>
      expectEnd(`${sign}\n${line}\r\n'a'`, `${kind}(${line.trim()}) String('a')`),
    );

    test.for([
      ["a=%(b)s", "Identifier(a) Operator(=) Parameter(%(b)s)"],
      ["(%s<>%s)", "( Parameter(%s) Operator(<>) Parameter(%s) )"],
      ["a %s, a%(b)", "Operator(%) Identifier(s) , Identifier(a) Operator(%) ( Identifier(b) )"],
      ["a = :r , :b", "Parameter(:r) , Parameter(:b)"],
      ["${a}.t_${b:-${c}}.${d}", "Template(${a}) . Identifier(t_) Template(${b:-${c}}) . Template(${d})"],
      ["from t_${a}", "Identifier(t_) Template(${a})"],
    ])("%j has its placeholders and templates", ([text, found]) => expectEnd(`${sign}\n${text}`, found));
  },
);

test.for([
  ["SET ECHO OFF\nPROMPT Creating tables", "Command(PROMPT Creating tables)"],
  ["set echo on\nprompt it's", "Command(prompt it's)"],
  ["end;\n/\nREM it's", "Comment(REM it's)"],
  ["@setup.sql\nrem a", "Comment(rem a)"],
  ["select a,\n// it's", "Comment(// it's)"],
  ["print 'a'\n  :r \"b c.sql\"", 'Command(:r "b c.sql")'],
  ["select a,\nprompt b", "Identifier(prompt) Identifier(b)"],
  ["from\nprompt b", "Identifier(prompt) Identifier(b)"],
  ["WHERE\nREM = 1", "Identifier(REM) Operator(=) Number(1)"],
  ["a;\nrem := 1", "Identifier(rem) Operator(:=) Number(1)"],
  ["a;\n  prompt varchar2(9);", "Identifier(prompt) Identifier(varchar2) ( Number(9) ) ;"],
  ["a;\n  delimiter char(1);", "Keyword(char) ( Number(1) ) ;"],
  ["a;\n:out := 1", "Parameter(:out) Operator(:=) Number(1)"],
  ["a // b", "Operator(/) Operator(/) Identifier(b)"],
])("sql tells a client's line from SQL in %j", ([text, found]) => expectEnd(text, found));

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
    expect([dump(tokens), faults(tokens)]).toEqual([
      found,
      [[guessed, expect.stringContaining("use the lexer")]],
    ]);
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
  "\nrem ",
  "\n:r a.sql",
  "${",
  "%s",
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
