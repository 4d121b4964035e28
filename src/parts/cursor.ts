import type { Characters, Cursor, ErrorDetails } from "../definition/cursor.js";
import { type Frame, frameOn } from "../scan/engine.js";
import type { Scan } from "../scan/scan.js";
import { kindOfPrevious } from "../scan/state.js";
import { checkOptions, checkType, isRegExp, wrongType } from "../text/arguments.js";
import type { Problem } from "../text/diagnostic.js";
import { findText } from "../text/search.js";
import { detach, isHighSurrogate, SHORTEST_SLICE, splitsPair, stepBack, widthOf } from "../text/utf16.js";

export const POPPED_LAST_MODE = [
  "unbalanced-pop",
  "there is nothing open to close here: the last mode cannot be left",
] as const;
export const tooDeep = (limit: number) =>
  ["nesting-too-deep", `modes nest more than ${limit} deep; raise maxModeDepth to allow it`] as const;

/** How many times over a cursor copies the text that it has read. */
const MOST_COPIES = 16;

function hasUnit(text: string, unit: number): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) === unit) return true;
  return false;
}

function isAmong(character: string, characters: Characters): boolean {
  if (typeof characters === "string")
    return character.length === 1
      ? hasUnit(characters, character.charCodeAt(0))
      : characters.includes(character);
  if (typeof characters === "function") return characters(character);
  if (!(characters instanceof RegExp || isRegExp(characters)))
    throw wrongType("the characters to accept", "a string, a RegExp or a function", characters);
  // Under the `g` and `y` flags a RegExp starts at its `lastIndex`, and moves it.
  const { lastIndex } = characters;
  if (lastIndex !== 0) characters.lastIndex = 0;
  const isMatch = Boolean(characters.exec(character)?.[0]);
  if (characters.lastIndex !== lastIndex) characters.lastIndex = lastIndex;
  return isMatch;
}

/** A token in the making. It changes nothing in the scan, because a stream may yet have to throw it away. */
export class BaseCursor implements Cursor {
  frame: Frame;
  problems: Problem[] | undefined = undefined;
  /** Whether the last move was a `next` that found nothing, which is then what `backup` undoes. */
  #isPastEnd = false;
  /** Where the cursor began, and how many units it has copied for `text` since. */
  #origin = 0;
  #copied = 0;
  readonly #input: string;
  readonly #base: number;

  /** These are positions in the scan's text, while the cursor's users see offsets. */
  from = 0;
  to = 0;
  lookaheadEnd = 0;

  constructor(readonly scan: Scan) {
    this.frame = scan.frame;
    this.#input = scan.text;
    this.#base = scan.input.base;
  }

  /** Starts on a token that reaches from one position to another so far. */
  begin(from: number, to: number): void {
    this.from = from;
    this.to = this.lookaheadEnd = to;
    this.frame = this.scan.frame;
    this.problems = undefined;
    this.#isPastEnd = false;
    this.#origin = from;
    this.#copied = 0;
  }

  get start(): number {
    return this.#base + this.from;
  }

  get offset(): number {
    return this.#base + this.to;
  }

  get text(): string {
    const text = this.#input.slice(this.from, this.to);
    return text.length >= SHORTEST_SLICE && this.scan.input.isTransient ? this.#copyOf(text) : text;
  }

  get rest(): string {
    this.#see(this.#input.length + 1);
    return this.#input.slice(this.to);
  }

  get atEnd(): boolean {
    this.#see(this.to + 1);
    return this.to === this.#input.length;
  }

  get atWhitespace(): boolean {
    return /\s/.test(this.peek());
  }

  get previous(): string | undefined {
    return kindOfPrevious(this.scan.program.grammar, this.scan.previous);
  }

  get mode(): string {
    return this.scan.program.grammar.modes[this.frame.mode]!.name;
  }

  get data(): unknown {
    return this.frame.data;
  }

