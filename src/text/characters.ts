// Makes users' text safe to show, and names the characters that people cannot tell apart.

/** Like the lists below, this gives each character's code in four digits, and then its name. */
const NAMES =
  "0000 null, 0009 tab, 000A line feed, 000B vertical tab, 000C form feed, 000D carriage return, " +
  "001B escape, 0020 space, 007F delete, 0085 next line, 00A0 no-break space, 00AD soft hyphen, " +
  "2002 en space, 2003 em space, 2007 figure space, 2009 thin space, 200B zero-width space, " +
  "200C zero-width non-joiner, 200D zero-width joiner, 200E left-to-right mark, 200F right-to-left mark, " +
  "2028 line separator, 2029 paragraph separator, 202D left-to-right override, " +
  "202E right-to-left override, 202F narrow no-break space, 2060 word joiner, 3000 ideographic space, " +
  "FEFF byte order mark, FFFD replacement character";

/** For some ASCII texts, the characters that resemble them. */
const LOOK_ALIKES: Record<string, string> = {
  "'": "2018 left curly single quote, 2019 right curly single quote, 00B4 acute accent, 2032 prime",
  '"': "201C left curly double quote, 201D right curly double quote, 201E low curly double quote, 2033 double prime",
  "-": "2010 hyphen, 2011 non-breaking hyphen, 2013 en dash, 2014 em dash, 2212 minus sign",
  "*": "00D7 multiplication sign, 2217 asterisk operator",
  "/": "2044 fraction slash, 2215 division slash",
  "...": "2026 ellipsis",
  ";": "037E Greek question mark",
  ",": "3001 ideographic comma",
  ".": "3002 ideographic full stop",
};

/** By code, each character's name and the ASCII text that it resembles, if any. It is filled on first use. */
const known: Record<number, [name: string, twin: string]> = {};

function learnNames(): void {
  for (const [twin, list] of Object.entries({ "": NAMES, ...LOOK_ALIKES }))
    for (const entry of list.split(", ")) known[parseInt(entry, 16)] = [entry.slice(5), twin];
}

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
  if (!known[0]) learnNames();
  const code = `U+${hex(codePoint, 4)}`;
  const isFullWidth = codePoint > 0xff00 && codePoint < 0xff5f;
  const [name, twin] = isFullWidth
    ? ["full-width form", String.fromCharCode(codePoint - 0xfee0)]
    : (known[codePoint] ?? []);
  if (twin && (isFullWidth || character.length === 1))
    return `"${character}" (${code}, ${name}, not ${quoteText(twin)})`;
  if (name && !twin) return `${code} (${name})`;
  if (/\s/.test(character)) return `${code} (a special space)`;
  return escapeControls(character) === character
    ? `"${character}" (${code})`
    : `${code} (an invisible character)`;
}
