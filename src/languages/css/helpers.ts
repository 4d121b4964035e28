// What a parser wants to know of a token beyond its kind and value.
import type { Scanner, Token } from "../../index.js";
import { contentOf, delimitedContentOf } from "../shared/quoted.js";
import { nameOpening } from "./syntax.js";
import { addressSpan, dimensionValue, markedNameValue, numeralOf } from "./values.js";

// biome-ignore format: a table reads better in rows
const UNITS = ["em", "ex", "px", "cm", "mm", "in", "pt", "pc", "deg", "rad", "grad", "ms", "s", "hz", "khz"] as const;
const AT_KEYWORDS = ["charset", "font-face", "import", "media", "page"] as const;

/** A unit of CSS 2. */
export type KnownUnit = (typeof UNITS)[number];
/** An at-keyword of CSS 2, without its `@`. */
export type KnownAtKeyword = (typeof AT_KEYWORDS)[number];

/** Only ASCII letters have a case in CSS: the Kelvin sign is no `k`. */
function findCaseless<Word extends string>(words: readonly Word[], text: string): Word | undefined {
  const lower = /^[A-Za-z-]+$/.test(text) ? text.toLowerCase() : "";
  return words.find((word) => word === lower);
}

const ID_HASH = new RegExp(`^#(?:${nameOpening.source}|-?\\\\$)`, "u");

/** Whether a token is a `Hash` that can be an id selector: `#a1` is, and `#1a` is not. */
export function isIdHash({ kind, text }: Token): boolean {
  return kind === "Hash" && ID_HASH.test(text);
}

/** Whether a token is a `Number`, `Percentage` or `Dimension` written with neither point nor exponent. */
export function isInteger({ kind, text }: Token): boolean {
  const isNumeric = kind === "Number" || kind === "Percentage" || kind === "Dimension";
  return isNumeric && !/[.eE]/.test(numeralOf(text));
}

/** The unit of a `Dimension` in lower case, if it is one of CSS 2. */
export function knownUnit({ kind, text }: Token): KnownUnit | undefined {
  return kind === "Dimension" ? findCaseless(UNITS, dimensionValue(text).unit) : undefined;
}

/** The name of an `AtKeyword` in lower case, if it is one of CSS 2. */
export function knownAtKeyword({ kind, text }: Token): KnownAtKeyword | undefined {
  return kind === "AtKeyword" ? findCaseless(AT_KEYWORDS, markedNameValue(text)) : undefined;
}

/** A token's text without its quotes, comment marks, `#`, `@`, `(`, `url()`, `%` or known unit. Escapes stay. */
export function bareText(token: Token): string {
  const { kind, text } = token;
  switch (kind) {
    case "String":
    case "BadString":
      return contentOf(text);
    case "Comment":
      return delimitedContentOf(text, 2, "*/");
    case "Hash":
    case "AtKeyword":
      return text.slice(1);
    case "Function":
    case "Percentage":
      return text.slice(0, -1);
    case "Url":
      return text.slice(...addressSpan(text));
    default:
      return knownUnit(token) ? numeralOf(text) : text;
  }
}

/** An at-keyword stretched over its whole rule. `value` is the keyword's decoded name. */
export type AtRule = Pick<
  Token<"AtKeyword", string>,
  "kind" | "start" | "end" | "text" | "value" | "line" | "column"
>;

/**
 * Takes the rest of the rule whose at-keyword was the last token taken: through the first `;`, through the block
 * if one opens before that, or to the end of the input.
 */
export function scanAtRule(scanner: Scanner): AtRule {
  const keyword = scanner.last;
  if (keyword?.kind !== "AtKeyword")
    throw new RangeError(`scanAtRule must follow an AtKeyword, not ${keyword ?? "the start of the input"}`);
  let depth = 0;
  let token = scanner.next();
  for (; token.kind !== "EOF"; token = scanner.next()) {
    if (token.kind === "{") depth++;
    else if (depth === 0 ? token.kind === ";" : token.kind === "}" && --depth === 0) break;
  }
  const { start, line, column } = keyword;
  const { end } = token;
  const text = scanner.source.slice(start, end);
  return { kind: "AtKeyword", start, end, text, value: markedNameValue(keyword.text), line, column };
}
