// A state that loops on itself takes sixteen bytes a step. The answer of a vector test takes some twenty cycles to
// arrive, and the next token must wait for it, so short runs are served in other ways first: words by a bitmap
// made ahead for the whole window, and blanks and digits byte by byte, where the processor can predict the branches.
import { type Expression, FunctionBody, i32, v128 } from "./encoder.js";
import { BITMAP_COUNT, BITMAP_SIZE, BITMAPS, BYTES, SENTINEL, SENTINEL_INDEX, WIDE } from "./memory.js";
import type { ModuleBuilder } from "./module-builder.js";
import type { Closer } from "./state-graph.js";

const MOST_COMPARES = 4;
/** A run that stays on more bytes than this is a string or a comment, and likely to be long. */
const MOST_BYTES_OF_SHORT_RUN = 85;
const SINGLE_STEPS = 8;

/** One bit for each byte of the vector that ends the run. */
function stopBits(
  constant: ModuleBuilder["constant"],
  vector: Expression,
  stays: readonly boolean[],
): Expression {
  const equals = (byte: number) =>
    v128.eq8(
      vector,
      constant(() => byte),
    );
  const stops: number[] = [];
  for (let byte = 0; byte < WIDE; byte++) if (!stays[byte]) stops.push(byte);
  if (stops.length <= MOST_COMPARES) {
    // The bit mask takes each byte's top bit, so the vector itself stands for "not ASCII".
    return v128.bitmask8(
      stops.reduce((all, byte) => v128.or(all, equals(byte)), stays[WIDE] ? equals(SENTINEL) : vector),
    );
  }
  // The low nibble picks a column of the ASCII chart as eight bits, and the high nibble picks one bit of it.
  const columns = constant((low) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((bits, high) => bits | (Number(stays[high * 16 + low]) << high), 0),
  );
  const rows = constant((high) => (high < 8 ? 1 << high : 0));
  const nibble = constant(() => 0x0f);
  const member = v128.and(
    v128.swizzle(columns, v128.and(vector, nibble)),
    v128.swizzle(rows, v128.and(v128.shr16(vector, 4), nibble)),
  );
  const outside = v128.eq8(
    member,
    constant(() => 0),
  );
  return v128.bitmask8(stays[WIDE] ? v128.andNot(outside, equals(WIDE)) : outside);
}

function writeVectorLoop(
  builder: ModuleBuilder,
  stays: readonly boolean[],
  closer: Closer | undefined,
): void {
  const { code, position, scratch, vector } = builder;
  const constant: ModuleBuilder["constant"] = (byteAt) => builder.constant(byteAt);
  code.loop("run", () => {
    code.set(vector, v128.load(BYTES, position));
    code.set(scratch, stopBits(constant, vector, stays));
    if (closer) {
      // The star that begins each line of a comment would stop the run for nothing.
      const isFirst = v128.bitmask8(
        v128.eq8(
          vector,
          constant(() => closer.first),
        ),
      );
      const mayClose = stopBits(constant, v128.load(BYTES + 1, position), closer.staysAfterFirst);
      code.set(scratch, i32.and(scratch, i32.or(i32.xor(isFirst, -1), mayClose)));
    }
    code.if(i32.isZero(scratch), () => {
      code.increase(position, 16);
      code.jump("run");
    });
  });
  code.increase(position, i32.ctz(scratch));
}

function writeSingleSteps(builder: ModuleBuilder, stays: readonly boolean[]): void {
  const table = builder.tables.add(new Uint8Array(256).map((_, byte) => (stays[byte] ? 1 : 0)));
  for (let step = 0; step < SINGLE_STEPS; step++) {
    builder.code.jumpIf(i32.isZero(i32.load8(table, builder.nextByte)), "run done");
    builder.code.increase(builder.position, 1);
  }
}

function writeBitmapStep(builder: ModuleBuilder, stays: readonly boolean[]): void {
  const { code, position, scratch, bitmaps } = builder;
  let bitmap = bitmaps.find((other) => other.stays.join() === stays.join());
  if (!bitmap && bitmaps.length === BITMAP_COUNT) return;
  if (!bitmap) {
    bitmap = { stays, address: BITMAPS + bitmaps.length * BITMAP_SIZE };
    bitmaps.push(bitmap);
  }
  code.set(scratch, i32.shr(i32.load(bitmap.address, i32.shr(position, 3)), i32.and(position, 7)));
  code.if(scratch, () => {
    code.increase(position, i32.ctz(scratch));
    // The bitmap was made before the sentinel was placed.
    code.jumpIf(i32.lt(position, i32.load(SENTINEL_INDEX, 0)), "run done");
    code.set(position, i32.load(SENTINEL_INDEX, 0));
    code.jump("run done");
  });
}

/** Moves past all bytes for which `stays` is true; it is indexed by byte, up to WIDE. */
export function writeRun(
  builder: ModuleBuilder,
  stays: readonly boolean[],
  isWord: boolean,
  closer?: Closer,
): void {
  builder.code.block("run done", () => {
    if (stays.filter(Boolean).length <= MOST_BYTES_OF_SHORT_RUN) {
      if (isWord) writeBitmapStep(builder, stays);
      else writeSingleSteps(builder, stays);
    }
    writeVectorLoop(builder, stays, closer);
  });
}

/** `mapStops(length)` sets a bit in each bitmap for every byte of the window that ends its run. */
export function writeMapStops(builder: ModuleBuilder): FunctionBody {
  const code = new FunctionBody();
  const length = code.parameter();
  const index = code.local();
  const vector = code.local("v128");
  if (builder.bitmaps.length === 0) code.return(0);
  // V8 would load the constants again at every turn.
  const inLocal: ModuleBuilder["constant"] = (byteAt) => {
    const local = code.local("v128");
    code.set(local, builder.constant(byteAt));
    return local;
  };
  const stores = builder.bitmaps.map(({ stays, address }) =>
    i32.store16(address, i32.shr(index, 3), stopBits(inLocal, vector, stays)),
  );
  code.loop("bytes", () => {
    code.set(vector, v128.load(BYTES, index));
    for (const store of stores) code.emit(store);
    code.increase(index, 16);
    code.jumpIf(i32.lt(index, length), "bytes");
  });
  code.return(0);
  return code;
}
