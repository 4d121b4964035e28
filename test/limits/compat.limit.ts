import { expect, test } from "vitest";
import { compareWithChevrotain } from "../compat/random-chevrotain.js";
import { compareWithMoo } from "../compat/random-moo.js";
import { compareSeeds } from "../compat/random-patterns.js";

test.each([
  ["moo", compareWithMoo],
  ["Chevrotain", compareWithChevrotain],
])(
  "many random definitions give what %s gives, on both engines",
  (_, compare) => {
    expect(compareSeeds(compare, 1000, 1500, "table")).toBeGreaterThan(15_000);
    expect(compareSeeds(compare, 5000, 400, "wasm")).toBeGreaterThan(4000);
    expect(compareSeeds(compare, 6000, 200, "wasm", true)).toBeGreaterThan(2000);
    expect(compareSeeds(compare, 7000, 100, "table", true)).toBeGreaterThan(1000);
  },
  120_000,
);
