import { createLua, lua, lua51, luajit } from "lexwright/languages/lua";
import { expect, test } from "vitest";
import { dump } from "../support/dump.js";
import { testSoups } from "../support/pack-checks.js";

const lexers = {
  5.1: lua51,
  5.2: createLua({ version: "5.2" }),
  5.3: createLua({ version: "5.3" }),
  5.4: lua,
  jit: luajit,
};

test.for([
  ['"a\\.b"', "5.1"],
  ['"\\xg"', "5.1"],
  ['"\\u{41}"', "5.1 5.3 5.4 jit"],
  ['"\\u{D800}"', "5.1 5.3 5.4"],
  ['"\\u{110000}"', "5.1 5.4"],
  ['"\\300"', ""],
  ['"a\\z\n b"', "5.2 5.3 5.4 jit"],
  ["1 // 2 & 3", "5.3 5.4"],
  ["::a::", "5.2 5.3 5.4 jit"],
  ["if a==1then end", "5.2 5.3"],
  ["0b101", "jit"],
  ["größe = 1", "jit"],
])("%j is clean in the versions %j", ([text, versions]) => {
  const clean = Object.keys(lexers).filter((version) => lexers[version].tokenize(text).errorCount === 0);
  expect(clean.join(" ")).toBe(versions);
});

test.for([
  ["jit", "0xFFULL", 255n],
  ["jit", "1llu", 1n],
  ["jit", "18446744073709551615LL", -1n],
  ["jit", "0xffffffffffffffffULL", 2n ** 64n - 1n],
  ["jit", "0b101", 5],
  ["jit", "1.5I", 1.5],
  ["jit", "0x10i", 16],
  ["jit", "3", 3],
  ["5.1", "0xffffffffffffffff", 2 ** 64],
  ["5.1", '"a\\.b\\x41\\z \\65\\\r\n"', "a.bx41z A\n"],
  ["5.3", "3", 3n],
])("in %s, %j has its value", ([version, text, value]) => {
  const tokens = lexers[version].tokenize(text);
  expect([tokens.length, tokens.at(0).value, tokens.errors]).toEqual([1, value, []]);
});

test.for(["1.5LL", "1e2LL", "1L", "1UL", "1LUL", "0b1.1", "0b2"])("LuaJIT rejects %s", (text) => {
  expect(luajit.tokenize(text).errors.map(({ code }) => code)).toEqual(["invalid-number"]);
});

test("goto is a name in Lua 5.1", () => {
  expect([dump(lua51.tokenize("goto")), dump(luajit.tokenize("goto"))]).toEqual(["Identifier(goto)", "goto"]);
});

test.for([
  ["0xFFULL", "a number with ULL needs the language luajit"],
  ["2i", "a number with i needs the language luajit"],
  ["0b1", "a number with 0b needs the language luajit"],
  ["é", "needs the language luajit"],
  ['"a\\.b"', "Lua 5.1"],
])("lua names the dialect of %s", ([text, message]) => {
  expect(lua.tokenize(text).errors[0].message).toContain(message);
});

test("an unknown version is refused", () => {
  expect(() => createLua({ version: "5.0" })).toThrow('"5.4", "jit", not "5.0"');
});

for (const version of ["5.1", "5.2", "jit"])
  testSoups(version, lexers[version], [...'"\\.019xbepuizL{}/&: \n\r\ufeffé', "0x", "ULL", "\\u{", "goto"]);
