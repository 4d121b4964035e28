// The `coding:` comment. It counts in the second line only if the first holds no code.
const DECLARATION = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/;

/** Python's names for encodings, and the labels that hosts know them by. Emacs adds endings such as `-unix`. */
const LABELS: readonly (readonly [name: RegExp, label: string])[] = [
  [/^(?:utf-?8(?:-.*)?|utf|u8|cp65001)$/, "utf-8"],
  [/^(?:(?:iso-)?latin-1(?:-.*)?|iso-8859-1-.*|latin|8859)$/, "latin1"],
  [/^latin-?9$/, "iso-8859-15"],
  [/^latin-([2-6])$/, "latin$1"],
  [/^iso-?8859-(\d+)$/, "iso-8859-$1"],
  [/^(?:windows-|cp)(874|125\d)$/, "windows-$1"],
  [/^(?:s(?:hift)?-?jis|cp932|ms-?kanji)$/, "shift_jis"],
  [/^(?:cp936|euc-?cn)$/, "gbk"],
  [/^(?:cp949|uhc)$/, "euc-kr"],
  [/^cp950$/, "big5"],
  [/^euc-?(jp|kr)$/, "euc-$1"],
  [/^iso-?2022-?jp$/, "iso-2022-jp"],
  [/^(koi8-[ru]|tis-620|us-ascii)$/, "$1"],
  [/^mac-?roman$/, "macintosh"],
  [/^mac-?cyrillic$/, "x-mac-cyrillic"],
];

export function encodingOf(head: string): string | undefined {
  const spelling = DECLARATION.exec(head)?.[1];
  if (spelling === undefined) return undefined;
  const name = spelling.toLowerCase().replaceAll("_", "-");
  const found = LABELS.find(([names]) => names.test(name));
  return found ? name.replace(...found) : spelling;
}
