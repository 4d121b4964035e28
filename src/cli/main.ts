#!/usr/bin/env node
import { CommanderError } from "commander";
import { escapeControls } from "../text/characters.js";
import { FAILED, noteStatus, reasonOf } from "./failure.js";
import { isClosedPipe, stderr, stdout } from "./io.js";
import { createProgram } from "./program.js";

function ifPossible(write: () => void): void {
  try {
    write();
  } catch {
    // The output is gone, and the exit status tells of the failure already.
  }
}

try {
  await createProgram().parseAsync();
  stdout.flush();
} catch (error) {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) noteStatus(FAILED);
  } else if (!isClosedPipe(error)) {
    noteStatus(FAILED);
    ifPossible(() => stdout.flush());
    ifPossible(() => stderr.print(`lexwright: ${escapeControls(reasonOf(error))}\n`));
  }
}
