import { FAILED, noteStatus } from "../failure.js";
import type { Flags } from "../flags.js";
import { stderr, stdout } from "../io.js";
import { Progress } from "../progress.js";
import { Run } from "../run.js";
import { counted } from "../style.js";

export async function check(paths: readonly string[], flags: Flags): Promise<void> {
  const run = await Run.prepare(paths, flags);
  if (stderr.takesEscapes) run.progress = new Progress(run.inputs.length);
  await run.readAll();
  run.progress?.clear();
  const { files, tokens, error, warning, failures } = run.totals;
  const outcomes = [
    counted(error, "error"),
    ...(warning > 0 ? [counted(warning, "warning")] : []),
    ...(failures > 0 ? [`${counted(failures, "input")} not read`] : []),
    ...Array.from(run.passedOver, ([format, count]) => `${counted(count, "file")} passed over as ${format}`),
  ];
  try {
    stdout.print(`checked ${counted(files, "file")} (${counted(tokens, "token")}): ${outcomes.join(", ")}\n`);
  } catch (failure) {
    // Other commands end well on a closed pipe, but a check whose verdict nobody got has not passed.
    if (error === 0) noteStatus(FAILED);
    throw failure;
  }
}
