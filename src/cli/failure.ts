import { readlinkSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { systemPath } from "./paths.js";

export const CLEAN = 0;
/** Lexical errors, or findings of lint. */
export const FAULTY = 1;
/** Wrong usage, or input that cannot be read. */
export const FAILED = 2;

/** Raises the exit status. The gravest outcome of a run counts. */
export function noteStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? CLEAN), status);
}

/** Stops a run, or the work on one file, with a message that needs no stack trace. */
export class Failure extends Error {}

/** Standard output takes no more, so there is no use in going on to the next file. */
export class OutputFailure extends Error {}

export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/** The cause of an error in words: for one of the system's, without its code and call. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

/** For a path that could not be opened, the words for a link that leads nowhere, if it is one. */
export function describeDanglingLink(path: string): string | undefined {
  try {
    return `it is a dangling link: its target, ${readlinkSync(systemPath(path))}, does not exist`;
  } catch {
    return undefined;
  }
}
