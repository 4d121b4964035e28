// Once a text has shown its dialect, `sql` reads it as that dialect's lexer does, but for the manual's exceptions.
import { isDeepStrictEqual } from "node:util";
import { createPostgres, createSqlite, mysqlScript, psql, sql, tsql } from "lexwright/languages/sql";
import { describe, expect, test } from "vitest";
import { soup } from "../support/lexers.js";
import { randomInts } from "../support/readings.js";
import { roundsOf, sampleOneAnswer } from "../support/sampling.js";

// biome-ignore format: a table reads better in rows
const PIECES = [
  ..."'\"`[]()\\$@#:;.,+-*/<>=!?|&^~%{}_ \n\r\t\v\0\x1a\x7f\xa0\ufeff😀é¥  \n\naenxbqs0159",
  "''", "\\'", "\\\n", "--", "-- ", "/*", "*/", "::", "$$", "0x", "1e5", "1.", "select", "from ", " as ", "'a'", "t.",
  "pragma ", "autoincrement", "jsonb", "q'[", "]'", "[a]", "`a`", "#t", "\ngo\n", "prompt ",
];

/** For each dialect: its lexer, its signs, the signs that others share, what overrules those, and its own pieces. */
// biome-ignore format: a table reads better in rows
const DIALECTS = {
  mysql: {
    exact: mysqlScript,
    signs: ["/*!40101 set a = 1 */;", "-- MySQL dump 10.13\n", "DELIMITER ;\n", "DELIMITER $$\n", "delimiter //\n",
      "delimiter #\n", "create table t (a int auto_increment);", "create table t (a int) ENGINE = InnoDB;"],
    sharedSigns: ["insert into `t` values (1);", "# a\n"],
    overrulers: /\[|--[^ ]|pragma|autoincrement/,
    pieces: ["1st", "@@", "\\N", "\\G", "->>", "<=>", "\ndelimiter ", "end", "_utf8", "0b1", "source ", ";;"],
  },
  postgres: {
    exact: psql,
    signs: ["do $$ $$;", "select E'a';", "create extension a;", "set search_path = a;", "language plpgsql;", "\\echo a\n",
      "-- PostgreSQL database dump\n", "copy t to 'a';", "create operator ## (leftarg = a);", "select :'a';",
      "select a ? 'b';", "# a\ndo $$ $$;", "pragma a; select b::c;\n\\x\n"],
    sharedSigns: ["select null::int;"],
    overrulers: /`|from\s*[#[]/,
    pieces: ["E'", "U&'", 'U&"', "$a$", "$1", "'\n'", "#>>", "?|", "..", "copy t from stdin;", "\n\\.", "\\set ", ":'a'"],
  },
  sqlite: {
    exact: createSqlite({ extendedNumbers: true }),
    signs: [".mode csv\n"],
    sharedSigns: ["PRAGMA a = 1;", "create table `t` (a integer primary key autoincrement);", "select `a`, [b];",
      "select [a], x'00';", "select [a] == `b`;"],
    overrulers: /::/,
    pieces: ["?1", "$a(", "1_0", "x'0", "==", "->>", ":a"],
  },
  tsql: {
    exact: tsql,
    signs: ["use a\nGO\n", "select 1;\n  go 2 -- b\n", "select [a]\ngo \n", "select a::b()\nGO\n", ":setvar a b\n"],
    sharedSigns: ["select [a];", "select * from #t;", "grant a on schema::b to [c];", "select a::b() from [c];"],
    overrulers: /`|x'|==|#[-> \t]|pragma|autoincrement/,
    pieces: ["N'", "]]", "[5's]", "[--x]", "[$(Name)]", "##", "@@", "$1", "\u2003", "!<", "+=", "top (1) #q"],
  },
};

/** What overrules every shared sign. */
const OVERRULERS = /go\n|q'[(<[{]|\bas\b.*\$/s;

/** Whether the manual lets `sql` have this token where the dialect's lexer has another. */
function isException({ kind, text }, theirs, rest, exact) {
  if (kind === "Template" || rest.startsWith("${") || text.startsWith("{#") || text === "::") return true;
  if (kind === "Parameter")
    return text[0] === "%" || theirs.kind === "Error" || (theirs.kind === ":" && exact !== psql);
  if (kind === "Operator") return rest.startsWith("%s");
  if (kind === "Command" && text[0] === "\\")
    return exact === mysqlScript ? /^\\(?:x|prompt)\b/.test(text) : theirs.kind === "Error" && exact !== psql;
  if (kind === "Command") return /^(?:\.|!!|prompt)/.test(text);
  if (kind === "Comment")
    return text.startsWith("//") || (text[0] === "#" && exact !== tsql && exact !== mysqlScript);
  // The numbers of PostgreSQL 16 have a test of their own.
  if (kind === "Number") return exact === psql && /\d_\d|^0[xb]/.test(text);
  return theirs.kind === "Error" && "[]{}$".includes(text);
}

/** The tokens from an offset on, each with its faults. Which words are keywords, and where an `Error` ends, is left out. */
function readingOf(lexer, source, offset = 0) {
  const tokens = lexer.tokenize(source, { trivia: true });
  return [...tokens]
    .filter(({ start }) => start >= offset)
    .flatMap(({ kind, text, value, start, end }) => {
      if (kind === "Error") return Array.from(text, (text) => ({ kind, text }));
      const faults = tokens.errors
        .filter((error) => error.severity === "error" && error.start >= start && error.start < end)
        .map(({ code, start, end }) => [code, start, end]);
      return { kind: kind === "Keyword" ? "Identifier" : kind, text, value, end, faults };
    });
}

describe.for(Object.entries(DIALECTS))("sql agrees with the lexer of %s", ([, dialect]) => {
  const { exact, signs, sharedSigns, overrulers } = dialect;
  const pieces = [...PIECES, ...dialect.pieces, ...dialect.pieces];

  test.for([...signs, ...sharedSigns])("after %j", (sign) => {
    const random = randomInts(sign.length);
    const rounds = roundsOf(2400);
    let excepted = 0;
    for (let round = 0; round < rounds; round++) {
      const rest = soup(random, pieces, 1 + random(12));
      if (sharedSigns.includes(sign) && (OVERRULERS.test(rest) || overrulers.test(rest))) continue;
      // Such a delimiter cuts names but not keywords, and the lists of those differ.
      if (/delimiter +[a-z]/.test(rest)) continue;
      const text = `${sign}\n${rest}`;
      const [ours, theirs] = [sql, exact].map((lexer) => readingOf(lexer, text, sign.length));
      const index = ours.findIndex((token, index) => !isDeepStrictEqual(token, theirs[index]));
      if (index >= 0 && isException(ours[index], theirs[index], text.slice(ours[index].end), exact))
        excepted++;
      else expect([text, ours]).toEqual([text, theirs]);
      if (round % 100 === 0) sampleOneAnswer(sql, text, round / 100);
    }
    expect(excepted).toBeLessThan(rounds / 3);
  });
});

test("sql has the numbers of PostgreSQL 16", () => {
  const text = "select a::b, 1_000, 0x1F, 0o7, 1__0, 0b12";
  expect(readingOf(sql, text)).toEqual(readingOf(createPostgres({ extendedNumbers: true }), text));
});
