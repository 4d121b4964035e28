// How a stand-in runs the core's scanning loop. It reads the records of each batch from the scan's writer, so no
// source, record list or lexwright token is made on the way.

import { START_TYPE } from "../../compiler/grammar/grammar.js";
import type { TokenWriter } from "../../program/token-writer.js";
import type { Lexer } from "../../reading/lexer.js";
import { frameOn } from "../../scan/engine.js";
import { settingsOf } from "../../scan/options.js";
import { Scan } from "../../scan/scan.js";
import type { State } from "../../scan/state.js";

/** Neither library limits the depth of its stack. Tests replace the settings to choose an engine. */
export const allScans = { settings: /* @__PURE__ */ settingsOf({ maxModeDepth: Infinity }) };

/** The state of a scan that starts in a mode with nothing beneath it. */
export function stateAt(position: number, mode: number): State {
  const frame = frameOn(undefined, mode);
  return { position, frame, previous: START_TYPE, emptyTokenBudget: 0, layout: undefined };
}

/**
 * Callers must hold the lexer and not just its program, because the lexer keeps V8 from dropping the code that it has
 * optimised for scans.
 */
export const scanInto = (out: TokenWriter, lexer: Lexer, input: Scan["input"], state: State): Scan =>
  new Scan(lexer.program, allScans.settings, input, state, undefined, out);
