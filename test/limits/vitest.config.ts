import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

/** These make only some of their random rounds under `npm test`. */
const sampled = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((file) => `test/${file}`)
  .filter((file) => file.endsWith(".test.ts") && readFileSync(file, "utf8").includes("roundsOf("));

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/limits/*.limit.ts", "test/{cli,languages}/**/*.test.ts", ...sampled],
    provide: { readsEveryText: true },
  },
});
