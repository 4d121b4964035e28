import { expect, test } from "vitest";
import { runScript } from "./support/run-script.js";

const run = (name, ...args) => runScript(`examples/${name}.ts`, args);

test("the calculator evaluates, and points at a fault", () => {
  expect(run("calculator", "let r = 2 in -(1 + r) * r ^ 3 ^ 1 # c").stdout).toBe("-24\n");
  expect(run("calculator", "1 + * 2")).toMatchObject({
    status: 1,
    stderr: 'formula:1:5: error: expected Number, Name or "(", found "*"\n 1 | 1 + * 2\n   |     ^\n',
  });
});

test("the template nests interpolations", () => {
  expect(run("template", 'a "\\${b}" ${upper("x${"\\"" + name}") + "y"}').stdout).toBe(
    'a "${b}" X"READERy\n',
  );
});

test("the outline follows indentation", () => {
  expect(JSON.parse(run("outline").stdout)).toEqual({
    garden: { trees: ["apple", "pear"], beds: { north: ["leek"] } },
    shed: [],
  });
});

test("the hand-written INI lexer goes on after an error", () => {
  expect(run("ini-by-hand").stdout.split("\n")).toEqual([
    '"[" Section "user" "]" Key "name" "=" Value "Zoë" Error "verbose" Key "shell" "=" Value "fish"',
    'settings.ini:3:1: the key has no "="',
    "",
  ]);
});
