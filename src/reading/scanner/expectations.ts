// The wording of "expected this, found that".

import type { TokenType } from "../../program/token-types.js";
import { checkType } from "../../text/arguments.js";
import type { Problem } from "../../text/diagnostic.js";
import { DiagnosticError } from "../../text/errors.js";
import { formatDiagnostic } from "../../text/render.js";
import { suggest } from "../../text/suggest.js";
import { describeKind, type Token } from "../tokens/token.js";

function describeUnknown(kind: unknown, types: readonly TokenType[]): string {
  const known = types.slice(1).map((type) => type.kind);
  const name = typeof kind === "string" ? JSON.stringify(kind) : String(kind);
  return `unknown kind ${name}; ${suggest(kind, known)}`;
}

/** The end of a message that names those of a parser's kinds which the lexer does not have, if there are any. */
export function noteOnUnknown(kinds: readonly unknown[], types: readonly TokenType[]): string {
  return [...new Set(kinds)]
    .filter((kind) => !types.some((type) => type.kind === kind))
    .map((kind) => ` (the parser asked for the ${describeUnknown(kind, types)})`)
    .join("");
}

/** Kinds as a list in words. Throws for one that the lexer does not have. */
export function describeKinds(kinds: readonly string[], types: readonly TokenType[]): string {
  const names = kinds.map((kind) => {
    checkType("a kind", kind, "string");
    const type = types.find((other) => other.kind === kind);
    if (type) return describeKind(type);
    throw new RangeError(describeUnknown(kind, types));
  });
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names.join();
}

/** `problems` are those of the step that made the token. They are often the real cause, as with an unclosed string. */
export function unexpectedToken(
  expected: string,
  found: Token,
  problems: readonly Problem[] = [],
  note = "",
): DiagnosticError {
  const { source, start, end } = found;
  const own = problems.filter((problem) => problem.start <= end && problem.end >= start);
  // The token's own wording names an unexpected character already.
  const cause = own.find(
    ({ code, severity }) =>
      severity === "error" && !(code === "unexpected-character" && found.kind === "Error"),
  );
  const message = `expected ${expected}, found ${found}${cause ? ` (${cause.message})` : ""}${note}`;
  const diagnostic = source.diagnose({ code: "unexpected-token", message, severity: "error", start, end });
  return new DiagnosticError(formatDiagnostic(diagnostic), [
    diagnostic,
    ...own.map((problem) => source.diagnose(problem)),
  ]);
}
