import { escapeControls } from "../text/characters.js";
import { displayWidth } from "../text/display-width.js";
import { stderr } from "./io.js";

const FIRST_SHOWN_MS = 400;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** A line on the terminal that tells how far a long run has come. */
export class Progress {
  #bytes = 0;
  #dueAt = performance.now() + FIRST_SHOWN_MS;
  #isShown = false;

  constructor(readonly fileCount: number) {}

  advance(fileIndex: number, name: string, bytes: number): void {
    this.#bytes += bytes;
    if (performance.now() < this.#dueAt) return;
    this.#dueAt = performance.now() + REDRAW_MS;
    const counts = `file ${fileIndex + 1} of ${this.fileCount}, ${(this.#bytes / 1e6).toFixed(1)} MB: `;
    // A line that wraps could not be cleared.
    const room = (process.stderr.columns || 80) - 1;
    const shown = [...escapeControls(name)];
    while (shown.length > 1 && counts.length + displayWidth(shown.join("")) > room) shown.splice(0, 2, "…");
    stderr.print(CLEAR_LINE + (counts.length < room ? counts + shown.join("") : counts.slice(0, room)));
    this.#isShown = true;
  }

  clear(): void {
    if (this.#isShown) stderr.print(CLEAR_LINE);
    this.#isShown = false;
  }
}
