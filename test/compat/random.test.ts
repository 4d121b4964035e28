import { expect, test } from "vitest";
import { compareWithChevrotain } from "./random-chevrotain.js";
import { compareWithMoo } from "./random-moo.js";
import { compareSeeds } from "./random-patterns.js";

test.each([
  ["moo", compareWithMoo],
  ["Chevrotain", compareWithChevrotain],
])("random definitions give what %s gives, on both engines", (_, compare) => {
  expect(compareSeeds(compare, 1, 100, "table")).toBeGreaterThan(1000);
  expect(compareSeeds(compare, 101, 20, "wasm")).toBeGreaterThan(100);
});
