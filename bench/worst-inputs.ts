// The inputs that are hardest on each language. In a shape, each part between « and » is repeated.
import type { Lexer } from "lexwright";
import { languages } from "lexwright/languages";
import { createAwk } from "lexwright/languages/awk";
import { createCss } from "lexwright/languages/css";
import { createCue } from "lexwright/languages/cue";
import { createGo } from "lexwright/languages/go";
import { createIni } from "lexwright/languages/ini";
import { createPostgres, createSql, createSqlite } from "lexwright/languages/sql";

/** A shape written out to about `size` characters, of which each repeated part gets the same share. */
export function textOf(shape: string, size: number): string {
  const share = size / (shape.split("«").length - 1);
  return shape.replace(/«(.+?)»/gs, (_, part: string) => part.repeat(Math.ceil(share / part.length)));
}

/** Each opener over and over, on one line and on many, and once before a text that never closes it. */
const unclosed = (...openers: string[]) =>
  openers.flatMap((opener) => [`«${opener} »`, `«${opener}\n»`, `${opener}«a »`]);

/** One huge literal for each content, and the first of them without its closer. */
const quoted = (opener: string, closer: string, ...contents: string[]) => [
  ...contents.map((content) => `${opener}«${content}»${closer}`),
  `${opener}«${contents[0]}»`,
];

const comments = (...samples: string[]) => samples.map((comment) => `a «${comment}»b`);

/** Huge names, numbers and blanks, one huge line, nothing but line breaks or errors, and brackets. */
// biome-ignore format: a table reads better in rows
const EVERYWHERE = [
  "«a»", "«é»", "«1»", "1.«1»", "«1»a", "a« »b", "«a = 1, »", "a«\r\n»", "«\x01»", "«\x01 »", "«\ud800»", "«(»«)»",
];

// biome-ignore format: a table reads better in rows
const C_COMMENTS = [
  ...unclosed("/*"), "/*«*»", "/*«a\n»*/", "«/*»«*/»", ...comments("/**/ ", "/*\n*/"),
];
const SLASH_COMMENTS = ["//«a»", "//«\0»", ...comments("//\n")];
const GO_STRINGS = [...unclosed('"'), ...quoted('"', '"', '\\"', "a", "\\xffa", "\\u00e9", "\\q", "\0")];
const GO_STYLE = [...C_COMMENTS, ...SLASH_COMMENTS, ...GO_STRINGS, ...quoted("`", "`", "a\r\n", "\0")];

const SQL = [...C_COMMENTS, ...comments("--\n"), ...unclosed("'", '"', "x'"), "0x«f»", "«1e»", "«+-»"].concat(
  quoted("'", "'", "''", "a\n"),
  quoted('"', '"', '""'),
  quoted("x'", "'", "0f", "g"),
);
const BACKTICKS = [...unclosed("`"), ...quoted("`", "`", "``")];
const BRACKETS = [...unclosed("["), ...quoted("[", "]", "]]")];
const BACKSLASHES = [...quoted("'", "'", "\\'a", "\\\\"), "«'\\»", "«\\'\n»"];
const DOLLARS = ["«$a$ $b$ »", "$$«$a»", "$«a»$«$aa»", "«$a»"];
const ESCAPE_STRINGS = [...unclosed("e'"), ...quoted("e'", "'", "\\'", "\\xffa", "\\ud800", "\\0")];

// biome-ignore format: a table reads better in rows
const PSQL_SCRIPTS = [
  "«\\a\n»", "\\a «'\\»", "«\\a \\\\ »", "«\\copy a from »", "\\copy «a»", "«:'a»", ":'«a»", "«copy a from stdin;»«\n\\.»",
  "«copy a from stdin;\n\\.\n»", "copy a from stdin;«\n\\.a»", "copy «a from »",
];

