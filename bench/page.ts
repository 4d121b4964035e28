// The tables of the manual's performance page. A comment above each one names the suites that fill it.
import { readFileSync, writeFileSync } from "node:fs";
import { type Figure, resultOf } from "./harness.js";

const PAGE = "docs/performance.md";
const TABLE = /^<!-- suites: (.*) -->\n\n(?:\|.*\n)*/gm;

/** The suites, in the order of the page. */
export const suitesOnPage = (): string[] =>
  [...readFileSync(PAGE, "utf8").matchAll(TABLE)].flatMap(([, names]) => names!.split(" "));

export function record(figures: ReadonlyMap<string, readonly Figure[]>): void {
  const page = readFileSync(PAGE, "utf8").replace(TABLE, (_, names: string) => {
    const rows = names
      .split(" ")
      .flatMap((name) => figures.get(name)!)
      .map((figure) => `| ${figure.measure} | ${resultOf(figure)} |\n`);
    return `<!-- suites: ${names} -->\n\n| measure | result |\n| --- | --- |\n${rows.join("")}`;
  });
  writeFileSync(PAGE, page);
}
