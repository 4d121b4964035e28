import type { TokenType } from "../../program/token-types.js";
import { ErrorLog } from "../../scan/error-log.js";
import { refusal } from "../../scan/reentry.js";
import type { Setup } from "../../scan/scan.js";
import { State } from "../../scan/state.js";
import { countOf, type Diagnostic, type Problem } from "../../text/diagnostic.js";
import type { Position } from "../../text/lines.js";
import type { SourceOptions } from "../../text/source-text.js";
import { lookbehindOf } from "../lookbehind.js";
import type { Source } from "../source.js";
import { SourceToken, type Token } from "../tokens/token.js";
import { noSuchToken, TokenList } from "../tokens/token-list.js";
import { BlockIndex } from "./block-index.js";
import { type Block, ownText, repair, textBefore } from "./blocks.js";
import { compareBlocks, type TokenChange } from "./token-change.js";

/** The problems of a row of blocks that starts at `offset`. */
function* problemsOf(blocks: readonly Block[], offset: number): Generator<Problem> {
  for (const { problems, length } of blocks) {
    for (const problem of problems)
      yield { ...problem, start: offset + problem.start, end: offset + problem.end };
    offset += length;
  }
}

/** Where a problem lies after an edit, unless that changes its characters. */
function afterEdit(
  problem: Problem | undefined,
  start: number,
  end: number,
  growth: number,
): Problem | undefined {
  if (!problem || problem.end <= start) return problem;
  return problem.start < end
    ? undefined
    : { ...problem, start: problem.start + growth, end: problem.end + growth };
}

/** A deep comparison looks only at own, enumerable properties, so these make it see what a document holds. */
const COMPARED: PropertyDescriptorMap & ThisType<TokenDocument> = {
  text: {
    enumerable: true,
    get() {
      return this.source.text;
    },
  },
  [Symbol("tokens")]: {
    enumerable: true,
    get() {
      return [...this];
    },
  },
};

/** A text whose tokens follow its edits. It always reads as a fresh `tokenize` of its text would. */
export class TokenDocument<T extends Token = Token> extends TokenList<T> {
  /** The whole text. After an edit it is put together anew, which takes time in proportion to its length. */
  declare readonly text: string;
  readonly #setup: Setup;
  readonly #lookbehind: number;
  readonly #start: Position;
  readonly #index: BlockIndex;
  #source: Source | undefined;
  #errors: Diagnostic[] | undefined;
  /** What went wrong when the first text was decoded, until its characters are edited. */
  #decodingProblem: Problem | undefined;
  #isEditing = false;

