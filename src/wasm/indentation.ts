// The faultless cases of indentation, as parts/indentation.ts defines them. All others stop for a step.
import type { Indentation } from "../program/program.js";
import { isHidden, type TokenType } from "../program/token-types.js";
import type { GroupBuilder } from "./builder.js";
import { writeRecord } from "./emit.js";
import { type Expression, i32, type Variable, v128 } from "./encoder.js";
import { canSkipMargin, SPACE, TAB } from "./hidden-blanks.js";
import { byteAt, LINE, levelAt, MAX_LEVELS, register, SENTINEL, vectorAt, WIDE } from "./memory.js";

const FORM_FEED = 12;

/** The line state for a margin, on the level at a byte offset. */
function lineStateOf(width: Expression, characters: Expression, offset: Expression): Expression {
  const level = levelAt(offset);
  const differs = i32.or(i32.xor(width, level.width), i32.xor(characters, level.characters));
  return i32.select(differs, LINE.otherLevel, LINE.sameLevel);
}

/** Sets `width` and moves `end` over the blanks that start there. */
function writeMeasure(builder: GroupBuilder, indentation: Indentation, end: Variable, width: Variable) {
  const { code, constants, byte, scratch } = builder;
  const { tabWidth, continuation } = indentation;
  const spacesAt = (ahead: number) => v128.bitmask8(v128.eq8(vectorAt(end, ahead), constants.vector(SPACE)));
  code.set(width, 0);
  code.loop("margin", () => {
    code.set(scratch, i32.ctz(i32.xor(i32.or(spacesAt(0), i32.shl(spacesAt(16), 16)), -1)));
    code.increase(end, scratch);
    code.increase(width, scratch);
    code.set(byte, byteAt(end));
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
export function writeLineBreak(builder: GroupBuilder, indentation: Indentation, type: TokenType): void {
  const { code, position, start, lineState, byte } = builder;
  // The match is over, so the variables that served it are free.
  const { markedEnd: end, markedRule: width } = builder;
  const writeBlank = () => {
    if (!isHidden(indentation.blank, builder.hidden)) writeRecord(builder, indentation.blank.id);
  };
  const isNested = i32.or(i32.or(builder.openBrackets, builder.stackTop), register("hasDeeperFrames"));
  code.jumpIf(i32.eq(position, start), "stop");
  code.if(i32.select(lineState, 0, isNested), () => {
    writeBlank();
    code.jump("token");
  });

  // A user's own rule may have taken the next line's blanks too.
  const lineStart = builder.length;
  code.set(lineStart, position);
  if (type.id !== indentation.newline.id) {
    code.loop("blanks", () => {
      code.set(byte, byteAt(lineStart, -1));
      code.if(i32.and(i32.gt(lineStart, start), i32.or(i32.eq(byte, SPACE), i32.eq(byte, TAB))), () => {
        code.increase(lineStart, -1);
        code.jump("blanks");
      });
    });
  }
  code.set(end, lineStart);
  writeMeasure(builder, indentation, end, width);
  const characters = i32.sub(end, lineStart);
  code.set(register("marginWidth"), width);
  code.set(register("marginCharacters"), characters);
  const wasEmpty = builder.scratch;
  code.set(wasEmpty, lineState);
  code.set(lineState, lineStateOf(width, characters, register("levelTop")));
  code.block("break written", () => {
    code.if(wasEmpty, () => {
      writeBlank();
      code.jump("break written");
    });
    code.set(builder.previous, type.id);
    writeRecord(builder, type.id);
  });
  if (canSkipMargin(builder, indentation.blank)) code.set(position, end);
  code.jump("token");
}

/** Moves the level towards the margin, and then has the line's first token scanned again. */
export function writeAlign(builder: GroupBuilder, { indent, dedent }: Indentation): void {
  const { code, lineState, previous, scratch: top } = builder;
  const [width, characters] = [register("marginWidth"), register("marginCharacters")];
  code.set(builder.position, builder.start);
  code.set(top, register("levelTop"));
  code.if(i32.gt(width, levelAt(top).width), () => {
    code.jumpIf(i32.le(characters, levelAt(top).characters), "stop");
    code.jumpIf(i32.eq(top, 8 * (MAX_LEVELS - 1)), "stop");
    code.set(levelAt(top, 1).width, width);
    code.set(levelAt(top, 1).characters, characters);
    code.set(register("levelTop"), i32.add(top, 8));
    code.set(lineState, LINE.started);
    code.set(previous, indent.id);
    writeRecord(builder, indent.id);
    code.jump("token");
  });
  code.loop("dedent", () => {
    code.jumpIf(i32.isZero(top), "stop");
    code.increase(top, -8);
    code.jumpIf(i32.gt(width, levelAt(top).width), "stop");
    code.set(register("levelTop"), top);
    code.set(lineState, lineStateOf(width, characters, top));
    code.set(previous, dedent.id);
    writeRecord(builder, dedent.id);
    code.jumpIf(i32.eq(lineState, LINE.otherLevel), "dedent");
  });
  code.jump("token");
}
