#!/usr/bin/env node
import { CommanderError } from "commander";
import { escapeControls } from "../text/characters.js";
import { FAILED, noteStatus, OutputFailure, reasonOf } from "./failure.js";
import { isClosedPipe, stderr, stdout } from "./io.js";
import { createProgram } from "./program.js";

function report(error: unknown): void {
  if (error instanceof OutputFailure && isClosedPipe(error.cause)) return;
  noteStatus(FAILED);
  stderr.print(`lexwright: ${escapeControls(reasonOf(error))}\n`);
}

function flush(): void {
  try {
    stdout.flush();
  } catch (error) {
    report(error);
  }
}

try {
  await createProgram().parseAsync();
  flush();
} catch (error) {
  flush();
  if (!(error instanceof CommanderError)) report(error);
  else if (error.exitCode !== 0) noteStatus(FAILED);
}

// This fires only if a lexer's module keeps the process alive, as with a timer or a server. It leaves the module a
// moment for last work of its own, and waits until what the module printed has been taken.
setTimeout(() => process.stdout.write("", () => process.stderr.write("", () => process.exit())), 200).unref();
