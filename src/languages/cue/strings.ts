// The rules for literals. A piece that opens an interpolation enters a mode, with the literal as its data.
import type { HookCursor, Scanner, Token } from "../../index.js";
import { FORBIDDEN, STRING } from "../shared/go-style.js";
import { reportForbidden } from "../shared/quoted.js";
import { type Literal, PLAIN_BYTES, PLAIN_STRING, readLiteral, readPiece } from "./literals.js";
import { pieceValue, stringValue } from "./values.js";

const PIECE = { value: pieceValue, category: "string" } as const;

/** Literals whose interpolations are read in `innerMode`. */
export function stringRules(innerMode: string) {
  function scanLiteral(cursor: HookCursor): void {
    cursor.moveTo(cursor.start);
    const ending = readLiteral(cursor);
    reportForbidden(cursor, FORBIDDEN, "string");
    if (typeof ending === "string") {
      cursor.kind = "String";
    } else {
      cursor.push(innerMode, ending);
    }
  }
  return {
    String: { ...STRING, match: [PLAIN_STRING, PLAIN_BYTES], value: stringValue },
    InterpolationStart: { ...PIECE, match: /#*(?:"""|'''|["'])/, scan: scanLiteral },
  } as const;
}

/** Starts behind a `)`. It goes on with the literal, unless the mode was entered by a plain `(`, and so has no data. */
function scanAfterParenthesis(cursor: HookCursor): void {
  const literal = cursor.data as Literal | undefined;
  if (!literal) {
    cursor.kind = ")";
    return cursor.pop();
  }
  const ending = readPiece(cursor, literal);
  reportForbidden(cursor, FORBIDDEN, "string");
  if (typeof ending === "string") {
    cursor.kind = "InterpolationEnd";
    cursor.pop();
  } else {
    cursor.kind = literal.isMultiline ? "MultilineMiddle" : "InterpolationMiddle";
    cursor.setMode(cursor.mode, ending);
  }
}

export const RESUME_MODE = {
  manual: true,
  rules: {
    InterpolationEnd: { ...PIECE, match: ")", kinds: ["InterpolationMiddle"], scan: scanAfterParenthesis },
    // A middle piece need not show that its literal is multi-line, so the hook picks this rule for all that are.
    MultilineMiddle: {
      ...PIECE,
      kind: "InterpolationMiddle",
      match: ")",
      followedBy: "\n",
      scan: scanAfterParenthesis,
      value: (): undefined => undefined,
    },
  },
} as const;

/**
 * For a lexer made with `resumeInterpolations: false`. Call it after taking the `)` that ends an interpolation:
 * it scans that `)` again, as the start of the literal's next piece, and returns the piece.
 */
export function resumeInterpolation<T extends Token>(
  scanner: Pick<Scanner<T, "resume">, "last" | "rescan">,
): ReturnType<Scanner<T>["rescan"]> {
  if (scanner.last?.kind !== ")")
    throw new RangeError('resumeInterpolation must follow the ")" that ends an interpolation');
  return scanner.rescan("resume");
}
