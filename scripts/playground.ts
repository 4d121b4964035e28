// Serves the playground, or with --build writes it to playground/dist for any static host.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { Command, InvalidArgumentError } from "commander";
import { buildPlayground, serve } from "./site.js";

const OUTPUT = "playground/dist";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

const command = new Command("npm run playground --")
  .option("--build", `write the files to ${OUTPUT} instead of serving them`)
  .option("--port <number>", "the port to serve on; 0 takes any free one", parsePort, 4680)
  .parse();
const { build, port } = command.opts<{ build?: true; port: number }>();

const site = await buildPlayground();
if (build) {
  rmSync(OUTPUT, { recursive: true, force: true });
  mkdirSync(OUTPUT);
  for (const [name, contents] of site) writeFileSync(`${OUTPUT}/${name}`, contents);
  console.log(`Wrote ${site.size} files to ${OUTPUT}`);
} else {
  const { url } = await serve(site, port).catch(({ message }) =>
    command.error(`cannot serve (${message}); choose another port with: npm run playground -- --port 0`),
  );
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
}
