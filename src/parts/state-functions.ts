// A step of a lexer made of state functions. The function to go on with is kept as the top frame's data, and their
// own data in a frame beneath it. A step runs functions until no text is pending, so that the scan's state says all
// there is to say between steps.

import type { ErrorDetails, StateCursor, StateFunction } from "../definition/cursor.js";
import type { TokenType } from "../program/token-types.js";
import { frameOn } from "../scan/frames.js";
import type { Scan } from "../scan/scan.js";
import { BaseCursor } from "./cursor.js";

/** How many functions may run in a row without reading further or emitting text. */
const MOST_IDLE_CALLS = 1000;

class StateFunctionCursor extends BaseCursor implements StateCursor {
  readonly tokens: { type: TokenType; end: number }[] = [];

  override get data(): unknown {
    return this.frame.parent?.data;
  }

  override set data(data: unknown) {
    this.frame = frameOn(data === undefined ? undefined : frameOn(undefined, 0, data), 0);
  }

  emit(kind: string): void {
    const type = this.typeNamed(kind);
    if (!type.trivia) this.previousType = type.id;
    this.tokens.push({ type, end: this.to });
    this.from = this.to;
  }

  ignore(): void {
    if (this.to > this.from) this.emit("Ignored");
  }

  skipWhitespace(): void {
    this.acceptRun(/\s/);
    this.ignore();
  }

  fail(message: string, details?: ErrorDetails): void {
    this.error(message, details);
    this.emit("Error");
  }
}

export function stepByStates(scan: Scan): void {
  const cursor = new StateFunctionCursor(scan);
  cursor.begin(scan.frame, scan.previous, scan.position, scan.position);
  let next = scan.frame.data as StateFunction | null;
  if (!next && scan.position === scan.text.length) {
    if (scan.isCertain(scan.position + 1)) scan.status = "finished";
    return;
  }

  let progress = 0;
  for (let idleCalls = 0; next && (cursor.from === scan.position || cursor.to > cursor.from); ) {
    next = next(cursor) ?? null;
    if (next && typeof next !== "function")
      throw new TypeError(`a state function must return the next one or null, not a ${typeof next}`);
    if (!scan.isCertain(cursor.seenEnd)) return;
    idleCalls = cursor.seenEnd + cursor.from + cursor.to > progress ? 0 : idleCalls + 1;
    progress = Math.max(progress, cursor.seenEnd + cursor.from + cursor.to);
    if (idleCalls === MOST_IDLE_CALLS) {
      cursor.error("the state functions go round without reading on", { code: "no-progress" });
      next = null;
    }
  }
  if (!next) {
    cursor.moveTo(cursor.offset + cursor.rest.length);
    if (cursor.to > cursor.from && cursor.problems) cursor.emit("Error");
    else if (cursor.to > cursor.from)
      cursor.fail("the lexer stopped before this text", { code: "unread-text" });
    if (!scan.isCertain(cursor.seenEnd)) return;
  }

  cursor.frame = frameOn(cursor.frame.parent, 0, next);
  cursor.commit(scan);
  for (const { type, end } of cursor.tokens) scan.emit(type, end);
}
