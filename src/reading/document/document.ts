import type { TokenType } from "../../program/token-types.js";
import { ErrorLog } from "../../scan/error-log.js";
import { refusal } from "../../scan/reentry.js";
import type { Setup } from "../../scan/scan.js";
import { countOf, type Diagnostic, movedBy, type Problem } from "../../text/diagnostic.js";
import type { Position } from "../../text/lines.js";
import type { SourceOptions } from "../../text/source-text.js";
import { lookbehindOf } from "../lookbehind.js";
import type { Source } from "../source.js";
import type { Token } from "../tokens/token.js";
import { checkIndex, TokenList, tokenOf } from "../tokens/token-list.js";
import { BlockIndex } from "./block-index.js";
import { type Block, indexOfOffset, problemsOf, textOf, tokenAfter, tokenIn } from "./blocks.js";
import { repair } from "./repair.js";
import { compareBlocks, type TokenChange } from "./token-change.js";

/** Where a problem lies after an edit, unless that changes its characters. */
function afterEdit(problem: Problem, start: number, end: number, growth: number): Problem | undefined {
  if (problem.end <= start) return problem;
  return problem.start < end ? undefined : movedBy(problem, growth);
}

// A deep comparison looks only at own, enumerable properties, so these getters make it see what a document holds.
const COMPARED_TOKENS = /* @__PURE__ */ Symbol("tokens");

function comparedText(this: TokenDocument): string {
  return this.source.text;
}

function comparedTokens(this: TokenDocument): Token[] {
  return [...this];
}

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
    Object.defineProperty(this, "text", { enumerable: true, get: comparedText });
    Object.defineProperty(this, COMPARED_TOKENS, { enumerable: true, get: comparedTokens });
    const { text, name, start, decodingProblem } = source;
    const { onError } = setup.settings;
    this.#setup = setup;
    this.#lookbehind = lookbehindOf(setup.program, "document");
    this.#start = start;
    this.#source = source;
    this.#decodingProblem = decodingProblem;
    this.#index = new BlockIndex((part, at) => newSource(part, { name, start: at }), start, setup.firstState);
    const everything = { start: start.offset, end: start.offset, text, decodingProblem };
    const { fresh } = repair(setup, this.#lookbehind, this.#index, everything);
    this.#index.replace(0, 1, fresh, text.length);
    if (onError) for (const problem of problemsOf(fresh)) onError(this.#diagnose(problem));
  }

  get length(): number {
    return tokenAfter(this.#index.blocks.at(-1)!);
  }

  get source(): Source {
    if (!this.#source) {
      this.#source = this.#index.sourceAt(textOf(this.#index.blocks), this.#start);
      this.#source.decodingProblem = this.#decodingProblem;
    }
    return this.#source;
  }

  get errors(): readonly Diagnostic[] {
    if (!this.#errors) {
      const log = new ErrorLog({ ...this.#setup.settings, onError: undefined }, { diagnose: this.#diagnose });
      for (const problem of problemsOf(this.#index.blocks)) {
        log.report(problem);
        if (log.notice?.severity === "error") break;
      }
      this.#errors = log.finish();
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
    const lastBlock = this.#index.blocks.at(-1)!;
    const last = lastBlock.offset + lastBlock.length;
    if (!(Number.isInteger(start) && Number.isInteger(end) && offset <= start && start <= end && end <= last))
      throw new RangeError(`cannot edit from ${start} to ${end}; the text runs from ${offset} to ${last}`);
    if (typeof text !== "string") throw new TypeError(`the new text must be a string, not ${typeof text}`);
    this.#isEditing = true;
    try {
      return this.#replace(start, end, text);
    } finally {
      this.#isEditing = false;
    }
  }

  startAt(index: number): number {
    return tokenIn(this.#blockOf(index), index).start;
  }

  endAt(index: number): number {
    return tokenIn(this.#blockOf(index), index).end;
  }

  /** @internal */
  typeAt(index: number): TokenType {
    return this.#setup.types[tokenIn(this.#blockOf(index), index).type]!;
  }

  /** @internal */
  tokenAt(index: number): T {
    const block = this.#blockOf(index);
    const source = this.#index.sourceOf(block);
    const at = index - block.firstToken;
    return tokenOf(this.#setup.types, block.tokens, at, block.tokens.at(at), source) as T;
  }

  #replace(start: number, end: number, text: string): TokenChange {
    const growth = text.length - (end - start);
    const decodingProblem = this.#decodingProblem && afterEdit(this.#decodingProblem, start, end, growth);
    const edit = { start, end, text, growth, decodingProblem };
    const { first, kept, fresh } = repair(this.#setup, this.#lookbehind, this.#index, edit);
    const stale = this.#index.replace(first, kept, fresh, growth);
    this.#source = this.#errors = undefined;
    this.#decodingProblem = decodingProblem;

    const { onError } = this.#setup.settings;
    if (onError) {
      const known = new Set<string>();
      for (const old of problemsOf(stale))
        known.add(`${old.start + (old.start >= end ? growth : 0)} ${old.message}`);
      // No later call could tell of these, so an exception waits until the handler has heard them all.
      let failure: { error: unknown } | undefined;
      for (const problem of problemsOf(fresh)) {
        try {
          if (!known.has(`${problem.start} ${problem.message}`)) onError(this.#diagnose(problem));
        } catch (error) {
          failure ??= { error };
        }
      }
      if (failure) throw failure.error;
    }
    return compareBlocks(stale, fresh, edit);
  }

  #blockOf(index: number): Block {
    return this.#index.holdingToken(checkIndex(index, this.length));
  }

  readonly #diagnose = (problem: Problem): Diagnostic => {
    const { blocks } = this.#index;
    return this.#index.sourceOf(blocks[indexOfOffset(blocks, problem.start)]!).diagnose(problem);
  };
}
