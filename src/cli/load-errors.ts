// Words the error of a module that did not load. Node and tsx each keep a syntax error's place somewhere else.
import { spawnSync } from "node:child_process";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { reasonOf } from "./failure.js";

/** A line of tsx's report, which may list several errors. */
const TRANSFORM_ERROR = /^(.+):(\d+):\d+: ERROR: (.*)/m;
/** How Node heads the excerpt of a faulty line. */
const EXCERPT_HEAD = /^(?!node:)(.+):(\d+)\r?\n.*\r?\n[ \t]*\^*\r?$/m;
const LONGEST_CHECK_MS = 10_000;

function placeOf(file: string, line: string): string {
  return `${relative(".", file.startsWith("file:") ? fileURLToPath(file) : file)}:${line}`;
}

/**
 * Node shows the place of a syntax error in an ES module only if nothing catches the error, so another process
 * links the module. That one exits in its first import, before any of the user's code can run.
 */
function uncaughtReportOf(file: string): string {
  const script = `import "data:text/javascript,process.exit()"; import ${JSON.stringify(pathToFileURL(file))};`;
  const options = { encoding: "utf8", timeout: LONGEST_CHECK_MS } as const;
  return spawnSync(process.execPath, ["--input-type=module", "--eval", script], options).stderr ?? "";
}

/** The cause in one line, after the file and line of a syntax error. */
export function describeLoadError(error: unknown, file: string): string {
  const reason = reasonOf(error);
  const transform = TRANSFORM_ERROR.exec(reason);
  if (transform) return `${placeOf(transform[1]!, transform[2]!)}: ${transform[3]}`;
  const oneLine = reason.trim().replace(/\s*\n\s*/g, " ");
  if (!(error instanceof SyntaxError)) return oneLine;
  const head = EXCERPT_HEAD.exec(error.stack ?? "") ?? EXCERPT_HEAD.exec(uncaughtReportOf(file));
  return head ? `${placeOf(head[1]!, head[2]!)}: ${oneLine}` : oneLine;
}
