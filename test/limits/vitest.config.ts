import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/limits/*.limit.ts", "test/{cli,languages}/**/*.test.ts", "test/lint/oracle.test.ts"],
    provide: { readsEveryText: true },
  },
});
