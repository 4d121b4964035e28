// The faultless cases of indentation, as runtime/scan/layout.ts defines them. All others stop for the runtime.

import type { Indentation } from "../program/program.js";
import type { TokenType } from "../program/token-types.js";
import { isHidden } from "../program/token-types.js";
import { type Expression, i32, type Operand, v128 } from "./encoder.js";
import { canSkipMargin, SPACE, TAB } from "./hidden-blanks.js";
import {
  BYTES,
  HAS_DEEPER_FRAMES,
  LEVEL_TOP,
  LEVELS,
  LEVELS_SIZE,
  LINE_STARTED,
  MARGIN_CHARACTERS,
  MARGIN_WIDTH,
  OTHER_LEVEL,
  SAME_LEVEL,
  SENTINEL,
  WIDE,
} from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";
import { writeRecord } from "./records.js";

const FORM_FEED = 12;

const register = (address: number): Expression => i32.load(address, 0);

/** SAME_LEVEL or OTHER_LEVEL, by comparing a margin with the level at a byte offset in LEVELS. */
const lineStateOf = (width: Expression, characters: Expression, level: Expression): Expression =>
  i32.select(
    OTHER_LEVEL,
    SAME_LEVEL,
    i32.or(i32.xor(width, i32.load(LEVELS, level)), i32.xor(characters, i32.load(LEVELS + 4, level))),
  );

/** Before a token that is not trivia: an Indent or a Dedent may have to come first. */
export function writeLevelCheck({ program, code, lineState }: ModuleBuilder): void {
  if (program.indentation) code.jumpIf(i32.eq(lineState, OTHER_LEVEL), "align");
}

/** Once a token that is not trivia is certain. `bracket` is 1 if it opens a bracket, and -1 if it closes one. */
export function writeLineStart(
  { program, code, lineState, openBrackets }: ModuleBuilder,
  bracket: Operand = 0,
): void {
  if (!program.indentation) return;
  code.set(lineState, LINE_STARTED);
  if (bracket === 0) return;
  code.increase(openBrackets, bracket);
  // A closer without an opener leaves the count at 0.
  code.increase(openBrackets, i32.shr(openBrackets, 31));
}

/** Sets `width` and moves `end` over the blanks that start there. */
function writeMeasure(
  builder: ModuleBuilder,
  indentation: Indentation,
  end: Expression,
  width: Expression,
): void {
  const { code, byte, scratch } = builder;
  const { tabWidth, continuation } = indentation;
  const spacesAt = (offset: number) =>
    v128.bitmask8(
      v128.eq8(
        v128.load(BYTES + offset, end),
        builder.constant(() => SPACE),
      ),
    );
  code.set(width, 0);
  code.loop("margin", () => {
    code.set(scratch, i32.ctz(i32.xor(i32.or(spacesAt(0), i32.shl(spacesAt(16), 16)), -1)));
    code.increase(end, scratch);
    code.increase(width, scratch);
    code.set(byte, i32.load8(BYTES, end));
    code.jumpIf(i32.eq(byte, SPACE), "margin");
    code.if(i32.eq(byte, TAB), () => {
      code.increase(width, i32.sub(tabWidth, i32.rem(width, tabWidth)));
      code.increase(end, 1);
      code.jump("margin");
    });
  });
  code.jumpIf(i32.eq(byte, SENTINEL), "sentinel");
  code.jumpIf(i32.eq(byte, FORM_FEED), "stop");
  if (continuation) code.jumpIf(i32.eq(byte, Math.min(WIDE, continuation.charCodeAt(0))), "stop");
}

/** The whole action of a rule for line breaks. */
export function writeLineBreak(builder: ModuleBuilder, indentation: Indentation, type: TokenType): void {
  const { code, position, start, lineState, byte } = builder;
  // The match is over, so the variables that served it are free.
  const { markedEnd: end, markedRule: width } = builder;
  const writeBlank = () => {
    if (!isHidden(indentation.blank, builder.hidden)) writeRecord(builder, indentation.blank.id);
  };
  const isNested = i32.or(i32.or(builder.openBrackets, builder.stackTop), register(HAS_DEEPER_FRAMES));
  code.jumpIf(i32.eq(position, start), "stop");
  code.if(isNested, () =>
    code.if(i32.isZero(lineState), () => {
      writeBlank();
      code.jump("token");
    }),
  );

  // A user's own rule may have taken the next line's blanks too.
  const lineStart = builder.length;
  code.set(lineStart, position);
  if (type !== indentation.newline) {
    code.loop("blanks", () => {
      code.set(byte, i32.load8(BYTES - 1, lineStart));
      code.if(i32.and(i32.gt(lineStart, start), i32.or(i32.eq(byte, SPACE), i32.eq(byte, TAB))), () => {
        code.increase(lineStart, -1);
        code.jump("blanks");
      });
    });
  }
  code.set(end, lineStart);
  writeMeasure(builder, indentation, end, width);
  code.set(end, i32.sub(end, lineStart));
  code.emit(i32.store(MARGIN_WIDTH, 0, width));
  code.emit(i32.store(MARGIN_CHARACTERS, 0, end));
  const wasEmpty = builder.scratch;
  code.set(wasEmpty, lineState);
  code.set(lineState, lineStateOf(width, end, register(LEVEL_TOP)));
  code.block("break written", () => {
    code.if(wasEmpty, () => {
      writeBlank();
      code.jump("break written");
    });
    code.set(builder.previous, type.id);
    writeRecord(builder, type.id);
  });
  if (canSkipMargin(builder, indentation, type)) code.set(position, i32.add(lineStart, end));
  code.jump("token");
}

/** Moves the level towards the margin, and then has the line's first token scanned again. */
export function writeAlign(builder: ModuleBuilder, { indent, dedent }: Indentation): void {
  const { code, lineState, previous, scratch: top } = builder;
  const [width, characters] = [register(MARGIN_WIDTH), register(MARGIN_CHARACTERS)];
  code.set(builder.position, builder.start);
  code.set(top, register(LEVEL_TOP));
  code.if(i32.gt(width, i32.load(LEVELS, top)), () => {
    code.jumpIf(i32.le(characters, i32.load(LEVELS + 4, top)), "stop");
    code.jumpIf(i32.eq(top, 8 * (LEVELS_SIZE - 1)), "stop");
    code.emit(i32.store(LEVELS + 8, top, width));
    code.emit(i32.store(LEVELS + 12, top, characters));
    code.emit(i32.store(LEVEL_TOP, 0, i32.add(top, 8)));
    code.set(lineState, LINE_STARTED);
    code.set(previous, indent.id);
    writeRecord(builder, indent.id);
    code.jump("token");
  });
  code.loop("dedent", () => {
    code.jumpIf(i32.isZero(top), "stop");
    code.increase(top, -8);
    code.jumpIf(i32.gt(width, i32.load(LEVELS, top)), "stop");
    code.emit(i32.store(LEVEL_TOP, 0, top));
    code.set(lineState, lineStateOf(width, characters, top));
    code.set(previous, dedent.id);
    writeRecord(builder, dedent.id);
    code.jumpIf(i32.eq(lineState, OTHER_LEVEL), "dedent");
  });
  code.jump("token");
}
