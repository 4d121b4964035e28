// The layout of the one memory that all modules share. Text passes through it one window at a time, as one byte for
// each UTF-16 unit, so that a position in the window is an offset in the text with no conversion: ASCII is itself,
// any other unit is WIDE, and SENTINEL marks the window's end. For a WIDE byte, `units` has the real unit.
import { elementAt, i32, memoryAt, type Operand } from "./encoder.js";

export const WIDE = 0x80;
export const SENTINEL = 0xff;

/** In UTF-16 units. It keeps the window and its tokens in the processor's cache, and lengths within a record. */
export const WINDOW = 32_000;
export const MAX_WINDOW_TOKENS = 16_384;
export const MAX_FRAMES = 256;
export const MAX_LEVELS = 64;

/** The words by which the scan function and its caller talk. Positions count from the window's start. */
export const REGISTER = {
  /** Where the first token starts that the module has not taken. */
  start: 0,
  previous: 1,
  /** The byte offset of the top frame. */
  stackTop: 2,
  /** The byte offset of the next token record. */
  output: 3,
  matchedRule: 4,
  /** The end of that rule's match, or how far unmatched text is known to reach. */
  end: 5,
  sentinel: 6,
  stackLimit: 7,
  lineState: 8,
  openBrackets: 9,
  marginWidth: 10,
  marginCharacters: 11,
  /** The byte offset of the current level of indentation. */
  levelTop: 12,
  /** 1 if the stack of modes goes on below the frames that the module was told of. */
  hasDeeperFrames: 13,
  /** The type of the token before the fallback text that is being read. */
  beforeFallback: 14,
  /** 1 if the input ends at the sentinel. */
  isEnd: 15,
  outputLimit: 16,
  /** The start to record for a token at the window's first unit. */
  windowStart: 17,
} as const;

/** The values of `lineState`: the line has a token, or else its margin is that of the level, or another. */
export const LINE = { started: 0, sameLevel: 1, otherLevel: 2 } as const;

/** The labels by which code leaves the scan function, which returns the index. The last two hand over what was found. */
export const EXITS = [
  "stop",
  "sentinel",
  "unknown class",
  "other mode",
  "full",
  "matched",
  "unmatched",
] as const;

function layOut() {
  let end = 0;
  const take = (size: number) => {
    const address = end;
    // Vector loads read past the sentinel.
    end += size + 64;
    return address;
  };
  return {
    registers: take(128),
    /** The stack of modes. A frame has the mode in its low 16 bits. */
    frames: take(4 * MAX_FRAMES),
    /** The stack of indentation. */
    levels: take(8 * MAX_LEVELS),
    bytes: take(WINDOW),
    /** Each has a bit for every byte of the window that ends one kind of word. */
    bitmaps: [take(WINDOW / 8), take(WINDOW / 8)],
    units: take(2 * WINDOW + 64),
    output: take(8 * MAX_WINDOW_TOKENS),
    /** A window on its way in, where the host can only hand over UTF-8. */
    utf8: take(3 * WINDOW),
    /** The class of each code point, in 16 bits; 0 until `classifyWindow` fills it in. Untouched pages cost nothing. */
    classes: take(2 * 0x110000),
    constants: end,
  };
}

export const ADDRESS = /* @__PURE__ */ layOut();

export const register = (name: keyof typeof REGISTER) =>
  memoryAt(4, ADDRESS.registers + 4 * REGISTER[name], 0);
export const byteAt = (position: Operand, ahead = 0) => memoryAt(1, ADDRESS.bytes + ahead, position);
export const vectorAt = (position: Operand, ahead = 0) => memoryAt(16, ADDRESS.bytes + ahead, position);
export const unitAt = (position: Operand, ahead = 0) => elementAt(2, ADDRESS.units + 2 * ahead, position);
export const classOf = (codePoint: Operand) => elementAt(2, ADDRESS.classes, codePoint);
export const modeAt = (offset: Operand) => memoryAt(2, ADDRESS.frames, offset);
export const levelAt = (offset: Operand, above = 0) => ({
  width: memoryAt(4, ADDRESS.levels + 8 * above, offset),
  characters: memoryAt(4, ADDRESS.levels + 8 * above + 4, offset),
});

export const isSurrogate = (unit: Operand, half: "high" | "low") =>
  i32.eq(i32.and(unit, 0xfc00), half === "high" ? 0xd800 : 0xdc00);
