import * as glib from "lexwright/glib";
import { describe, expect, test } from "vitest";
import { gscannerOn, rest, standardErrorOf } from "./support.js";

const { GScanner, GErrorType, GTokenType } = glib;
const { EOF, NONE, ERROR, INT, FLOAT, STRING, SYMBOL, IDENTIFIER, COMMENT_SINGLE } = GTokenType;
const LATIN1 = { encoding: "latin1" };
const UTF8_WORDS = {
  csetIdentifierFirst: glib.G_CSET_a_2_z + glib.G_CSET_A_2_Z + glib.G_CSET_NON_ASCII,
  csetIdentifierNth: glib.G_CSET_a_2_z + glib.G_CSET_A_2_Z + glib.G_CSET_NON_ASCII,
};

const tokensOf = (text, config, options) => rest(gscannerOn(text, config, options));

function complaint(text, expected, config, options) {
  const scanner = gscannerOn(text, config, options);
  scanner.getNextToken();
  scanner.unexpToken(expected);
  return scanner.userData[0];
}

describe("a new scanner", () => {
  test("has no token and no input", () => {
    const scanner = new GScanner();
    expect(scanner).toMatchObject({ token: NONE, nextToken: NONE, line: 1, position: 0, scopeId: 0 });
    expect(scanner).toMatchObject({ parseErrors: 0, maxParseErrors: 1, inputName: null, userData: null });
    expect(scanner.getNextToken()).toBe(EOF);
  });

  test("owns its config", () => {
    const config = { scanFloat: false, scanHex: undefined };
    const scanner = new GScanner(config);
    config.scanFloat = true;
    scanner.config.scanOctal = false;
    expect(scanner.config).toMatchObject({ scanFloat: false, scanHex: true });
    expect(new GScanner(null).config.scanOctal).toBe(true);
  });

  test("has default sets that the constants add up to", () => {
    const first = `${glib.G_CSET_a_2_z}_${glib.G_CSET_A_2_Z}`;
    expect(new GScanner().config).toMatchObject({
      csetIdentifierFirst: first,
      csetIdentifierNth: first + glib.G_CSET_DIGITS + glib.G_CSET_LATINS + glib.G_CSET_LATINC,
    });
  });
});

test.for([
  ["G_TOKEN_", GTokenType],
  ["G_ERR_", GErrorType],
])("the %s constants agree with their enum", ([prefix, members]) => {
  const constants = Object.entries(glib).filter(([name]) => name.startsWith(prefix));
  const named = Object.entries(members).filter(([, value]) => typeof value === "number");
  expect(new Map(constants)).toEqual(new Map(named.map(([name, value]) => [prefix + name, value])));
});

test.for([
  [() => new GScanner({ scan_float: true }), 'there is no config field "scan_float"'],
  [() => new GScanner({}, { encoding: "utf16" }), 'there is no encoding "utf16"'],
  [() => new GScanner({ csetIdentifierNth: "aλ" }), /csetIdentifierNth .* "λ" is above FF/],
  [() => new GScanner({ csetSkipCharacters: [32] }), "csetSkipCharacters must be a string"],
  [() => new GScanner().inputText(7), "inputText takes a string or a Uint8Array"],
  [() => new GScanner().inputFile("a.txt"), "inputFile takes a file descriptor, not a.txt"],
  [() => new GScanner().inputFile(0, -1), "a file offset must be a whole number from 0, not -1"],
  [() => new GScanner().setScope(-1), "a scope's id must be a whole number"],
  [() => new GScanner().addSymbol(1, 1), "a symbol's name must be a string"],
  [() => new GScanner({}, LATIN1).addSymbol("λ", 1), '"λ" is above FF'],
])("a wrong argument is refused: %# ", ([call, message]) => expect(call).toThrow(message));

