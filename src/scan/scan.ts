// A scan in progress: its text, its state and its output, and the parts that it was handed.
import type { Indentation, Program } from "../program/program.js";
import { NO_MODE, type Rule } from "../program/rules.js";
import { isHidden, type TokenType } from "../program/token-types.js";
import { TokenWriter } from "../program/token-writer.js";
import type { Problem } from "../text/diagnostic.js";
import type { Draft } from "./draft.js";
import type { Engine, EngineScan, Handover } from "./engine.js";
import type { Frame, tryChangeMode } from "./frames.js";
import type { ScanInput } from "./input.js";
import type { Layout } from "./margins.js";
import type { Matcher, MatcherParts } from "./matcher.js";
import type { Settings } from "./options.js";
import { type SavedState, State } from "./state.js";
import type { OpenMatch } from "./walker.js";

export interface DraftPart {
  readonly tryChangeMode: typeof tryChangeMode;
  readonly Draft: new (scan: Scan) => Draft;
  /** The draft of a rule's match, after any hook. Gives nothing if all rules decline, or if the scan needs input. */
  make(scan: Scan, mode: number, rule: Rule, previous: number, start: number, end: number): Draft | undefined;
  take(scan: Scan, mode: number, draft: Draft): void;
}

export interface IndentationPart {
  readonly firstLayout: Layout;
  /** Whether the next step is the layout's, so that no engine may run. */
  isAligning(scan: Scan, indentation: Indentation): boolean;
  /** Takes that step. Returns `false` if it left room for a token. */
  align(scan: Scan, indentation: Indentation): boolean;
  /** The type to emit a token with, or nothing if the step is over: another token came first, or the scan needs input. */
  place(
    scan: Scan,
    indentation: Indentation,
    type: TokenType,
    end: number,
    frame: Frame,
  ): TokenType | undefined;
  /** At the end of the input, ends the last line and closes all levels. Returns whether that took a token. */
  close(scan: Scan, indentation: Indentation): boolean;
}

/** The loop imports none of these, so a bundle holds only those that its program needs. */
export interface ScanParts extends MatcherParts {
  /** Scans at least one token of any sort, or changes the scan's status. */
  step(scan: Scan, handover?: Handover): void;
  readonly drafts?: DraftPart;
  readonly indentation?: IndentationPart;
}

/** What all scans of one reading share. */
export interface Setup {
  readonly program: Program;
  readonly parts: ScanParts;
  readonly settings: Settings;
  readonly engine: Engine | undefined;
  /** The table that records name their types in. It starts with the program's own, and others may follow. */
  readonly types: readonly TokenType[];
  readonly firstState: SavedState;
  /** The lexer that is reading, for a hook that scans a text of its own. */
  readonly lexer: unknown;
}

interface Reporter {
  report(problem: Problem): void;
}

let lastId = 0;

export class Scan extends State implements EngineScan {
  readonly id = ++lastId;
  readonly text: string;
  readonly isFinal: boolean;
  readonly maxDepth: number;
  /** The position of the input's decoding problem, or -1. */
  readonly #badByte: number;

  /** `needs input`: the next token depends on text that has not come yet. */
  status: "running" | "needs input" | "finished" = "running";
  /** The end of the text that the steps so far depend on. */
  seenEnd = 0;
  /** If the scan needs input because a match reached the end of the text, how that match stands. */
  openMatch: OpenMatch | undefined = undefined;
  /** A mode whose rules apply in place of the current one's. */
  modeOverride = NO_MODE;
  /** The next token, if its hook has run already to show that unmatched text ends there. */
  pending: Draft | undefined = undefined;
  /** Steps make these two when they first need them. */
  matcher: Matcher | undefined = undefined;
  draft: Draft | undefined = undefined;

  constructor(
    readonly setup: Setup,
    readonly input: ScanInput,
    state: SavedState,
    public reporter: Reporter | undefined,
    readonly out = new TokenWriter(),
  ) {
    super(state);
    this.text = input.text;
    this.isFinal = input.isFinal;
    this.maxDepth = setup.settings.maxModeDepth;
    this.#badByte = input.decodingProblem ? input.decodingProblem.start - input.base : -1;
  }

  /** Lets the engine take what it can. It runs no hook, reports nothing and looks at nothing from `limit` on. */
  runEngine(limit: number, maxTokens: number): Handover {
    const { position } = this;
    const { engine, parts, program } = this.setup;
    if (!engine || this.modeOverride !== NO_MODE) return undefined;
    if (this.layout && parts.indentation!.isAligning(this, program.indentation!)) return undefined;
    limit = Math.min(limit, this.#badByte >= position ? this.#badByte : this.text.length);
    const handover = engine.run(this, this.matcher?.engineLimit(position, limit) ?? limit, maxTokens);
    if (this.position > position) this.emptyTokenBudget = 0;
    return handover;
  }

  /** Notes how far a step has looked. Returns whether its outcome is certain; if not, it must change nothing. */
  isCertain(seenEnd: number, openMatch?: OpenMatch): boolean {
    if (seenEnd > this.text.length && !this.isFinal) {
      this.status = "needs input";
      this.openMatch = openMatch;
      return false;
    }
    if (seenEnd > this.seenEnd) this.seenEnd = seenEnd;
    return true;
  }

  /** Takes the text from the position to `end` as a token. `flags` may be OWN_TEXT_BIT. */
  emit(type: TokenType, end: number, flags = 0): void {
    const { position } = this;
    if (this.#badByte >= position && this.#badByte < end) this.reporter?.report(this.input.decodingProblem!);
    if (!isHidden(type, this.setup.settings.hidden)) this.out.push(type.id | flags, position, end);
    if (!type.trivia) this.previous = type.id;
    if (end > position) this.emptyTokenBudget = 0;
    this.position = end;
  }

  /** Reports an error between two positions. */
  fault(code: string, message: string, start: number, end: number): void {
    const { base } = this.input;
    this.reporter?.report({ code, message, severity: "error", start: base + start, end: base + end });
  }
}

/** Lets a scan go on from a saved state, with no tokens. */
export function restore(scan: Scan, state: SavedState): void {
  scan.copy(state, state.position, state.frame);
  scan.status = "running";
  scan.seenEnd = 0;
  scan.modeOverride = NO_MODE;
  scan.pending = undefined;
  scan.out.clear();
}
