import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

// One other character, even in a comment that the build keeps, makes V8 store the whole core in two bytes a character.
test("the core's source is pure ASCII", () => {
  const files = readdirSync("src", { recursive: true }).filter((file) =>
    /^(?:index|define|(?:text|decoding|definition|program|compiler|scan|parts|wasm|reading)\W.*)\.ts$/.test(
      file,
    ),
  );
  const wrong = files.filter((file) => readFileSync(`src/${file}`).some((byte) => byte > 0x7f));
  expect([files.length > 100, wrong]).toEqual([true, []]);
});
