import { decode, type EncodingOf } from "../decoding/decoder.js";
import { isBytes, wrongType } from "../text/arguments.js";
import { movedBy } from "../text/diagnostic.js";
import { warnOfUnknown } from "../text/ignored-options.js";
import {
  checkSourceOptions,
  SOURCE_OPTIONS,
  type SourceOptions,
  SourceText,
  startPosition,
} from "../text/source-text.js";

/** A text with a name, which turns offsets into lines and columns and back. Bytes are decoded. */
export class Source extends SourceText {
  constructor(input: string | Uint8Array, options?: SourceOptions);
  /** @internal For a lexer, which has checked its options. One without an `encodingOf` gives `null`. */
  constructor(input: string | Uint8Array, options: SourceOptions | undefined, encodingOf: EncodingOf | null);
  constructor(input: string | Uint8Array, options?: SourceOptions, encodingOf?: EncodingOf | null) {
    if (options !== undefined && encodingOf === undefined) {
      checkSourceOptions(options);
      warnOfUnknown("a Source", options, SOURCE_OPTIONS);
    }
    if (typeof input !== "string" && !isBytes(input))
      throw wrongType("input", "a string, a Uint8Array or a Source", input);
    const decoded =
      typeof input === "string"
        ? undefined
        : decode(input, options?.encoding, startPosition(options?.start).offset, encodingOf ?? undefined);
    super(decoded ? decoded.text : (input as string), options);
    this.decodingProblem = decoded?.problem;
  }
}

/** @internal The source for a lexer's input. */
export function sourceOf(
  input: string | Uint8Array | Source,
  options?: SourceOptions,
  encodingOf?: EncodingOf,
): Source {
  if (!(input instanceof SourceText)) return new Source(input, options, encodingOf ?? null);
  if (options?.name === undefined && options?.start === undefined) return input;
  const source = new Source(input.text, {
    name: options.name ?? input.name,
    start: options.start ?? input.start,
  });
  const problem = input.decodingProblem;
  source.decodingProblem = problem && movedBy(problem, source.start.offset - input.start.offset);
  return source;
}
