// Holds the built package to the record of each release in test/fixtures/released. Additions pass: an object may
// have more keys than its record, and the lists that may grow are recorded as objects.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { loadPackage } from "../../scripts/release/load-package.js";
import { observeCommand } from "../../scripts/release/observe-command.js";
import { observeLibrary } from "../../scripts/release/observe-library.js";

const RECORDS = "test/fixtures/released";

let today = {};
beforeAll(async () => {
  const built = await loadPackage(resolve("."));
  today = { ...(await observeLibrary(built)), command: observeCommand(built) };
}, 120_000);

describe.for(readdirSync(RECORDS))("release %s", (commit) => {
  const record = JSON.parse(readFileSync(`${RECORDS}/${commit}/behaviour.json`, "utf8"));
  describe.for(Object.keys(record))("%s", (part) => {
    test.for(Object.entries(record[part]))("%s is kept", ([name, recorded]) => {
      expect({ [name]: today[part][name] }).toMatchObject({ [name]: recorded });
    });
  });
});

test("programs written against the released types compile", () => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "-p", "test/released"],
    { encoding: "utf8" },
  );
  expect([stdout, status]).toEqual(["", 0]);
});
