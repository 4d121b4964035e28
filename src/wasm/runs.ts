// A state that loops on itself takes sixteen bytes a step. The answer of a vector test takes some twenty cycles to
// arrive, and the next token must wait for it, so short runs are served in other ways first: words by a bitmap
// made ahead for the whole window, and blanks and digits byte by byte, where the processor can predict the branches.

import type { ModuleBuilder } from "./builder.js";
import type { Constants } from "./constants.js";
import { type Expression, FunctionBody, i32, memoryAt, v128 } from "./encoder.js";
import { ADDRESS, byteAt, register, SENTINEL, vectorAt, WIDE } from "./memory.js";
import type { Closer } from "./state-graph.js";

/** For each byte up to WIDE, whether a run goes on with it. */
type Stays = readonly boolean[];

const MOST_COMPARES = 4;
/** A run that stays on more bytes than this is a string or a comment, and likely to be long. */
const MOST_BYTES_OF_SHORT_RUN = 85;
const SINGLE_STEPS = 8;

/** One bit for each byte of the vector that ends the run. */
function stopBits(constants: Pick<Constants, "vector">, vector: Expression, stays: Stays): Expression {
  const equals = (byte: number) => v128.eq8(vector, constants.vector(byte));
  const stops: number[] = [];
  for (let byte = 0; byte < WIDE; byte++) if (!stays[byte]) stops.push(byte);
  if (stops.length <= MOST_COMPARES) {
    // The bit mask takes each byte's top bit, so the vector itself stands for "not ASCII".
    const beyondAscii = stays[WIDE] ? equals(SENTINEL) : vector;
    return v128.bitmask8(stops.reduce((all, byte) => v128.or(all, equals(byte)), beyondAscii));
  }
  // The low nibble picks a column of the ASCII chart as eight bits, and the high nibble picks one bit of it.
  const columns = constants.vector((low) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((bits, high) => bits | (Number(stays[high * 16 + low]) << high), 0),
  );
  const rows = constants.vector((high) => (high < 8 ? 1 << high : 0));
  const nibble = constants.vector(0x0f);
  const member = v128.and(
    v128.swizzle(columns, v128.and(vector, nibble)),
    v128.swizzle(rows, v128.and(v128.shr16(vector, 4), nibble)),
  );
  const outside = v128.eq8(member, constants.vector(0));
  return v128.bitmask8(stays[WIDE] ? v128.andNot(outside, equals(WIDE)) : outside);
}

function writeVectorLoop(builder: ModuleBuilder, stays: Stays, closer: Closer | undefined): void {
  const { code, constants, position, scratch, vector } = builder;
  code.loop("run", () => {
    code.set(vector, vectorAt(position));
    code.set(scratch, stopBits(constants, vector, stays));
    if (closer) {
      // The star that begins each line of a comment would stop the run for nothing.
      const isFirst = v128.bitmask8(v128.eq8(vector, constants.vector(closer.first)));
      const mayClose = stopBits(constants, vectorAt(position, 1), closer.staysAfterFirst);
      code.set(scratch, i32.and(scratch, i32.or(i32.xor(isFirst, -1), mayClose)));
    }
    code.if(i32.isZero(scratch), () => {
      code.increase(position, 16);
      code.jump("run");
    });
  });
  code.increase(position, i32.ctz(scratch));
}

function writeSingleSteps({ code, constants, position }: ModuleBuilder, stays: Stays): void {
  const flags = new Uint8Array(256).map((_, byte) => (stays[byte] ? 1 : 0));
  const stops = i32.isZero(constants.at(flags, byteAt(position)));
  for (let step = 0; step < SINGLE_STEPS; step++) {
    code.jumpIf(stops, "run done");
    code.increase(position, 1);
  }
}

function writeBitmapStep({ code, position, scratch, bitmaps }: ModuleBuilder, stays: Stays): void {
  const isSame = (other: Stays) => other.join() === stays.join();
  if (!bitmaps.some(isSame) && bitmaps.length < ADDRESS.bitmaps.length) bitmaps.push(stays);
  const bitmap = ADDRESS.bitmaps[bitmaps.findIndex(isSame)];
  if (!bitmap) return;
  code.set(scratch, i32.shr(memoryAt(4, bitmap, i32.shr(position, 3)), i32.and(position, 7)));
  code.if(scratch, () => {
    code.increase(position, i32.ctz(scratch));
    // The bitmap was made before the sentinel was placed.
    code.jumpIf(i32.lt(position, register("sentinel")), "run done");
    code.set(position, register("sentinel"));
    code.jump("run done");
  });
}

/** Moves `position` past all bytes that stay. */
export function writeRun(builder: ModuleBuilder, stays: Stays, isWord: boolean, closer?: Closer): void {
  builder.code.block("run done", () => {
    const isShort = stays.filter(Boolean).length <= MOST_BYTES_OF_SHORT_RUN;
    if (isShort && isWord) writeBitmapStep(builder, stays);
    else if (isShort) writeSingleSteps(builder, stays);
    writeVectorLoop(builder, stays, closer);
  });
}

/** `mapStops(length)` sets a bit in each bitmap for every byte of the window that ends its run. */
export function writeMapStops({ bitmaps, constants }: ModuleBuilder): FunctionBody {
  const code = new FunctionBody();
  const [length, index, vector] = [code.parameter, code.local(), code.local("v128")];
  if (bitmaps.length === 0) code.return(0);
  // V8 would load the constants again at every turn.
  const inLocal: Constants["vector"] = (bytes) => {
    const local = code.local("v128");
    code.set(local, constants.vector(bytes));
    return local;
  };
  const bits = bitmaps.map((stays) => stopBits({ vector: inLocal }, vector, stays));
  code.loop("bytes", () => {
    code.set(vector, vectorAt(index));
    for (const [number, value] of bits.entries())
      code.set(memoryAt(2, ADDRESS.bitmaps[number]!, i32.shr(index, 3)), value);
    code.increase(index, 16);
    code.jumpIf(i32.lt(index, length), "bytes");
  });
  return code;
}