test("the cur… calls give the current token, not the peeked one", () => {
  const scanner = gscannerOn("ab\n 12");
  scanner.getNextToken();
  scanner.peekNextToken();
  expect([scanner.curToken(), scanner.curValue(), scanner.curLine(), scanner.curPosition()]).toEqual([
    IDENTIFIER,
    "ab",
    1,
    2,
  ]);
  expect(scanner).toMatchObject({ nextToken: INT, nextValue: 12, nextLine: 2, nextPosition: 3 });
});

test("counting goes on from an assigned line", () => {
  const scanner = gscannerOn("\nab");
  scanner.line = 40;
  scanner.getNextToken();
  expect(scanner.line).toBe(41);
});

test("a whole new config governs the next token", () => {
  const scanner = gscannerOn("ab-cd ab-cd");
  scanner.getNextToken();
  scanner.config = { ...scanner.config, csetIdentifierNth: "abcd-", csetSkipCharacters: "- " };
  expect(rest(scanner).map(([, word]) => word)).toEqual(["cd", "ab-cd"]);
});

describe("integers", () => {
  test.for([
    ["9007199254740991", 9007199254740991],
    ["9007199254740992", 9007199254740992n],
    ["0xfffffffffffffffe", 2n ** 64n - 2n],
    ["99999999999999999999999", 2n ** 64n - 1n],
  ])("%s is exact", ([text, value]) => expect(tokensOf(text)).toEqual([[INT, value]]));

  test("are all bigints with storeInt64", () => {
    expect(tokensOf("7", { storeInt64: true })).toEqual([[INT, 7n]]);
  });
});

describe("GLib's bugs are absent", () => {
  test.for([
    ["12a", GErrorType.NON_DIGIT_IN_CONST],
    ["0b1e", GErrorType.NON_DIGIT_IN_CONST],
    ["0x1.", GErrorType.FLOAT_RADIX],
    ["0b1.", GErrorType.FLOAT_RADIX],
    ["1.2.", GErrorType.FLOAT_MALFORMED],
    ["1e5.", GErrorType.FLOAT_MALFORMED],
    ["$ 1f", GErrorType.DIGIT_RADIX],
    ["$-1", GErrorType.DIGIT_RADIX],
    ["$0x1f", GErrorType.DIGIT_RADIX],
    ["0x0x1f", GErrorType.DIGIT_RADIX],
    ['"a\\\0', GErrorType.UNEXP_EOF_IN_STRING],
  ])("%j has its proper error code", ([text, code]) => {
    expect(tokensOf(text, { scanBinary: true, scanHexDollar: true })).toEqual([[ERROR, code]]);
  });

  test.for([false, true])("int2Float does not wrap (storeInt64: %s)", (storeInt64) => {
    expect(tokensOf("3000000000 18446744073709551615", { int2Float: true, storeInt64 })).toEqual([
      [FLOAT, 3e9],
      [FLOAT, 2 ** 64],
    ]);
  });

  test.for([
    ["a\0b", [97, null]],
    [".\x005", [FLOAT, 0]],
    ["$\x005", [INT, 0]],
  ])("the NUL in %j is not swallowed", ([text, token]) => {
    expect(tokensOf(text, { scanHexDollar: true })).toEqual([token]);
  });

  test("a string that just fits a message has one closing quote", () => {
    const string = `"${"x".repeat(36)}"`;
    expect(complaint(string, NONE)).toBe(`unexpected string constant ${string}`);
  });

  test("a comment pair may lie above 7F", () => {
    const config = { cpairCommentSingle: "«»", skipCommentSingle: false };
    expect(tokensOf(Buffer.from("«note»", "latin1"), config, LATIN1)).toEqual([[COMMENT_SINGLE, "note"]]);
  });

  test("unexpToken works before the first token", () => {
    const scanner = gscannerOn("");
    scanner.unexpToken(INT);
    expect(scanner.userData).toEqual(["unexpected start of input, expected number (integer)"]);
  });

  test("a null set is empty", () => {
    expect(tokensOf(" ", { csetSkipCharacters: null })).toEqual([[32, null]]);
  });

  test.for([0, 256, 269, -1, 300.5, "text", undefined])("a symbol of value %s stays a SYMBOL", (value) => {
    const scanner = gscannerOn("word", { symbol2Token: true });
    scanner.addSymbol("word", value);
    expect(scanner.lookupSymbol("word")).toBe(value);
    expect(rest(scanner)).toEqual([[SYMBOL, value]]);
  });
});

