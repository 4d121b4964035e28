import type { Hidden } from "../program/token-types.js";
import { checkType, wrongType } from "../text/arguments.js";
import type { Diagnostic, Severity } from "../text/diagnostic.js";
import { warnOfUnknown } from "../text/ignored-options.js";
import { checkSourceOptions, SOURCE_OPTIONS, type SourceOptions } from "../text/source-text.js";

/** Options for every way of reading. */
export interface ScanOptions extends SourceOptions {
  /** `auto` starts on `table` and moves to `wasm` once that pays. `wasm` throws where it cannot run. */
  readonly engine?: "auto" | "table" | "wasm";
  /** `true` gives all trivia, `false` none. Unset, it gives all but `skip`. */
  readonly trivia?: boolean;
  /** Hears every diagnostic, also those beyond `maxErrors`. */
  readonly onError?: (diagnostic: Diagnostic) => void;
  /** How many diagnostics `errors` keeps; 10,000 by default. One more then says that there are more. */
  readonly maxErrors?: number;
  /** How deep modes may nest; 1,000,000 by default. */
  readonly maxModeDepth?: number;
  /**
   * @internal For the command. It gets the number of one token's diagnostics beyond `maxErrors`, which `onError` then
   * does not hear, so that they need not all be held until the token ends.
   */
  readonly onUnlisted?: (counts: Record<Severity, number>) => void;
}

/** Options for streams. */
export interface StreamOptions extends ScanOptions {
  /** How much text may wait for its token to end, in UTF-16 units; 2^27 (134 million) by default. */
  readonly maxTokenLength?: number;
}

/** Options, checked and with their defaults. */
export interface Settings {
  readonly engine: "auto" | "table" | "wasm";
  readonly hidden: Hidden;
  readonly onError: ((diagnostic: Diagnostic) => void) | undefined;
  readonly onUnlisted: ((counts: Record<Severity, number>) => void) | undefined;
  readonly maxErrors: number;
  readonly maxModeDepth: number;
  readonly maxTokenLength: number;
}

const OPTIONS = [
  "trivia",
  "engine",
  "onError",
  ...SOURCE_OPTIONS,
  "maxErrors",
  "maxModeDepth",
  "maxTokenLength",
] as const;

const DEFAULTS: Settings = {
  engine: "auto",
  hidden: "skip",
  onError: undefined,
  onUnlisted: undefined,
  maxErrors: 10_000,
  maxModeDepth: 1_000_000,
  maxTokenLength: 2 ** 27,
};

/** Just under the longest string that V8 can make, so that a limit always comes before the host's own. */
const HIGHEST_LIMIT = 500_000_000;

function limitOf(options: StreamOptions, name: "maxErrors" | "maxModeDepth" | "maxTokenLength"): number {
  const limit = options[name] ?? DEFAULTS[name];
  checkType(name, limit, "number");
  if (limit >= 1 && (Number.isInteger(limit) || limit === Infinity)) return Math.min(limit, HIGHEST_LIMIT);
  throw new RangeError(`${name} must be a whole number from 1, not ${limit}`);
}

export function settingsOf(options: StreamOptions | undefined): Settings {
  checkSourceOptions(options);
  if (!options) return DEFAULTS;
  // The command gives the one option that is not public, and only known ones with it.
  if (!options.onUnlisted) warnOfUnknown("a scan", options, OPTIONS);
  const { engine = "auto", trivia, onError, onUnlisted } = options;
  if (engine !== "auto" && engine !== "table" && engine !== "wasm") {
    throw new RangeError(`unknown engine "${engine}"; use "auto", "table" or "wasm"`);
  }
  if (trivia !== undefined && typeof trivia !== "boolean") throw wrongType("trivia", "true or false", trivia);
  if (onError != null) checkType("onError", onError, "function");
  return {
    engine,
    hidden: trivia === undefined ? "skip" : trivia ? "nothing" : "trivia",
    onError,
    onUnlisted,
    maxErrors: limitOf(options, "maxErrors"),
    maxModeDepth: limitOf(options, "maxModeDepth"),
    maxTokenLength: limitOf(options, "maxTokenLength"),
  };
}
