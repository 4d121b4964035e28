// How a stand-in runs the core's scanning loop: without sources, token lists or lexwright's tokens.
import type { Lexer } from "../../reading/lexer.js";
import { frameOn } from "../../scan/frames.js";
import type { ScanOptions } from "../../scan/options.js";
import type { Setup } from "../../scan/scan.js";
import { type SavedState, State } from "../../scan/state.js";

/** Neither library limits the depth of its stack. Tests replace the options to choose an engine. */
export const allScans: { options: ScanOptions } = { options: { maxModeDepth: Infinity } };

/** Gives the setup for a scan of each text. From the second on, the lexer keeps V8's optimised code for scans valid. */
export function setupsOf(lexer: Lexer): () => Setup {
  let setup: Setup;
  let options: ScanOptions | undefined;
  let count = 0;
  return () => {
    if (options !== allScans.options || count < 2) {
      options = allScans.options;
      setup = lexer.setupFor(options);
      count++;
    }
    return setup;
  };
}

/** The state of a scan that starts in a mode with nothing beneath it. */
export const stateAt = ({ firstState }: Setup, position: number, mode: number): SavedState =>
  new State(firstState, position, frameOn(undefined, mode));