// biome-ignore format: a table reads better in rows
const MYSQL_SCRIPTS = [
  "«delimiter $$ »", "delimiter $$\n«a$»", "delimiter $$\n«a$$»", "delimiter $$\n«a.b$$»", "delimiter //\n«/ »", "delimiter «a»b\n«a»",
  "delimiter go\n«1e1a.@»", "delimiter #\n«a#»", "«1--1»", "«;source »", "«\\d ;»", "«\\G»",
  "delimiter $$\n«$»", "delimiter $$\n@«a.$$»", "delimiter |\n«|»", "delimiter \\!\n«\\!»", "delimiter .\n@«a.»",
];

const JSON_SHAPES = [...C_COMMENTS, ...SLASH_COMMENTS, ...GO_STRINGS, ...unclosed("'"), "«[»«]»", "«1e+»"];

// biome-ignore format: a table reads better in rows
const AWK = [
  ...GO_STRINGS, ...unclosed("'", "/"), ...quoted("/", "/", "\\/"), ...comments("#\n", "\\\n"),
  "if«(»«)»", "«if(»", "«1e»",
  "/«[»", "/«[a]»/", "/[«[:a»", "«/[/ »",
];

// biome-ignore format: a table reads better in rows
const INI = [
  ...unclosed("[", 'a="'), ...quoted("[", "]", " ", "a "), ...comments("\n;", " ;"), 'a="«a ;»', "a=b« »", "a=«b »",
  "a=\n« b\n»", "«      a=\n»", "«=\n»", "« »;", "[a« »b",
  "«[a]»", "[«] »", "[a]«] »;", "[a]b« »]", "«[a]b\n»",
];

// biome-ignore format: a table reads better in rows
const LUA = [
  ...GO_STRINGS, ...unclosed("[[", "[=[", "[===[", "--[[", "--[===[", "[="), ...quoted("[[", "]]", "]=", "\r\n"),
  ...comments("--\n", "--[[]]"), '"\\z« »"', '"\\u{«0»}"', "[«=»[«]=»", "[«=»[«=»", "0x«f»", "0x.«f»p1", "«1.»",
];

// biome-ignore format: a table reads better in rows
const ECMASCRIPT = [
  ...C_COMMENTS, ...SLASH_COMMENTS, ...GO_STRINGS, ...unclosed("`", "`${", "(/", "(/["), ...quoted("`", "`", "\\`\n", "$", "\\u"),
  ...quoted("/", "/", "\\/", "[/]"), "«`${»«}`»", "`«${a}»`", "«\\`\n»", "«{»«}»", "«(»;", "«a?»;", "(«function(){»", "«a.»",
  "«\\u0061»", "«\\»", "0x«f_»", "«1_»", "0«7»8", "«\n++»", "«\n/*»", "«/*\n*/»++", "«\n/[»", "«\n/**/»", "return«/**/»", "«return/*»",
  "«from/*»", "from«//\n»", "«break a;»",
];

// biome-ignore format: a table reads better in rows
const JSX = [
  ...ECMASCRIPT, ...unclosed("<a b='", "<a>{"), "«<a>»«</a>»", "«<a>»\n}", "<a>«b\n»", "<a «b »", "«<a b=»", "«<»",
  "«<T>({»", "«<T>():»", "«<T>()/*{»", "«<T>(»«)=>»", "«<T>()=>»", "«<T>(`»", "«<T:»", "<«a»", "«;</*»", "«;<T>(//»", "<«a<»«>»",
  "«<a b='\n»", "<a b='«{(»", "<a «}»", "<a «} b »", "<a «1;»", "«<a b={»«/>»", "(«/>»", "«(»«'\n»", "<a>«>»", "«<a>{»<a>«/>)}»",
  "«<a>»<b/>\n«)»}", "«<a>{»a« »b=", "«<a>{»{}/>«a»",
];

const JOINED_LINES = ["a=«b\\\n»", "a=«\\»", "a=«b \\ »", "a=\\\n«#\n»"];

