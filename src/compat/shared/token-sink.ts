// How a stand-in reads the core's scanning loop. It makes tokens of its own library's shape, so it takes each type
// and span as the loop finds it, and no source, record list or lexwright token is made on the way.
import { frameOn } from "../../engine/engine.js";
import { shortLengthOf, startOf, typeOf } from "../../engine/token-records.js";
import { TokenWriter } from "../../engine/token-writer.js";
import { START_TYPE } from "../../grammar/grammar.js";
import type { Lexer } from "../../runtime/lexer.js";
import { type Settings, settingsOf } from "../../runtime/scan/options.js";
import { Scan } from "../../runtime/scan/scan.js";
import type { State } from "../../runtime/scan/state.js";

/** Neither library limits the depth of its stack. */
export const settingsFor = (engine: Settings["engine"]): Settings =>
  settingsOf({ engine, maxModeDepth: Infinity });

export abstract class TokenSink extends TokenWriter {
  abstract override push(type: number, start: number, end: number): void;

  override append(records: Float64Array, count: number): void {
    for (let index = 0; index < count; index++) {
      const record = records[index]!;
      const start = startOf(record);
      this.push(typeOf(record), start, start + shortLengthOf(record));
    }
  }
}

/** The state of a scan that starts in a mode with nothing beneath it. */
export function stateAt(position: number, mode: number): State {
  const frame = frameOn(undefined, mode);
  return { position, frame, previous: START_TYPE, emptyTokenBudget: 0, layout: undefined };
}

/**
 * A scan of a whole text that writes to `sink`. Callers must hold the lexer and not just its program, because the lexer
 * keeps V8 from dropping the code that it has optimised for scans.
 */
export function scanInto(
  sink: TokenSink,
  lexer: Lexer,
  settings: Settings,
  text: string,
  state: State,
): Scan {
  const input = { text, base: 0, isFinal: true, decodingProblem: undefined };
  return new Scan(lexer.program, settings, input, state, undefined, sink);
}
