// The one scanning loop. An engine takes as many ordinary tokens as it can; then a step takes one token of any
// sort, and so on. Whole texts, pull scanners, streams and documents differ only in where they start it, where
// they stop it, and whether more text may follow.

import { stepByStates } from "../parts/state-functions.js";
import { stepByRules } from "./rule-step.js";
import { type Scan, UNLIMITED } from "./scan.js";

/** Scans at least one token, or changes the scan's status. */
export function step(scan: Scan): void {
  if (scan.program.automaton) stepByRules(scan);
  else stepByStates(scan);
}

/** Scans until it has reached `stopAt` or the output holds `maxTokens`. */
export function run(scan: Scan, stopAt = UNLIMITED, maxTokens = UNLIMITED): void {
  while (scan.status === "running" && scan.position < stopAt && scan.out.length < maxTokens) {
    scan.runEngine(stopAt, maxTokens - scan.out.length);
    if (scan.position < stopAt && scan.out.length < maxTokens) step(scan);
  }
}
