import type { TokenList } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { lastAtMost } from "../../text/search.js";

/** A place as Go's tools report it. The column counts bytes, and is 0 where a directive gave none. */
export interface GoPosition {
  readonly file: string | undefined;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** Options for `goPositions`. */
export interface GoPositionOptions {
  /** Whether `//line` and `/*line` comments change the positions after them; `true` by default. */
  readonly lineDirectives?: boolean;
}

/** Splits `file:line` or `file:line:column`. The file name may hold colons itself. */
function parseDirective(body: string): { file: string; line: number; column: number } | undefined {
  const parts = body.split(":");
  const isNumber = (part: string | undefined) => /^\d+$/.test(part ?? "");
  if (parts.length < 2 || !isNumber(parts.at(-1))) return undefined;
  const numbers = parts.splice(parts.length > 2 && isNumber(parts.at(-2)) ? -2 : -1).map(Number);
  return numbers.includes(0)
    ? undefined
    : { file: parts.join(":"), line: numbers[0]!, column: numbers[1] ?? 0 };
}

/** Each directive, as the position that it gives to the first character after it. */
function findDirectives(tokens: TokenList): GoPosition[] {
  const { source } = tokens;
  const directives: GoPosition[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens.kindAt(index) !== "Comment") continue;
    const { text, start, end } = tokens.at(index)!;
    const isLineComment = text.startsWith("//line ") && source.columnAt(start) === 1;
    if (!isLineComment && !(text.startsWith("/*line ") && text.endsWith("*/"))) continue;
    const directive = parseDirective(isLineComment ? text.slice(7).replace(/\r$/, "") : text.slice(7, -2));
    if (!directive) continue;
    const keepsFile = directive.file === "" && directive.column > 0;
    const file = keepsFile ? (directives.at(-1)?.file ?? source.name) : directive.file;
    directives.push({ ...directive, file, offset: isLineComment ? end + 1 : end });
  }
  return directives;
}

/** Gives a function from offsets to positions. To see the directives, the tokens must include comments. */
export function goPositions(
  tokens: TokenList,
  options: GoPositionOptions = {},
): (offset: number) => GoPosition {
  warnOfUnknown("goPositions", options, ["lineDirectives"]);
  const { lineDirectives = true } = options;
  const { source } = tokens;
  const directives = lineDirectives ? findDirectives(tokens) : [];
  const offsetOf = (index: number) => directives[index]!.offset;
  return (offset) => {
    const actual = source.positionAt(offset, "utf-8");
    const directive = directives[lastAtMost(directives.length, offsetOf, offset)];
    if (!directive) return { file: source.name, ...actual };
    const from = source.positionAt(directive.offset, "utf-8");
    const column = actual.line === from.line ? directive.column + actual.column - from.column : actual.column;
    return {
      file: directive.file,
      offset,
      line: directive.line + actual.line - from.line,
      column: directive.column && column,
    };
  };
}