describe("encodings", () => {
  test.for([
    ['"é😀"', "é😀", "Ã©ð\x9f\x98\x80"],
    ['"\\303\\251"', "é", "Ã©"],
    ['"\\342\\202"', "\ufffd\ufffd", "â\x82"],
    ["'\ufeff'", "\ufeff", "ï»¿"],
  ])("the value of %s", ([text, utf8, latin1]) => {
    expect(tokensOf(text)).toEqual([[STRING, utf8]]);
    expect(tokensOf(text, {}, LATIN1)).toEqual([[STRING, latin1]]);
  });

  test("symbol names are UTF-8, and only their ASCII letters fold", () => {
    const scanner = gscannerOn("CAFé CAFÉ", UTF8_WORDS);
    scanner.addSymbol("Café", 1);
    scanner.addSymbol("Éa", 2);
    const names = [];
    scanner.foreachSymbol((name) => names.push(name));
    expect(names).toEqual(["café", "Éa"]);
    expect(rest(scanner)).toEqual([
      [SYMBOL, 1],
      [IDENTIFIER, "CAFÉ"],
    ]);
  });

  test("a message is cut between characters, and shows a lone high byte in octal", () => {
    expect(complaint(`"${"é".repeat(40)}"`, NONE)).toBe(`unexpected string constant "${"é".repeat(18)}"`);
    expect(complaint("é", NONE)).toBe("unexpected character '\\303'");
    expect(complaint("é", NONE, {}, LATIN1)).toBe("unexpected character 'Ã'");
  });
});

test.for([
  ["0.0625", "0.062"],
  ["2.1875", "2.188"],
  ["1.0005", "1.000"],
  ["1e22", "10000000000000000000000.000"],
  ["1e999", "inf"],
])("a message shows %s as C does", ([text, shown]) => {
  expect(complaint(text, NONE)).toBe(`unexpected number '${shown}'`);
});

describe("symbols", () => {
  test("the shorthands work on scope 0, whichever is current", () => {
    const scanner = new GScanner();
    const value = { any: "thing" };
    scanner.setScope(5);
    scanner.addSymbol("One", value);
    scanner.addSymbol("two", 2);
    scanner.removeSymbol("TWO");
    const visits = [];
    scanner.foreachSymbol((...args) => visits.push(args), "extra");
    expect(visits).toEqual([["one", value, "extra"]]);
    expect(scanner.lookupSymbol("one")).toBeNull();
    expect(scanner.scopeLookupSymbol(0, "one")).toBe(value);
  });

  test("a visitor sees one scope, and may change it", () => {
    const scanner = new GScanner();
    scanner.scopeAddSymbol(1, "aa", 1);
    scanner.scopeAddSymbol(2, "bb", 2);
    const names = [];
    scanner.scopeForeachSymbol(1, (name) => {
      names.push(name);
      scanner.scopeAddSymbol(1, `${name}a`, 3);
    });
    expect(names).toEqual(["aa"]);
  });
});

describe("messages", () => {
  test("go to standard error by default, with controls escaped", () => {
    const scanner = new GScanner();
    const printed = standardErrorOf(() => {
      scanner.error("100%s");
      scanner.inputName = "rc";
      scanner.warn("\x1b[2J");
    });
    expect(printed).toBe("<memory>:1: error: 100%s\nrc:1: \\x1b[2J\n");
  });

  test("are counted without a handler", () => {
    const scanner = new GScanner();
    scanner.msgHandler = null;
    expect(standardErrorOf(() => scanner.error("quiet"))).toBe("");
    expect(scanner.parseErrors).toBe(1);
  });
});
