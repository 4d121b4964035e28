import { hex } from "./ascii.js";

const CONTROLS = /[\0-\x08\x0a-\x1f\x7f-\x9f]/g;

/**
 * Writes one line to standard error, or to a browser's console. Controls other than tab become `\xnn`, so that a
 * terminal does not obey them. Unlike the core's `escapeControls`, it leaves all else as the originals print it.
 */
export function printError(message: string): void {
  const line = message.replace(CONTROLS, (control) => `\\x${hex(control.charCodeAt(0), 2)}`);
  if (globalThis.process?.stderr) process.stderr.write(`${line}\n`);
  else console.error(line);
}