// biome-ignore format: a table reads better in rows
const SHAPES: Readonly<Record<string, readonly string[]>> = {
  awk: AWK,
  css: [
    ...C_COMMENTS, ...unclosed('"', "url(", "url(\\)", "<!-"), ...quoted('"', '"', "\\41 ", "\\\n", "\0"),
    ...quoted("url(", ")", "\\41", "a", " ", "("), "«\\41»", "«a»\\", "1«e»", "«\\\n»", "«-»", "#«a»",
  ],
  cue: [
    ...SLASH_COMMENTS, ...GO_STRINGS, ...unclosed('"""', '#"', '"\\(', "@a(", '@a("'), ...quoted("'", "'", "\\xffa"),
    ...quoted('"""\n', '\t"""', "\ta\n", "a\n", "\t\\(a)\n"), ...quoted("@a(", ")", "a,", "1a ", "^ ", '"a"', "(", "//\n"),
    '«"\\(»«)"»', '"\\(«(»«)»)"', '«#»"«a»"«#»', '«#»"""«"a»', '«#»"«\\#»', "a«\n»,", "«1»K", "1.«1»Ki", "«1_»", "«#»",
  ],
  editorconfig: INI,
  evy: [...SLASH_COMMENTS, ...GO_STRINGS, "«\r»", "«1.»"],
  gawk: [...AWK, "«a::»", "@« »", "0x«f»"],
  gitconfig: [...INI, ...JOINED_LINES, 'a=«"b" »', 'a="«b\\\n»', '[«"a" »'],
  go: [
    ...GO_STYLE, ...unclosed("'"), ...quoted("'", "'", "\\xff"), "/*«\0»*/",
    "0x«f»", "0x1.«f»p1", "0«7»8", "«1_»", "1e«_»", "0b«1»2",
  ],
  goal: [
    ...GO_STRINGS, ...unclosed("rq/", "rx/", "qq/", '"${', "`"), ...quoted("rq/", "/", "//"), ...quoted("rx/", "/", "\\/"),
    ...quoted("qq/", "/", "\\/", "\\+", "$a ", "$"), ...comments("/a\n", "\n/\n\\\n"), "«/\n»", "«a.»", '"$«a.»', "«1e+»",
  ],
  hexa: [
    ...C_COMMENTS, ...SLASH_COMMENTS, ...BACKTICKS, ...unclosed('"', "/**", "/** */"), ...quoted('"', '"', '\\"', "\r\n"),
    '«\\"\n»', "0x«f»n", "/**«*/»",
  ],
  hil: [
    ...unclosed("${", '${"'), ...quoted('${"', '"}', "\\n", "$$", "\\q"), '«${"»«"}»', "«$»",
    "${«a.*.»}", "${«1»}", "${«& »}", "${«(»«)»}",
  ],
  ini: INI,
  javascript: [...JSX, "«<!-»", ...comments("\n-->")],
  json: JSON_SHAPES,
  jsonc: JSON_SHAPES,
  lua: LUA,
  lua51: LUA,
  luajit: [...LUA, "«1»ULL", "0b«1»i"],
  mysql: [...SQL, ...BACKTICKS, ...BACKSLASHES, ...comments("#\n"), "«a.1»", "a.«1»", "@«a.»", "«@»"],
  mysqlScript: [...SQL, ...BACKTICKS, ...BACKSLASHES, ...MYSQL_SCRIPTS],
  npmrc: INI,
  postgres: [
    ...SQL, ...DOLLARS, ...ESCAPE_STRINGS, ...unclosed("u&'", 'u&"'), "«'a'\n»", "'a'«\n»", "«+»", "«<»", "«+»*", "«1_»",
  ],
  protobuf: [...C_COMMENTS, ...SLASH_COMMENTS, ...GO_STRINGS, ...unclosed("'"), '"«\\ud800»"', "0x«f»", "0«7»8", "«1e+»"],
  psql: [...SQL, ...DOLLARS, ...ESCAPE_STRINGS, ...PSQL_SCRIPTS],
  python: [
    ...GO_STRINGS, ...unclosed('"""', 'f"', 'f"{', 'f"{a:', "t'''{", "("), ...quoted('b"', '"', "é"), ...quoted('"', '"', "\\N{"),
    ...quoted('f"', '"', "{a}", "{{", "}a", "{a:b}"), ...comments("#\n", "\\\n"), '«f"{»«\\"»', '«f"{»«a"»', '«(»«"\n»',
    "(«\n»a", "(«\n»abc ", "«(\ndef »", "«\\\n»a", "«\f»", "«a\n b\n»", "«1_»", "0X«f»", "«1if »",
  ],
  river: [...GO_STYLE, ...unclosed("'"), "«a /**/»", "«a /*»", "a«/**/»\n", "«1»e"],
  sql: [
    ...SQL, ...BACKTICKS, ...BRACKETS, ...BACKSLASHES, ...DOLLARS, ...ESCAPE_STRINGS,
    "«/* /* */»", ...MYSQL_SCRIPTS, ...comments("#\n"), ...PSQL_SCRIPTS, ...unclosed("{{", "{{'", "{{{", "{%", "{#", "q'["),
    "«'\\', »", "`a` «'\\»", "a::b «+»", "a::b «#»", "a::b «'a'\n»", "«create »", "create« »a", "«pragma;delimiter ;»",
    "«;rem:»", "« :r»", "«%(a»", "«a${»", "«${{»", "a::b «=%s»", "q'[a]' «a#»", "«;go »", "`a` «\n\\a»",
  ],
  sqlite: [...SQL, ...BACKTICKS, ...BRACKETS, ...unclosed("$a("), "«$a(»", ":«::»"],
  systemd: [...INI, ...JOINED_LINES],
  tsql: [...SQL, ...BRACKETS, "$«1»", "«@#»", "0x«f\\\n»", "'«\\\n»'", "«¥»"],
  tsx: JSX,
  typescript: [...ECMASCRIPT, "a«!»", "«\n!»", "«a<»«>»"],
};

