// Hexa, as compiler 0.0.5 reads it.
import {
  type Diagnostic,
  DiagnosticError,
  formatDiagnostic,
  type Input,
  InternTable,
  type KindOf,
  type Token,
} from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { hexa } from "./lexer.js";
import { type NumberSuffix, splitNumber } from "./values.js";

export { hexa, type NumberSuffix, splitNumber };

/** A token that does not keep its source in memory. */
export interface InternedToken {
  readonly kind: KindOf<typeof hexa>;
  /** A name, a spelling, the content of a string or documentation comment, or a number as written without its suffix. */
  readonly value: string;
  /** The number of `value` in the table of names: equal values have equal numbers. */
  readonly id: number;
  readonly suffix: NumberSuffix | undefined;
  readonly line: number;
  readonly column: number;
}

/** Options for `tokenizeInterned`. */
export interface InternOptions {
  /** The file name that an error carries. */
  readonly name?: string;
  /** The table to store values in. Give several files the same one to compare their names. */
  readonly names?: InternTable;
}

const isNumber = (kind: string) => kind === "Integer" || kind === "Float";

function stop(diagnostic: Diagnostic): never {
  throw new DiagnosticError(formatDiagnostic(diagnostic), [diagnostic]);
}

/** All tokens but comments, with each distinct value stored once. Throws a `DiagnosticError` at the first error. */
export function tokenizeInterned(input: Input, options: InternOptions = {}): InternedToken[] {
  warnOfUnknown("tokenizeInterned", options, ["name", "names"]);
  const { name, names = new InternTable() } = options;
  return Array.from(hexa.tokenize(input, { name, trivia: false, onError: stop }), (token) => {
    const { kind, line, column } = token;
    const number = isNumber(kind) ? splitNumber(token.text) : undefined;
    const id = names.intern(number?.numeral ?? String(token.value));
    return { kind, value: names.nameOf(id), id, suffix: number?.suffix, line, column };
  });
}

/** A token as Hexa prints it: its spelling or its value, a string in single quotes and a raw string in backquotes. */
export function formatToken(token: Token | InternedToken): string {
  const { kind, value } = token;
  if (kind === "String") return `'${value}'`;
  if (kind === "RawString") return `\`${value}\``;
  return isNumber(kind) && "text" in token ? splitNumber(token.text).numeral : String(value);
}
