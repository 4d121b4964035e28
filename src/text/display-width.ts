let patterns: { zero: RegExp; wide: RegExp } | undefined;

// East Asian wide and full-width blocks, which no RegExp property describes.
const WIDE_BLOCKS =
  "\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\u4dbf\\u4e00-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff" +
  "\\ufe10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{20000}-\\u{3fffd}";

/** How many terminal cells printable text takes. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  patterns ??= {
    zero: new RegExp(
      `[${["Mn", "Me", "Emoji_Modifier"].map((name) => `\\p{${name}}`).join("")}\\u1160-\\u11ff]`,
      "u",
    ),
    wide: new RegExp(`[${WIDE_BLOCKS}\\p{Emoji_Presentation}]`, "u"),
  };
  let width = 0;
  for (const character of text) {
    const isFlagHalf = character >= "\u{1f1e6}" && character <= "\u{1f1ff}";
    if (!patterns.zero.test(character)) width += !isFlagHalf && patterns.wide.test(character) ? 2 : 1;
  }
  return width;
}
