// What the commands that read files share: each input goes to a printer, and its diagnostics to standard error.
// A file that cannot be read is reported, and the run goes on.
import { closeSync, openSync } from "node:fs";
import { Decoder } from "../decoding/decoder.js";
import type { Diagnostic, Lexer, Source, TokenList } from "../index.js";
import { escapeControls } from "../text/characters.js";
import { renderDiagnostic } from "../text/render.js";
import { lexerForFile, namedLexer } from "./choose-lexer.js";
import { Excerpts } from "./excerpts.js";
import {
  codeOf,
  describeDanglingLink,
  FAILED,
  FAULTY,
  Failure,
  noteStatus,
  OutputFailure,
  reasonOf,
} from "./failure.js";
import type { Flags } from "./flags.js";
import { foreignFormatOf } from "./foreign-formats.js";
import { type Head, headOf } from "./head.js";
import { type Input, inputsOf } from "./inputs.js";
import { stderr, stdout } from "./io.js";
import { systemPath } from "./paths.js";
import type { Progress } from "./progress.js";
import { type Batch, readTokens } from "./read-tokens.js";
import { counted, wantsColor } from "./style.js";

/** Prints the tokens of one input. */
export interface Printer {
  print(tokens: TokenList): void;
  /** Also called if the input fails half way. */
  end?(): void;
}

/** Gets an input's name only if there are several to tell apart. */
export type PrinterFactory = (lexer: Lexer, name: string | undefined) => Printer;

export class Run {
  readonly inputs: readonly Input[];
  readonly totals = { files: 0, tokens: 0, error: 0, warning: 0, failures: 0 };
  /** How many files were passed over, by their format. */
  readonly passedOver = new Map<string, number>();
  progress: Progress | undefined;
  readonly #isMany: boolean;

  private constructor(
    found: { inputs: Input[]; isMany: boolean },
    readonly flags: Flags,
    readonly lexer: Lexer | undefined,
  ) {
    ({ inputs: this.inputs, isMany: this.#isMany } = found);
  }

  /** Refuses wrong flags once, before any input is read or anything is printed. */
  static async prepare(paths: readonly string[], flags: Flags): Promise<Run> {
    // The decoder and the scanner are made only because they throw for an encoding or an engine that cannot be had.
    new Decoder(flags.encoding);
    const lexer = await namedLexer(flags);
    lexer?.scanner("", { engine: flags.engine, trivia: flags.trivia });
    return new Run(await inputsOf(paths, flags), flags, lexer);
  }

  async readAll(makePrinter?: PrinterFactory): Promise<void> {
    for (const [index, input] of this.inputs.entries()) {
      try {
        await this.#take(input, index, makePrinter);
      } catch (error) {
        if (error instanceof OutputFailure) throw error;
        this.totals.failures++;
        noteStatus(FAILED);
        this.#printMessage(`lexwright: ${escapeControls(`${input.name}: ${describeFailure(error, input)}`)}`);
      }
    }
  }

  async #take(input: Input, index: number, makePrinter: PrinterFactory | undefined): Promise<void> {
    if (input.fault) throw new Failure(input.fault);
    const { path } = input;
    const descriptor = path === undefined ? 0 : openSync(systemPath(path), "r");
    try {
      const readHead = () => headOf(descriptor, this.flags.encoding);
      if (this.#passOver(input, makePrinter === undefined, readHead)) return;
      this.#read(descriptor, this.lexer ?? (await lexerForFile(path, readHead)), index, makePrinter);
      this.totals.files++;
    } finally {
      if (path !== undefined) closeSync(descriptor);
    }
  }

  /**
   * Passes over a file in another format if only its name suggests the language. A file that the user named is still
   * read, except by `check` without a lexer or a language.
   */
  #passOver({ name, path, isFound = false }: Input, isChecking: boolean, readHead: () => Head): boolean {
    const { ext, lexer } = this.flags;
    const isGuess = this.lexer ? isFound && ext === undefined && lexer === undefined : isFound || isChecking;
    const format = isGuess && path !== undefined ? foreignFormatOf(path, isFound, readHead) : undefined;
    if (format === undefined) return false;
    this.passedOver.set(format, (this.passedOver.get(format) ?? 0) + 1);
    if (!isChecking) this.#printMessage(`${escapeControls(name)}: passed over as ${format}`);
    return true;
  }

  #read(descriptor: number, lexer: Lexer, index: number, makePrinter: PrinterFactory | undefined): void {
    const { name } = this.inputs[index]!;
    const { encoding, engine, trivia, maxErrors, maxTokenLength } = this.flags;
    const options = { name, encoding, engine, trivia, maxErrors, maxTokenLength };
    const excerpts = new Excerpts();
    let printer: Printer | undefined;
    let diagnosticCount = 0;
    try {
      for (const batch of readTokens(descriptor, lexer, options)) {
        this.#count(batch);
        printer ??= makePrinter?.(lexer, this.#isMany ? name : undefined);
        printer?.print(batch.tokens);
        stdout.flush();
        this.#report(excerpts.add(batch.diagnostics, batch.tokens.source, batch.isLast));
        diagnosticCount += batch.counts.error + batch.counts.warning;
        this.progress?.advance(index, name, batch.bytes);
      }
    } finally {
      this.#report(excerpts.giveUp());
      printer?.end?.();
    }
    if (diagnosticCount > maxErrors) {
      const rest = counted(diagnosticCount - maxErrors, "more diagnostic");
      this.#printMessage(
        `${escapeControls(name)}: ${rest}; raise --max-errors to see more than ${maxErrors}`,
      );
    }
  }

  #count({ tokens, counts }: Batch): void {
    this.totals.tokens += tokens.length;
    this.totals.error += counts.error;
    this.totals.warning += counts.warning;
    if (this.totals.error > 0) noteStatus(FAULTY);
  }

  #report(diagnostics: readonly [Diagnostic, Source][]): void {
    const color = wantsColor(this.flags.color, stderr.takesEscapes);
    for (const [diagnostic, source] of diagnostics) {
      // The packs advise a lexer by its name, which a user of the command gives with a flag.
      const message = diagnostic.message.replace(", use the lexer ", ", use --lang ");
      this.#printMessage(renderDiagnostic({ ...diagnostic, message }, source, { color }));
    }
  }

  #printMessage(message: string): void {
    stdout.flush();
    this.progress?.clear();
    stderr.print(`${message}\n`);
  }
}

function describeFailure(error: unknown, { path }: Input): string {
  const reason = reasonOf(error);
  if (codeOf(error) === "ENOENT" && path !== undefined) return describeDanglingLink(path) ?? reason;
  if (codeOf(error) === "token-too-long") return reason.replace("maxTokenLength", "--max-token-length");
  return error instanceof Failure || codeOf(error) !== undefined ? reason : `the lexer failed: ${reason}`;
}
