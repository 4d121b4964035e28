import type { Flags } from "../flags.js";
import { stdout } from "../io.js";
import { Run } from "../run.js";
import { painter, wantsColor } from "../style.js";

export async function printTokens(paths: readonly string[], flags: Flags): Promise<void> {
  const run = await Run.prepare(paths, flags);
  if (flags.format === "jsonl") {
    const { JsonLines } = await import("../jsonl.js");
    return run.readAll((_, name) => new JsonLines(name));
  }
  const { tablePrinters } = await import("../table.js");
  return run.readAll(tablePrinters(painter(wantsColor(flags.color, stdout.takesEscapes))));
}
