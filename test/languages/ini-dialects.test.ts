import { createIni, editorconfig, gitconfig, ini, npmrc, systemd } from "lexwright/languages/ini";
import { expect, test } from "vitest";
import { dump, faults } from "../support/dump.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";

const everything = createIni({ backslashContinuations: true, inlineComments: true });
const colons = createIni({ delimiters: [":"] });
const lexers = { ini, editorconfig, gitconfig, npmrc, systemd, everything, colons };

test.for([
  ["ini", "[*.[ch]]", "[ Section(*.[ch]) ]"],
  ["ini", "[a]]", "[ Section(a]) ]"],
  ["ini", "[Panels][2] ;a]", "[ Section(Panels][2) ] Comment(;a])"],
  ["ini", '[url "ssh://[::1]/"]', '[ Section(url "ssh://[::1]/") ]'],
  ["editorconfig", "[*.[ch]]\na=1\n  b:c=2", "[ Section(*.[ch]) ] Key(a) = Value(1) Key(b:c) = Value(2)"],
  [
    "npmrc",
    "@a:registry=x ;c\n //h/:_t=y",
    "Key(@a:registry) = Value(x) Comment(;c) Key(//h/:_t) = Value(y)",
  ],
  ["colons", "=a=b: c", "Key(=a=b) : Value(c)"],
  ["systemd", "A=a \\\r\nb=c\r\n D=e", "Key(A) = Value(a \\) Continuation(b=c) Key(D) = Value(e)"],
  [
    "systemd",
    "A=\\\n#c \n;d\\\n [b]\\\nc",
    "Key(A) = Value(\\) Comment(#c) Comment(;d\\) Continuation([b]\\) Continuation(c)",
  ],
  ["systemd", "A=a\\\n\nB=", "Key(A) = Value(a\\) Key(B) ="],
  ["systemd", "A=a\\\\\nB=\\ \nC=", "Key(A) = Value(a\\\\) Key(B) = Value(\\) Key(C) ="],
  ["systemd", "A=\\n\\\\\\\nB=", "Key(A) = Value(\\n\\\\\\) Continuation(B=)"],
  [
    "everything",
    'a="b ;" \\\nc\n d ;\\\ne',
    'Key(a) = Value("b ;" \\) Continuation(c) Continuation(d) Comment(;\\) Key(e)',
  ],
  ["gitconfig", "[a]\nb=1\n\t\tc=2", "[ Section(a) ] Key(b) = Value(1) Key(c) = Value(2)"],
  ["gitconfig", '[a "]#\\""] b', '[ Section(a "]#\\"") ] Key(b)'],
  ["gitconfig", 'a=x "b;c" d#e\\\nf', 'Key(a) = Value(x "b;c" d) Comment(#e\\) Key(f)'],
  ["gitconfig", 'a = "b\\"" ;c', 'Key(a) = String("b\\"") Comment(;c)'],
  [
    "gitconfig",
    'a="b\\\n #c\\\n;" #d\ne',
    'Key(a) = Value("b\\) Continuation(#c\\) Continuation(;") Comment(#d) Key(e)',
  ],
  ["gitconfig", "a=b\\\n #c\nd=\\\\\ne", "Key(a) = Value(b\\) Comment(#c) Key(d) = Value(\\\\) Key(e)"],
])("%s reads %j", ([name, text, found]) => {
  const tokens = lexers[name].tokenize(text);
  expect([dump(tokens), tokens.errors]).toEqual([found, []]);
});

test.for([
  ['a = b"c', 'b"c', "a quote in this value is not closed"],
  ['a = "b\\\nc', "c", "a quote in this value is not closed"],
  ['[a "b]', 'a "b]', "section name is not closed with ]"],
  ["= b", "=", "there is no key before ="],
])("gitconfig points at the fault in %j and goes on", ([text, ...fault]) => {
  const tokens = gitconfig.tokenize(`${text}\nk=v`);
  expect([dump([...tokens].slice(-3)), faults(tokens)]).toEqual(["Key(k) = Value(v)", [fault]]);
});

test("a section's name ends at the first ] that only blanks or a comment follow, or else at the first", () => {
  const alphabet = "a] ;";
  for (let code = 0; code < 4 ** 6; code++) {
    const line = Array.from({ length: 6 }, (_, index) => alphabet[(code >> (2 * index)) & 3]).join("");
    const proper = line.search(/\] *(;|$)/);
    const end = proper >= 0 ? proper : line.indexOf("]");
    const name = (end >= 0 ? line.slice(0, end) : line).trim();
    const tokens = ini.tokenize(`[${line}\n`);
    const found = [...tokens].find(({ kind }) => kind === "Section")?.text ?? "";
    expect([line, found, tokens.errorCount === 0]).toEqual([line, name, proper >= 0 && name !== ""]);
  }
});

test.for([[[]], [["->"]], ["="]])("the delimiters %j are refused", ([delimiters]) => {
  expect(() => createIni({ delimiters })).toThrow('delimiters must be a list of "=", ":" or both');
});

const pieces = [...'[]]=:;#"\\a \n\r\ufeff😀', "\\\n", "\n  ", "\n[", "\nk="];

test.for(Object.keys(lexers))("%s gives one answer for random soups, with no token across lines", (name) => {
  const random = randomInts(2);
  for (let round = 0; round < 100; round++) {
    const text = Array.from({ length: 1 + random(20) }, () => pieces[random(pieces.length)]).join("");
    assertOneAnswer(lexers[name], text);
    for (const token of lexers[name].tokenize(text)) expect(token.text).not.toMatch(/[\r\n]/);
  }
});
