// `npm run bench -- [suite…]`, or `-- --record` to run all and put the figures and the chart in the manual.
// Each suite gets a process of its own, so that none inherits another's JIT state.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { type Figure, resultOf, type Suite } from "./harness.js";
import { record, suitesOnPage } from "./page.js";

const flags = process.argv.slice(2).filter((argument) => argument === "--record");
const chosen = process.argv.slice(2).filter((argument) => argument !== "--record");

async function runInChild(name: string): Promise<Figure[]> {
  const child = fork(import.meta.filename, [name, ...flags], {
    execArgv: [...process.execArgv, "--expose-gc"],
  });
  let figures: Figure[] = [];
  child.on("message", (message) => {
    figures = message as Figure[];
  });
  const [status] = await once(child, "close");
  if (status !== 0) process.exitCode = 1;
  return figures;
}

function describe(figure: Figure): string {
  const { measure, value, unit, atLeast, atMost } = figure;
  const isMet = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bound =
    atLeast !== undefined ? `at least ${atLeast}` : atMost !== undefined ? `at most ${atMost}` : "";
  return `| ${measure} | ${resultOf(figure)} | ${bound && bound + unit}${isMet ? "" : ", **missed**"} |`;
}

if (process.send) {
  const suite: Suite = (await import(`./suites/${chosen[0]}.js`)).default;
  process.send(await suite(), () => process.disconnect());
} else {
  const all = readdirSync(`${import.meta.dirname}/suites`).map((file) => file.replace(/\.ts$/, ""));
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown) throw new Error(`there is no suite "${unknown}"; choose from ${all.join(", ")}`);
  const figures = new Map<string, Figure[]>();
  for (const name of chosen.length > 0 ? chosen : new Set([...suitesOnPage(), ...all]))
    figures.set(name, await runInChild(name));
  const rows = [...figures.values()].flat().map(describe);
  console.log(["", "| measure | result | target |", "| --- | --- | --- |", ...rows].join("\n"));
  if (flags.length > 0 && chosen.length === 0 && !process.exitCode) record(figures);
}
