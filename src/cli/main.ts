#!/usr/bin/env node
import { CommanderError } from "commander";
import { escapeControls } from "../text/characters.js";
import { FAILED, noteStatus, reasonOf } from "./failure.js";
import { isClosedPipe, stderr, stdout } from "./io.js";
import { createProgram } from "./program.js";

try {
  await createProgram().parseAsync();
  stdout.flush();
} catch (error) {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) noteStatus(FAILED);
  } else if (!isClosedPipe(error)) {
    noteStatus(FAILED);
    try {
      stderr.print(`lexwright: ${escapeControls(reasonOf(error))}\n`);
    } catch {
      // With standard error gone too, the exit status is all that can be said.
    }
  }
}
