import type { Diagnostic } from "./diagnostic.js";

/** Thrown by `defineLexer` for a definition that cannot work. */
export class DefinitionError extends Error {
  override readonly name = "DefinitionError";
}

export const ruleError = (name: string, modeName: string, problem: string): DefinitionError =>
  new DefinitionError(`rule ${JSON.stringify(name)} in mode ${JSON.stringify(modeName)}: ${problem}`);

/** Thrown for input that cannot be read as text at all. Bad text gives diagnostics instead. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly code: "binary-input" | "unknown-encoding" | "token-too-long",
    message: string,
  ) {
    super(message);
  }
}

/** One or more diagnostics as an exception: what `expect` throws and `DiagnosticList.toError` gives. */
export class DiagnosticError extends SyntaxError {
  override readonly name = "DiagnosticError";
  /** The first of `diagnostics`. */
  readonly diagnostic: Diagnostic;

  constructor(
    message: string,
    readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]],
  ) {
    super(message);
    this.diagnostic = diagnostics[0];
  }
}
