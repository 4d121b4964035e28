// Makes users' text safe to show, and names the characters that people cannot tell apart.

const NAMES: Record<number, string> = {
  0: "null",
  9: "tab",
  10: "line feed",
  11: "vertical tab",
  12: "form feed",
  13: "carriage return",
  27: "escape",
  32: "space",
  127: "delete",
  133: "next line",
  160: "no-break space",
  173: "soft hyphen",
  8194: "en space",
  8195: "em space",
  8199: "figure space",
  8201: "thin space",
  8203: "zero-width space",
  8204: "zero-width non-joiner",
  8205: "zero-width joiner",
  8206: "left-to-right mark",
  8207: "right-to-left mark",
  8232: "line separator",
  8233: "paragraph separator",
  8237: "left-to-right override",
  8238: "right-to-left override",
  8239: "narrow no-break space",
  8288: "word joiner",
  12288: "ideographic space",
  65279: "byte order mark",
  65533: "replacement character",
};

/** Each with its name and the ASCII character that it resembles. */
const LOOK_ALIKES: Record<string, [string, string]> = {
  "\u2018": ["left curly single quote", "'"],
  "\u2019": ["right curly single quote", "'"],
  "\u201c": ["left curly double quote", '"'],
  "\u201d": ["right curly double quote", '"'],
  "\u201e": ["low curly double quote", '"'],
  "\u00b4": ["acute accent", "'"],
  "\u2032": ["prime", "'"],
  "\u2033": ["double prime", '"'],
  "\u2010": ["hyphen", "-"],
  "\u2011": ["non-breaking hyphen", "-"],
  "\u2013": ["en dash", "-"],
  "\u2014": ["em dash", "-"],
  "\u2212": ["minus sign", "-"],
  "\u00d7": ["multiplication sign", "*"],
  "\u2217": ["asterisk operator", "*"],
  "\u2044": ["fraction slash", "/"],
  "\u2215": ["division slash", "/"],
  "\u2026": ["ellipsis", "..."],
  "\u037e": ["Greek question mark", ";"],
  "\u3001": ["ideographic comma", ","],
  "\u3002": ["ideographic full stop", "."],
};

const hex = (codePoint: number, digits: number): string =>
  codePoint.toString(16).toUpperCase().padStart(digits, "0");

let unprintable: RegExp | undefined;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Replaces controls, invisible formatting characters and lone surrogates. */
export function replaceControls(text: string, replacementOf: (character: string) => string): string {
  if (/^[ -~]*$/.test(text)) return text;
  // Built on first use: a Unicode property costs time at start-up even in a literal that never runs.
  unprintable ??= new RegExp(
    `[${["Cc", "Cf", "Cs", "Zl", "Zp"].map((name) => `\\p{${name}}`).join("")}]`,
    "gu",
  );
  return text.replace(unprintable, replacementOf);
}

function escapeOf(character: string): string {
  const codePoint = character.codePointAt(0)!;
  return (
    SHORT_ESCAPES[character] ?? (codePoint < 0x100 ? `\\x${hex(codePoint, 2)}` : `\\u{${hex(codePoint, 4)}}`)
  );
}

/** Writes those characters as escapes, so that a terminal shows them. */
export const escapeControls = (text: string): string => replaceControls(text, escapeOf);

const QUOTED_LENGTH = 40;

/** Text in quotes for a message: escaped, and cut short if it is long. */
export function quoteText(text: string): string {
  const shown =
    text.length > QUOTED_LENGTH
      ? `${text.slice(0, QUOTED_LENGTH).replace(/[\ud800-\udbff]$/, "")}\u2026`
      : text;
  return shown.includes('"') && !shown.includes("'")
    ? `'${escapeControls(shown)}'`
    : `"${escapeControls(shown)}"`;
}

/**
 * One character for a message, such as `"#"` or `U+00A0 (no-break space)`. One that looks like an ASCII character is
 * shown with its code, its name and that character: `(U+2013, en dash, not "-")`.
 */
export function describeCharacter(character: string): string {
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint > 32 && codePoint < 127) return quoteText(character);
  const code = `U+${hex(codePoint, 4)}`;
  const isFullWidth = codePoint > 0xff00 && codePoint < 0xff5f;
  const [name, twin] = isFullWidth
    ? ["full-width form", String.fromCharCode(codePoint - 0xfee0)]
    : (LOOK_ALIKES[character] ?? []);
  if (twin) return `"${character}" (${code}, ${name}, not ${quoteText(twin)})`;
  if (NAMES[codePoint]) return `${code} (${NAMES[codePoint]})`;
  if (/\s/.test(character)) return `${code} (a special space)`;
  return escapeControls(character) === character
    ? `"${character}" (${code})`
    : `${code} (an invisible character)`;
}
