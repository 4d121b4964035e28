import { C_ESCAPES, type Escape, Escapes, GO_NUMERIC_ESCAPES } from "../shared/escapes.js";

const BYTES_AND_CODE_POINTS = GO_NUMERIC_ESCAPES.map((form) => ({ ...form, allowsSurrogates: true }));
const CODE_POINTS = BYTES_AND_CODE_POINTS.filter(({ yields }) => yields === "code point");

/** Gives a message of their own to two mistakes for which "unknown escape" would be of little help. */
function explainMistake(text: string, index: number, allowsBytes: boolean): Escape | undefined {
  const character = text.charAt(index);
  if (/[\r\n]/.test(character)) return { end: index, value: "\\", fault: "an escape cannot end a line" };
  if (allowsBytes || !/[x0-7]/.test(character)) return undefined;
  const fault = "hex and octal escapes need a bytes literal, in single quotes; in a string write \\u";
  return { end: index + 1, value: `\\${character}`, fault };
}

function buildEscapes(quotes: string, hashes: string): Escapes {
  const allowsBytes = quotes.includes("'");
  return new Escapes({
    introducer: `\\${hashes}`,
    characters: {
      ...C_ESCAPES,
      "/": "/",
      ...Object.fromEntries(Array.from(quotes, (quote) => [quote, quote])),
    },
    numeric: allowsBytes ? BYTES_AND_CODE_POINTS : CODE_POINTS,
    special: (text, index) => explainMistake(text, index, allowsBytes),
  });
}

const WITHOUT_HASHES = new Map(['"', "'", `"'`].map((quotes) => [quotes, buildEscapes(quotes, "")]));

/** The escapes of literals with these quotes and so many `#` around them. */
export function escapesOf(quotes: string, hashes: string): Escapes {
  return WITHOUT_HASHES.get(quotes + hashes) ?? buildEscapes(quotes, hashes);
}
