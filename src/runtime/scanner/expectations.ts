// The wording of "expected this, found that".
import type { TokenType } from "../../grammar/grammar.js";
import { checkType } from "../../text/arguments.js";
import type { Problem } from "../../text/diagnostic.js";
import { DiagnosticError } from "../../text/errors.js";
import { formatDiagnostic } from "../../text/render.js";
import { suggest } from "../../text/suggest.js";
import { describeKind, type Token } from "../tokens/token.js";

/** Kinds as a list in words. Throws for one that the lexer does not have. */
export function describeKinds(kinds: readonly string[], types: readonly TokenType[]): string {
  const names = kinds.map((kind) => {
    checkType("a kind", kind, "string");
    const type = types.find((other) => other.kind === kind);
    if (type) return describeKind(type);
    const known = types.slice(1).map((other) => other.kind);
    throw new RangeError(`unknown kind ${JSON.stringify(kind)}; ${suggest(kind, known)}`);
  });
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names.join();
}

/** `problems` are those of the step that made the token. They are often the real cause, as with an unclosed string. */
export function unexpectedToken(
  expected: string,
  found: Token,
  problems: readonly Problem[] = [],
): DiagnosticError {
  const { source, start, end } = found;
  const own = problems.filter((problem) => problem.start <= end && problem.end >= start);
  // The token's own wording names an unexpected character already.
  const cause = own.find(
    ({ code, severity }) =>
      severity === "error" && !(code === "unexpected-character" && found.kind === "Error"),
  );
  const message = `expected ${expected}, found ${found}${cause ? ` (${cause.message})` : ""}`;
  const diagnostic = source.diagnose({ code: "unexpected-token", message, severity: "error", start, end });
  return new DiagnosticError(formatDiagnostic(diagnostic), [
    diagnostic,
    ...own.map((problem) => source.diagnose(problem)),
  ]);
}