  /** @internal */
  constructor(setup: Setup, source: Source, newSource: (text: string, options: SourceOptions) => Source) {
    super();
    Object.defineProperties(this, COMPARED);
    const { text, name, start, decodingProblem } = source;
    const { settings } = setup;
    this.#setup = setup;
    this.#lookbehind = lookbehindOf(setup.program, "document");
    this.#start = start;
    this.#source = source;
    this.#decodingProblem = decodingProblem;
    this.#index = new BlockIndex((part, at) => newSource(part, { name, start: at }), start);
    const everything = {
      text,
      base: start.offset,
      state: setup.firstState,
      blocks: [],
      next: 0,
      untouched: 0,
      decodingProblem,
    };
    const { fresh } = repair(setup, this.#lookbehind, everything);
    this.#index.replace(0, 0, fresh);
    if (settings.onError)
      for (const problem of problemsOf(fresh, start.offset)) settings.onError(this.#diagnose(problem));
  }

  get length(): number {
    return this.#index.firstTokens[this.#index.blocks.length]!;
  }

  get source(): Source {
    if (!this.#source) {
      const text = this.#index.blocks.map(ownText).join("");
      this.#source = this.#index.sourceAt(text, this.#start);
      this.#source.decodingProblem = this.#decodingProblem;
    }
    return this.#source;
  }

  get errors(): readonly Diagnostic[] {
    if (!this.#errors) {
      const diagnose = (problem: Problem) => this.#diagnose(problem);
      const log = new ErrorLog({ ...this.#setup.settings, onError: undefined }, { diagnose });
      for (const problem of problemsOf(this.#index.blocks, this.#start.offset)) {
        log.report(problem);
        if (log.isFull) break;
      }
      this.#errors = log.take(true);
    }
    return this.#errors;
  }

  get errorCount(): number {
    let count = 0;
    for (const { problems } of this.#index.blocks) for (const problem of problems) count += countOf(problem);
    return count;
  }

  /** Replaces the text between two offsets, scans what that can affect, and tells `onError` of new diagnostics. */
  edit(start: number, end: number, text: string): TokenChange {
    if (this.#isEditing) throw refusal("a hook or onError", "edit", "document");
    const { offset } = this.#start;
    const last = this.#offsetOf(this.#index.blocks.length);
    if (
      !(Number.isInteger(start) && Number.isInteger(end) && offset <= start && start <= end && end <= last)
    ) {
      throw new RangeError(`cannot edit from ${start} to ${end}; the text runs from ${offset} to ${last}`);
    }
    if (typeof text !== "string") throw new TypeError(`the new text must be a string, not ${typeof text}`);
    this.#isEditing = true;
    try {
      return this.#replace(start, end, text);
    } finally {
      this.#isEditing = false;
    }
  }

  startAt(index: number): number {
    const at = this.#blockOf(index);
    return this.#offsetOf(at) + this.#index.blocks[at]!.tokens.startAt(index - this.#index.firstTokens[at]!);
  }

  endAt(index: number): number {
    const at = this.#blockOf(index);
    return this.#offsetOf(at) + this.#index.blocks[at]!.tokens.endAt(index - this.#index.firstTokens[at]!);
  }

  /** @internal */
  typeAt(index: number): TokenType {
    const at = this.#blockOf(index);
    return this.#setup.types[this.#index.blocks[at]!.tokens.typeAt(index - this.#index.firstTokens[at]!)]!;
  }

  /** @internal */
  tokenAt(index: number): T {
    const source = this.#index.sourceOf(this.#blockOf(index));
    const [start, end] = [this.startAt(index), this.endAt(index)];
    return new SourceToken(this.typeAt(index), start, end, source.slice(start, end), source) as Token as T;
  }

  #replace(start: number, end: number, text: string): TokenChange {
    const index = this.#index;
    const { blocks, starts } = index;
    const { offset } = this.#start;
    const growth = text.length - (end - start);
    const decodingProblem = afterEdit(this.#decodingProblem, start, end, growth);
    const first = index.firstSeeing(start - offset);
    const next = index.holdingOffset(end - offset) + 1;
    const firstOffset = offset + starts[first]!;
    const old = blocks.slice(first, next).map(ownText).join("");
    const before = textBefore(blocks, first, this.#lookbehind);
    const { fresh, resumeAt } = repair(this.#setup, this.#lookbehind, {
      text: before + old.slice(0, start - firstOffset) + text + old.slice(end - firstOffset),
      base: firstOffset - before.length,
      state: new State(blocks[first]!.state, before.length),
      blocks,
      next,
      untouched: old.length - (end - firstOffset),
      decodingProblem,
    });

    const stale = blocks.slice(first, resumeAt);
    const change = compareBlocks(stale, fresh, index.firstTokens[first]!, {
      start: start - firstOffset,
      end: end - firstOffset,
      growth,
    });
    index.replace(first, resumeAt, fresh);
    this.#source = undefined;
    this.#errors = undefined;
    this.#decodingProblem = decodingProblem;

    const { onError } = this.#setup.settings;
    if (onError) {
      const keyOf = (place: number, { message }: Problem) => `${place} ${message}`;
      const known = new Set(
        Array.from(problemsOf(stale, firstOffset), (problem) =>
          keyOf(problem.start + (problem.start >= end ? growth : 0), problem),
        ),
      );
      // No later call could tell of these, so an exception waits until the handler has heard them all.
      let failure: { error: unknown } | undefined;
      for (const problem of problemsOf(fresh, firstOffset)) {
        try {
          if (!known.has(keyOf(problem.start, problem))) onError(this.#diagnose(problem));
        } catch (error) {
          failure ??= { error };
        }
      }
      if (failure) throw failure.error;
    }
    return change;
  }

  #blockOf(index: number): number {
    if (index >>> 0 !== index || index >= this.length) throw noSuchToken(index, this.length);
    return this.#index.holdingToken(index);
  }

  #offsetOf(block: number): number {
    return this.#start.offset + this.#index.starts[block]!;
  }

  #diagnose(problem: Problem): Diagnostic {
    return this.#index
      .sourceOf(this.#index.holdingOffset(problem.start - this.#start.offset))
      .diagnose(problem);
  }
}
