// The layout of the one memory that all modules share. Text passes through it one window at a time, as one byte for
// each UTF-16 unit, so that a position in the window is an offset in the text with no conversion: ASCII is itself,
// any other unit is WIDE, and SENTINEL marks the window's end. Behind a WIDE byte the real unit is at the same index
// in UNITS.

export const WIDE = 0x80;
export const SENTINEL = 0xff;

/** In UTF-16 units. It keeps the window and its tokens in the processor's cache, and lengths within a record. */
export const WINDOW = 32_000;
export const MAX_WINDOW_TOKENS = 16_384;
/** Entries of the mode stack. Each is a mode, plus INHERITED if its frame came from the runtime. */
export const STACK_SIZE = 256;
export const INHERITED = 0x10000;
/** Entries of the stack of indentation levels. Each is a width and a count of characters. */
export const LEVELS_SIZE = 64;
/** How many bitmaps a module may have made ahead for a window. */
export const BITMAP_COUNT = 2;

/** Vector loads read past the sentinel. */
const PADDING = 64;
export const BITMAP_SIZE = WINDOW / 8 + PADDING;

// The addresses of registers. The scan function writes the first six when it returns.
export const POSITION = 0;
export const PREVIOUS = 4;
export const STACK_TOP = 8;
export const OUTPUT_SIZE = 12;
export const MATCHED_RULE = 16;
export const MATCH_END = 20;
export const SENTINEL_INDEX = 24;
/** The greatest byte offset that the top of the mode stack may have. */
export const STACK_LIMIT = 28;
export const LINE_STATE = 32;
export const OPEN_BRACKETS = 36;
export const MARGIN_WIDTH = 40;
export const MARGIN_CHARACTERS = 44;
/** The byte offset of the current level of indentation. */
export const LEVEL_TOP = 48;
/** 1 if the mode stack goes on below the frames that the module was told of. */
export const HAS_DEEPER_FRAMES = 52;
/** The type of the token before the fallback text that is being read. */
export const BEFORE_FALLBACK = 56;
/** 1 if the input ends at the sentinel. */
export const IS_END = 60;

// The addresses of arrays.
export const STACK = 64;
export const LEVELS = STACK + 4 * STACK_SIZE;
export const BYTES = LEVELS + 8 * LEVELS_SIZE + PADDING;
export const BITMAPS = BYTES + WINDOW + PADDING;
export const UNITS = BITMAPS + BITMAP_COUNT * BITMAP_SIZE;
export const OUTPUT = UNITS + 2 * (WINDOW + PADDING);
/** A window on its way in, where the host can only hand over UTF-8. */
export const UTF8 = OUTPUT + 8 * MAX_WINDOW_TOKENS + PADDING;
/** The class of each code point, in 16 bits; 0 until the runtime fills it in. Untouched pages cost nothing. */
export const CLASSES = UTF8 + 3 * WINDOW + PADDING;
/** From here on lie the constant tables of modules. */
export const TABLES = CLASSES + 2 * 0x110000;

/** Why the scan function returned. */
export const STOPPED = 0;
export const AT_SENTINEL = 1;
export const UNKNOWN_CLASS = 2;
export const OUTPUT_FULL = 3;
/** It found a match that the runtime must finish. */
export const MATCHED = 4;

/** The values of LINE_STATE: the line has a token, or else its margin is that of the level, or another. */
export const LINE_STARTED = 0;
export const SAME_LEVEL = 1;
export const OTHER_LEVEL = 2;
