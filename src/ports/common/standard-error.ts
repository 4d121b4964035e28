const CONTROLS = /[\0-\x08\x0a-\x1f\x7f-\x9f]/g;

/** Writes one line to standard error, or to a browser's console. Controls are escaped, lest a terminal obey them. */
export function printError(message: string): void {
  const line = message.replace(CONTROLS, (control) => `\\x${hex(control.charCodeAt(0), 2)}`);
  if (globalThis.process?.stderr) process.stderr.write(`${line}\n`);
  else console.error(line);
}

/** `value` in lower-case hexadecimal, padded to `width` digits. */
export function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}
