import type { Characters, Cursor, ErrorDetails } from "../definition/cursor.js";
import { type Mode, modeNamed } from "../program/program.js";
import { ERROR_TYPE, type TokenType } from "../program/token-types.js";
import { Draft } from "../scan/draft.js";
import { type Frame, nextOf, POP, pushOf } from "../scan/frames.js";
import type { Scan } from "../scan/scan.js";
import { kindOfPrevious } from "../scan/state.js";
import { checkOptions, checkType, isRegExp, wrongType } from "../text/arguments.js";
import { findText } from "../text/search.js";
import { suggest } from "../text/suggest.js";
import { detach, isHighSurrogate, SHORTEST_SLICE, splitsPair, stepBack, widthOf } from "../text/utf16.js";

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

const typesByMode = /* @__PURE__ */ new WeakMap<Mode, Map<string, TokenType>>();

/** What hooks and state functions read the text with. Its users see offsets, and not positions. */
export class BaseCursor extends Draft implements Cursor {
  /** Whether the last move was a `next` that found nothing, which is then what `backup` undoes. */
  #isPastEnd = false;
  /** Where the cursor began, and how many units it has copied for `text` since. */
  #origin = 0;
  #copied = 0;
  readonly #input: string;
  readonly #base: number;

  constructor(readonly scan: Scan) {
    super(scan);
    this.#input = scan.text;
    this.#base = scan.input.base;
  }

  override begin(frame: Frame, previousType: number, from: number, to: number): void {
    super.begin(frame, previousType, from, to);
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
    this.see(this.#input.length + 1);
    return this.#input.slice(this.to);
  }

  get atEnd(): boolean {
    this.see(this.to + 1);
    return this.to === this.#input.length;
  }

  get atWhitespace(): boolean {
    return /\s/.test(this.peek());
  }

  get previous(): string | undefined {
    return kindOfPrevious(this.scan.setup.types, this.previousType);
  }

  get mode(): string {
    return this.scan.setup.program.modes[this.frame.mode]!.name;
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
      this.see(position + 1);
      return "";
    }
    const mayBePair = isHighSurrogate(this.#input.charCodeAt(position));
    this.see(position + (mayBePair ? 2 : 1));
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
    if (position > this.to) this.see(Math.min(position, this.#input.length + 1));
    this.to = Math.min(position, this.#input.length);
    if (this.to > this.from && isHighSurrogate(this.#input.charCodeAt(this.to - 1))) this.see(this.to + 1);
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
    this.see(to + Math.min(same + 1, text.length));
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
    this.see(found < 0 ? this.#input.length + 1 : found + text.length);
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

  override error(message: string, details: ErrorDetails = {}): void {
    checkType("the message of an error", message, "string");
    checkOptions("the details of an error", details);
    super.error(message, details);
  }

  push(mode: string, data?: unknown): void {
    this.changeMode(pushOf(modeNamed(this.scan.setup.program, mode)), data);
  }

  pop(): void {
    this.changeMode(POP);
  }

  setMode(mode: string, data?: unknown): void {
    this.changeMode(nextOf(modeNamed(this.scan.setup.program, mode)), data);
  }

  /** The type of the rule with this name, by preference one of the mode's, or else the first of this kind. */
  typeNamed(name: string): TokenType {
    const { program } = this.scan.setup;
    const mode = program.modes[this.scan.frame.mode]!;
    let types = typesByMode.get(mode);
    if (!types) {
      // Later entries replace earlier ones.
      const all = program.types.slice(ERROR_TYPE).reverse();
      types = new Map(all.map((type) => [type.kind, type]));
      for (const type of [...all, ...mode.rules.map(({ type }) => type).reverse()])
        types.set(type.name, type);
      typesByMode.set(mode, types);
    }
    const type = types.get(name);
    if (!type) throw new RangeError(`unknown kind "${name}"; ${suggest(name, [...types.keys()].reverse())}`);
    return type;
  }

  /** A hook may put part of its text into mode data, where a slice would keep all the scan's text alive. */
  #copyOf(text: string): string {
    // To keep the time linear, a hook that reads its text over and over gets slices.
    if (2 * text.length > this.#input.length || this.#copied > MOST_COPIES * (this.to - this.#origin))
      return text;
    this.#copied += text.length;
    return detach(text);
  }
}
