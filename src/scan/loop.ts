// The one scanning loop. An engine takes as many ordinary tokens as it can; then a step takes one token of any
// sort, and so on. Whole texts, pull scanners, streams and documents differ only in where they start it, where
// they stop it, and whether more text may follow.
import type { Scan } from "./scan.js";
import { UNLIMITED } from "./walker.js";

/** Scans until it has reached `stopAt` or the output holds `maxTokens`. */
export function run(scan: Scan, stopAt = UNLIMITED, maxTokens = UNLIMITED): void {
  while (scan.status === "running" && scan.position < stopAt && scan.out.length < maxTokens) {
    const handover = scan.runEngine(stopAt, maxTokens - scan.out.length);
    if (scan.position < stopAt && scan.out.length < maxTokens) scan.setup.parts.step(scan, handover);
  }
}
