import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test.each(["glib", "text-scanner"])(
  "the built %s port has its own UTF-8 check and loads no other file",
  (name) => {
    const code = readFileSync(`dist/ports/${name}/index.js`, "utf8");
    expect(code).toContain("function sequenceLength(");
    expect(code).not.toMatch(/^(?:import|export) .*"[^"]+";$/m);
  },
);
