// Damages texts and bytes in the ways that upset lexers.

// biome-ignore format: a table reads better in rows
const TROUBLE = [
  '"', "'", "`", "\\", "\n", "\r", "\r\n", " ", "\t", "\0", "\ufeff", "\xa0", "\u2028", "é", "😀", "\ud83d", "\ude00", "\x7f",
  "/*", "*/", "//", "--", "#", "$", "$$", "${", "\\(", "(", ")", "[", "[=[", "]", "{", "}", "@", ".", "0x", "1e", "_", '"""', "\\u",
  "/", "<", ">", "</", "/>", "=>", "?", ":", ";", "=", 'f"', "{{", "}}", "\\\n", "\n  ", "\f",
];

export function mutateText(random, text, others) {
  const longest = [20, 200, 200, 6000][random(4)];
  const from = random(Math.max(1, text.length - longest));
  let mutant = text.slice(from, from + longest);
  for (let count = random(8); count > 0; count--) {
    const start = random(mutant.length + 1);
    const other = others[random(others.length)];
    const at = random(other.length + 1);
    const inserted = [
      () => "",
      () => TROUBLE[random(TROUBLE.length)],
      () => TROUBLE[random(TROUBLE.length)].repeat(random(150)),
      () => other.slice(at, at + random(30)),
      () => mutant.slice(start, start + 1 + random(4)).repeat(random(100)),
    ][random(5)]();
    mutant = mutant.slice(0, start) + inserted + mutant.slice(start + random(3));
  }
  return mutant;
}

export function mutateBytes(random, text) {
  const saved = random(3) === 0 ? `\ufeff${text}` : text;
  const bytes = Buffer.from(saved, ["utf8", "utf8", "latin1", "utf16le"][random(4)]);
  for (let count = random(4); count > 0 && bytes.length > 0; count--)
    bytes[random(bytes.length)] = random(256);
  return bytes.subarray(0, bytes.length - random(2));
}
