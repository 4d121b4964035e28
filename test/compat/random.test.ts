import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compareWithChevrotain } from "./random-chevrotain.js";
import { compareWithMoo } from "./random-moo.js";
import { compareSeeds } from "./random-patterns.js";

const LIBRARIES = [
  ["moo", compareWithMoo],
  ["Chevrotain", compareWithChevrotain],
];

test.each(LIBRARIES)("random definitions give what %s gives, on both engines", (_, compare) => {
  expect(compareSeeds(compare, 1, 100, "table")).toBeGreaterThan(1000);
  expect(compareSeeds(compare, 101, 20, "wasm")).toBeGreaterThan(100);
});

test.each(LIBRARIES)("callbacks that run lexers and throw give what they give in %s", (_, compare) => {
  expect(compareSeeds(compare, 201, 40, "wasm", true)).toBeGreaterThan(200);
});

test("engines write to a plain TokenWriter, so they cannot call a user's code", () => {
  const files = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".ts"));
  const isSubclass = (file) =>
    /(?:extends|implements) TokenWriter\b/.test(readFileSync(`src/${file}`, "utf8"));
  expect(files.filter(isSubclass)).toEqual([]);
});