const ALL_SQL_FLAGS = {
  bracketsAreQuotes: true,
  backtickIsQuotemark: true,
  doubleQuoteIsString: true,
  dollarIsLetter: true,
};

/** Options that change the rules, each with the shapes that meet the changed ones. */
// biome-ignore format: a table reads better in rows
const VARIANTS: readonly [name: string, lexer: Lexer, shapes: readonly string[]][] = [
  ["awk without regexes", createAwk({ detectRegexes: false }), unclosed("/")],
  ["legacy css", createCss({ legacy: true }), ["«! »", "!« »", "«u+?»", "«!importan»"]],
  ["cue without commas", createCue({ insertCommas: false }), ["a«\n»,", ...SLASH_COMMENTS]],
  ["cue without resuming", createCue({ resumeInterpolations: false }), ['«"\\(»«)"»', ...unclosed('"\\(')]],
  ["go without semicolons", createGo({ insertSemicolons: false }), C_COMMENTS],
  ["go with illegal characters", createGo({ allowIllegalCharacters: true }), ["«#»", "«# »"]],
  ["ini with inline comments", createIni({ inlineComments: true }), INI],
  ["ini without continuations", createIni({ continuations: false }), ["a=\n« b\n»", "«      a=\n»"]],
  ["postgres 16", createPostgres({ extendedNumbers: true }), ["«1_»", "0x«f_»", "0b«1»2"]],
  ["sqlite 3.46", createSqlite({ extendedNumbers: true }), ["«1_»", "0x«f_»"]],
  ["standard sql", createSql(), [...EVERYWHERE, ...SQL]],
  ["standard sql with all flags", createSql(ALL_SQL_FLAGS), [...BACKTICKS, ...BRACKETS, ...unclosed('"'), "«a$»"]],
];

export interface WorstInput {
  readonly language: string;
  readonly lexer: Lexer;
  readonly shape: string;
}

export async function worstInputs(): Promise<WorstInput[]> {
  const rows = [...VARIANTS];
  for (const { name, load } of languages) {
    if (!SHAPES[name]) throw new Error(`there are no worst inputs for ${name}`);
    rows.push([name, await load(), [...EVERYWHERE, ...SHAPES[name]]]);
  }
  return rows.flatMap(([language, lexer, shapes]) => shapes.map((shape) => ({ language, lexer, shape })));
}