  peek(ahead = 0): string {
    checkType("the argument of peek", ahead, "number");
    if (ahead < 0) throw new RangeError("a cursor cannot peek backwards; read its text, or use a lookbehind");
    let position = this.to;
    for (; ahead > 0 && position < this.#input.length; ahead--)
      position += widthOf(this.#input.codePointAt(position)!);
    if (position === this.#input.length) {
      this.#see(position + 1);
      return "";
    }
    const mayBePair = isHighSurrogate(this.#input.charCodeAt(position));
    this.#see(position + (mayBePair ? 2 : 1));
    return mayBePair ? String.fromCodePoint(this.#input.codePointAt(position)!) : this.#input[position]!;
  }

  next(): string {
    const character = this.peek();
    this.to += character.length;
    this.#isPastEnd = character === "";
    return character;
  }

  backup(count = 1): void {
    checkType("the argument of backup", count, "number");
    if (this.#isPastEnd && this.to === this.#input.length) count--;
    this.#isPastEnd = false;
    for (; count > 0 && this.to > this.from; count--)
      this.to = Math.max(this.from, stepBack(this.#input, this.to));
  }

  moveTo(offset: number): void {
    if (!Number.isInteger(offset) || offset < this.start) {
      throw new RangeError(`a cursor cannot move to ${offset}; its token starts at ${this.start}`);
    }
    const position = offset - this.#base;
    if (position > this.to) this.#see(Math.min(position, this.#input.length + 1));
    this.to = Math.min(position, this.#input.length);
    if (this.to > this.from && isHighSurrogate(this.#input.charCodeAt(this.to - 1))) this.#see(this.to + 1);
    if (splitsPair(this.#input, this.to)) this.to++;
  }

  lookingAt(text: string): boolean {
    checkType("the text for lookingAt or acceptText", text, "string");
    const { to } = this;
    const input = this.#input;
    let same = 0;
    while (
      same < text.length &&
      to + same < input.length &&
      input.charCodeAt(to + same) === text.charCodeAt(same)
    )
      same++;
    this.#see(to + Math.min(same + 1, text.length));
    return same === text.length;
  }

  acceptText(text: string): boolean {
    const isThere = this.lookingAt(text);
    if (isThere) this.moveTo(this.offset + text.length);
    return isThere;
  }

  accept(characters: Characters): boolean {
    const character = this.peek();
    const isTaken = character !== "" && isAmong(character, characters);
    if (isTaken) this.to += character.length;
    return isTaken;
  }

  acceptRun(characters: Characters): number {
    const { to } = this;
    const input = this.#input;
    if (typeof characters === "string") {
      let end = to;
      while (end < input.length && input.charCodeAt(end) < 0x80 && hasUnit(characters, input.charCodeAt(end)))
        end++;
      this.to = end;
    }
    let count = this.to - to;
    while (this.accept(characters)) count++;
    return count;
  }

  skipTo(text: string): boolean {
    checkType("the text for skipTo", text, "string");
    const found = findText(this.#input, text, this.to);
    this.#see(found < 0 ? this.#input.length + 1 : found + text.length);
    this.moveTo(this.#base + (found < 0 ? this.#input.length : found));
    return found >= 0;
  }

  skipToAny(characters: string): string {
    checkType("the characters for skipToAny", characters, "string");
    const input = this.#input;
    // One bit for each unit modulo 32 passes over most characters without a search.
    let sieve = 0;
    for (let index = 0; index < characters.length; index++) sieve |= 1 << characters.charCodeAt(index);
    for (let position = this.to; position < input.length; position++) {
      const unit = input.charCodeAt(position);
      if (((sieve >> unit) & 1) === 0 || !hasUnit(characters, unit) || splitsPair(input, position)) continue;
      this.to = position;
      const character = this.peek();
      if (character.length === 1 || characters.includes(character)) return character;
    }
    this.to = input.length;
    return this.peek();
  }

  error(message: string, details: ErrorDetails = {}): void {
    checkType("the message of an error", message, "string");
    checkOptions("the details of an error", details);
    const { code = "invalid-token", severity = "error" } = details;
    const wantedStart = Math.max(this.start, details.start ?? this.start);
    const wantedEnd = Math.max(wantedStart, details.end ?? this.offset);
    // Whether a place after a CR is on a new line depends on the character there.
    const followsCr = this.#input[wantedStart - this.#base - 1] === "\r";
    this.#see(
      Math.min(Math.max(wantedEnd, wantedStart + Number(followsCr)) - this.#base, this.#input.length + 1),
    );
    const last = this.#base + this.#input.length;
    this.problems ??= [];
    const { maxErrors, onError, onUnlisted } = this.scan.settings;
    // The first problem beyond `maxErrors` keeps the count of all later ones.
    if (this.problems.length > maxErrors && (!onError || onUnlisted)) {
      const latest = this.problems.at(-1)!;
      latest.unlisted ??= { error: 0, warning: 0 };
      latest.unlisted[severity === "warning" ? severity : "error"]++;
      return;
    }
    this.problems.push({
      code,
      message,
      severity,
      start: Math.min(wantedStart, last),
      end: Math.min(wantedEnd, last),
    });
  }

  push(mode: string, data?: unknown): void {
    this.enter(this.scan.program.modeNamed(mode), data);
  }

  pop(): void {
    if (this.frame.parent) this.frame = this.frame.parent;
    else this.error(POPPED_LAST_MODE[1], { code: POPPED_LAST_MODE[0] });
  }

  setMode(mode: string, data?: unknown): void {
    this.frame = frameOn(this.frame.parent, this.scan.program.modeNamed(mode), data);
  }

  enter(mode: number, data?: unknown): void {
    if (this.frame.depth < this.scan.maxDepth) {
      this.frame = frameOn(this.frame, mode, data);
    } else {
      const [code, message] = tooDeep(this.scan.maxDepth);
      this.error(message, { code });
    }
  }

  /** Hands the problems and the mode stack to the scan. */
  commit(): void {
    if (this.problems) for (const problem of this.problems) this.scan.reporter?.report(problem);
    this.scan.frame = this.frame;
  }

  /** A hook may put part of its text into mode data, where a slice would keep all the scan's text alive. */
  #copyOf(text: string): string {
    // To keep the time linear, a hook that reads its text over and over gets slices.
    if (2 * text.length > this.#input.length || this.#copied > MOST_COPIES * (this.to - this.#origin))
      return text;
    this.#copied += text.length;
    return detach(text);
  }

  #see(position: number): void {
    if (position > this.lookaheadEnd) this.lookaheadEnd = position;
  }
}
