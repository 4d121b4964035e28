import type { ErrorDetails } from "../definition/cursor.js";
import type { ModeChange, Rule } from "../program/rules.js";
import type { TokenType } from "../program/token-types.js";
import type { Problem } from "../text/diagnostic.js";
import { changeMode, type Frame } from "./frames.js";
import type { ScanInput } from "./input.js";
import type { Settings } from "./options.js";

/** A token in the making. It changes nothing in the scan, because a stream may yet have to throw it away. */
export class Draft {
  /** These are positions in the scan's text, while problems hold offsets. */
  from = 0;
  to = 0;
  seenEnd = 0;
  frame!: Frame;
  previousType = 0;
  /** For a rule's match: the rule, and the type that the token will have. */
  rule!: Rule;
  type!: TokenType;
  problems: Problem[] | undefined = undefined;
  readonly #input: ScanInput;
  readonly #settings: Settings;

  constructor(scan: { readonly input: ScanInput; readonly setup: { readonly settings: Settings } }) {
    this.#input = scan.input;
    this.#settings = scan.setup.settings;
  }

  /** Starts on a token that reaches from one position to another so far. */
  begin(frame: Frame, previousType: number, from: number, to: number): void {
    this.from = from;
    this.to = this.seenEnd = to;
    this.frame = frame;
    this.previousType = previousType;
    this.problems = undefined;
  }

  /** Notes that the token depends on the text before a position. */
  see(position: number): void {
    if (position > this.seenEnd) this.seenEnd = position;
  }

  changeMode(change: ModeChange, data?: unknown): void {
    this.frame = changeMode(this.frame, change, data, this.#settings.maxModeDepth, this);
  }

  /** Hands the problems and the stack of modes to a scan. */
  commit(scan: { frame: Frame; readonly reporter: { report(problem: Problem): void } | undefined }): void {
    if (this.problems) for (const problem of this.problems) scan.reporter?.report(problem);
    scan.frame = this.frame;
  }

  refuse(code: string, message: string): void {
    this.error(message, { code });
  }

  error(message: string, details: ErrorDetails): void {
    const { text, base } = this.#input;
    const { code = "invalid-token", severity = "error" } = details;
    const start = Math.max(base + this.from, details.start ?? base + this.from);
    const end = Math.max(start, details.end ?? base + this.to);
    // Whether a place after a CR is on a new line depends on the character there.
    const followsCr = text[start - base - 1] === "\r";
    this.see(Math.min(Math.max(end, start + Number(followsCr)) - base, text.length + 1));
    this.problems ??= [];
    const { maxErrors, onError, onUnlisted } = this.#settings;
    // The first problem beyond `maxErrors` keeps the count of all later ones.
    if (this.problems.length > maxErrors && (!onError || onUnlisted)) {
      const latest = this.problems.at(-1)!;
      latest.unlisted ??= { error: 0, warning: 0 };
      latest.unlisted[severity === "warning" ? severity : "error"]++;
      return;
    }
    const last = base + text.length;
    this.problems.push({ code, message, severity, start: Math.min(start, last), end: Math.min(end, last) });
  }
}
