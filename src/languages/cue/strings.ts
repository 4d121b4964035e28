// The rules for literals. A piece that opens an interpolation enters a mode, with the literal as its data.
import { type EndToken, type HookCursor, pattern, type Scanner, type Token } from "../../index.js";
import { FORBIDDEN, STRING } from "../shared/go-style.js";
import { reportForbidden } from "../shared/quoted.js";
import { type Literal, PLAIN_BYTES, PLAIN_STRING, readLiteral, readPiece } from "./literals.js";
import { pieceValue, stringValue } from "./values.js";

const PIECE = { value: pieceValue, category: "string" } as const;

/** The literal that the mode `plainInterpolation` stands for, since a rule without a hook cannot give a mode data. */
const PLAIN_LITERAL: Literal = { quote: '"', hashes: "", isMultiline: false };
const plainContent = /[^"\\\n\0\ufeff]*/;

/** The rules for whole literals and first pieces. Where the parser resumes, interpolations are read in `main`. */
export function stringRules(resumesByItself: boolean) {
  const innerMode = resumesByItself ? "interpolation" : "main";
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
    PlainStart: {
      ...PIECE,
      kind: "InterpolationStart",
      match: pattern`"${plainContent}\\\(`,
      push: "plainInterpolation",
      ...(resumesByItself ? {} : { after: [] }),
    },
  } as const;
}

/** Starts after a `)`. It goes on with the literal, unless the mode was entered by a plain `(`, and so has no data. */
function scanAfterParenthesis(cursor: HookCursor): void {
  const literal = cursor.mode === "plainInterpolation" ? PLAIN_LITERAL : (cursor.data as Literal | undefined);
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

const RESUME_MODE = {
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

export const STRING_MODES = {
  interpolation: {
    manual: true,
    rules: { "(": { match: "(", push: "interpolation" } },
    include: ["resume", "main"],
  },
  plainInterpolation: {
    rules: {
      PlainMiddle: { ...PIECE, kind: "InterpolationMiddle", match: pattern`\)${plainContent}\\\(` },
      PlainEnd: { ...PIECE, kind: "InterpolationEnd", match: pattern`\)${plainContent}"`, pop: true },
    },
    include: "interpolation",
  },
  resume: RESUME_MODE,
} as const;

/**
 * For a lexer made with `resumeInterpolations: false`. Call it after taking the `)` that ends an interpolation:
 * it scans that `)` again, as the start of the literal's next piece, and returns the piece.
 */
export function resumeInterpolation<T extends Token>(
  scanner: Pick<Scanner<T, "resume">, "last" | "rescan">,
): T | EndToken {
  if (scanner.last?.kind !== ")")
    throw new RangeError('resumeInterpolation must follow the ")" that ends an interpolation');
  return scanner.rescan("resume");
}
