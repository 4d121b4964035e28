import { existsSync, readFileSync } from "node:fs";

const fixtures = new URL("../fixtures/conformance/", import.meta.url);
const fullSet = new URL("../../../shared/conformance/", import.meta.url);

/** The recorded cases of one language: the full set where it lies beside the checkout, else the small named ones. */
export function loadCases(name) {
  const file = new URL(`${name}.jsonl`, existsSync(fullSet) ? fullSet : fixtures);
  return readFileSync(file, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
