import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { dirname } from "node:path";
import { GTokenType } from "lexwright/glib";
import { describe, expect, test } from "vitest";
import { fileWith, gscannerOn, open, rest, temporaryPath, withDescriptor } from "./support.js";

const valuesOf = (scanner) => rest(scanner).map(([, value]) => value);

function scannerOnFile(fd, offset) {
  const scanner = gscannerOn("");
  scanner.inputFile(fd, offset);
  return scanner;
}

test("a file of many pieces is read to its end", () => {
  const numbers = Array.from({ length: 50_000 }, (_, index) => index + 1);
  expect(valuesOf(scannerOnFile(open(fileWith(numbers.join("\n")))))).toEqual(numbers);
});

test.for([
  ["ab;", 4],
  ["ab ", 4],
  ["ab", 2],
  ["", 1],
])("the first EOF of the file %j is at position %i", ([text, position]) => {
  const scanner = scannerOnFile(open(fileWith(text)));
  rest(scanner);
  expect(scanner.position).toBe(position);
  scanner.getNextToken();
  expect(scanner.position).toBe(position);
});

test("a NUL that opens a read does not lose the rest", () => {
  const scanner = scannerOnFile(open(fileWith("\0ab")));
  expect([valuesOf(scanner), valuesOf(scanner)]).toEqual([[], ["ab"]]);
});

test("a failed read is reported once and ends the input", () => {
  const scanner = scannerOnFile(open(dirname(temporaryPath())));
  expect([scanner.getNextToken(), scanner.getNextToken()]).toEqual([GTokenType.EOF, GTokenType.EOF]);
  expect(scanner.userData).toEqual([expect.stringMatching(/^cannot read the input: EISDIR/)]);
  expect(scanner.parseErrors).toBe(1);
});

test("a pipe that is empty for now is waited for", () => {
  const answers = ["EAGAIN", "EINTR"];
  const reader = (buffer) => {
    if (answers.length > 0) throw Object.assign(new Error("not now"), { code: answers.shift() });
    return Buffer.from("12 ").copy(buffer);
  };
  expect(withDescriptor(reader, (fd) => scannerOnFile(fd).getNextToken())).toBe(GTokenType.INT);
});

test.skipIf(process.platform === "win32")("a pipe is read as it fills, and keeps its read-ahead", () => {
  const path = temporaryPath();
  execFileSync("mkfifo", [path]);
  spawn("sh", ["-c", '{ printf "one tw"; sleep 0.05; printf "o three"; } > "$0"', path]);
  const scanner = scannerOnFile(open(path));
  scanner.getNextToken();
  expect(scanner.syncFileOffset()).toBeNull();
  expect(valuesOf(scanner)).toEqual(["two", "three"]);
});

describe("syncFileOffset", () => {
  const text = `one two three${" ".repeat(200_000)}four`;

  test("gives the offset after the peeked token, and scanning goes on there", () => {
    const fd = open(fileWith(text));
    const scanner = scannerOnFile(fd);
    scanner.getNextToken();
    scanner.peekNextToken();
    expect(scanner.syncFileOffset()).toBe(7);
    expect(valuesOf(scanner)).toEqual(["two", "three", "four"]);
    expect(scanner.syncFileOffset()).toBe(text.length);
    expect(valuesOf(scannerOnFile(fd, 7))).toEqual(["three", "four"]);
  });

  test("counts from the file's start where the descriptor had moved", () => {
    const fd = open(fileWith(text));
    fs.readSync(fd, Buffer.alloc(4));
    const scanner = scannerOnFile(fd);
    scanner.getNextToken();
    expect(scanner.syncFileOffset()).toBe(7);
    expect(valuesOf(scanner)).toEqual(["three", "four"]);
  });

  test("drops the read-ahead", () => {
    const path = fileWith("one two");
    const scanner = scannerOnFile(open(path));
    scanner.getNextToken();
    scanner.syncFileOffset();
    fs.writeFileSync(path, "one six");
    expect(valuesOf(scanner)).toEqual(["six"]);
  });

  test("does nothing for text", () => {
    const scanner = scannerOnFile(open(fileWith(text)));
    scanner.inputText("one two");
    scanner.getNextToken();
    expect(scanner.syncFileOffset()).toBeNull();
    expect(valuesOf(scanner)).toEqual(["two"]);
  });
});
