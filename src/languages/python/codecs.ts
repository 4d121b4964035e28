// Python's encodings in terms of the WHATWG's. Several share a name with one of those, and not all of its characters.

/** A WHATWG label, alone or with a function that turns its text into that of Python's encoding. */
export type Codec = string | { readonly label: string; readonly amend: (text: string) => string };

/** The encoding of `label`, with each character of `from` replaced by the one at its place in `to`. */
const replacing = (label: string, from: string, to: string): Codec => ({
  label,
  amend: (text) => text.replace(new RegExp(`[${from}]`, "g"), (character) => to[from.indexOf(character)]!),
});

/** ASCII, and a character or none for each other byte. `x-user-defined` keeps such a byte in the low half of a unit. */
const singleByte = (characterOf: (byte: number) => string | undefined): Codec => ({
  label: "x-user-defined",
  amend: (text) => text.replace(/[^\0-\x7f]/g, (unit) => characterOf(unit.charCodeAt(0) & 0xff) ?? "\ufffd"),
});

const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";
const CP850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0";

const latin1 = (byte: number) => String.fromCharCode(byte);
const latin5 = (byte: number) => "ĞİŞğış"["ÐÝÞðýþ".indexOf(latin1(byte))] ?? latin1(byte);

function thai(byte: number): string | undefined {
  if (byte <= 0xa0) return latin1(byte);
  return byte <= 0xda || (byte >= 0xdf && byte <= 0xfb) ? String.fromCharCode(byte + 0xd60) : undefined;
}

const jis = (label: string) =>
  replacing(label, "\uff5e\u2225\uff0d\uffe0\uffe1\uffe2", "\u301c\u2016\u2212\xa2\xa3\xac");

const big5 = () =>
  replacing(
    "big5",
    "\u2027\ufe51\xaf\uff5e\u2295\u2299\u2215\ufe68\uffe5\uffe0\uffe1",
    "\u2022\uff64\u203e\u223c\u2641\u2609\uff0f\uff3c\xa5\xa2\xa3",
  );

/** The names of each encoding, in lower case and with only their letters and digits. The first match counts. */
const codecs = (): [names: RegExp, codec: Codec][] => [
  [/^(?:utf|u8|utf8(?:ucs[24])?|cp65001)$/, "utf-8"],
  [
    /^(?:(?:us|cs)?ascii|us|646|(?:cp|ibm)367|ansix3419(?:68|86)|iso646(?:us|irv1991)|isoir6)$/,
    singleByte(() => undefined),
  ],
  [
    /^(?:latin1?|l1|csisolatin1|(?:iso)?8859|iso88591(?:1987)?|(?:cp|ibm)819|isoir100|charmap)$/,
    singleByte(latin1),
  ],
  [/^(?:(?:l|latin|csisolatin)5|iso88599(?:1989)?|isoir148)$/, singleByte(latin5)],
  [/^(?:thai|iso885911(?:2001)?|tis620\d*|isoir166)$/, singleByte(thai)],
  [/^(?:(?:cp|ibm)?437|cspc8codepage437)$/, singleByte((byte) => CP437[byte - 0x80])],
  [/^(?:(?:cp|ibm)?850|cspc850multilingual)$/, singleByte((byte) => CP850[byte - 0x80])],
  [/^(?:cp|ibm|csibm)?858$/, singleByte((byte) => (byte === 0xd5 ? "€" : CP850[byte - 0x80]))],
  [/^(?:l|latin)([2346])$/, "latin$1"],
  [/^(?:l|latin)7$/, "iso-8859-13"],
  [/^(?:l|latin)8$/, "iso-8859-14"],
  [/^(?:l|latin)9$/, "iso-8859-15"],
  [/^(?:l|latin)10$/, "iso-8859-16"],
  [/^iso8859(\d\d?)(?:\d{4})?$/, "iso-8859-$1"],
  [/^(?:windows|cp)?(874|125\d)$/, "windows-$1"],
  [/^koi8r$/, "koi8-r"],
  [/^koi8u$/, replacing("koi8-u", "ўЎ", "╝╬")],
  [/^macroman$/, "macintosh"],
  [/^maccyrillic$/, "x-mac-cyrillic"],
  [/^(?:(?:cs)?shiftjis|sjis|xmacjapanese)$/, jis("shift_jis")],
  [/^(?:(?:cp|ms)?932|mskanji|windows31j)$/, "shift_jis"],
  [/^(?:eucjp|ujis)$/, jis("euc-jp")],
  [/^(?:cs)?iso2022jp$/, jis("iso-2022-jp")],
  [
    /^(?:gb2312(?:80|1980)?|euc(?:gb2312)?cn|chinese|csiso58gb231280|isoir58)$/,
    replacing("gbk", "\xb7\u2014", "\u30fb\u2015"),
  ],
  [/^(?:cp|ms)?936$/, "gbk"],
  [/^(?:euckr|(?:cp|ms)?949|uhc|ksx1001|ksc5601(?:1987)?)$/, "euc-kr"],
  [/^(?:(?:cs)?big5|big5tw|(?:big5)?hkscs)$/, big5()],
  [/^(?:cp|ms)?950$/, replacing("big5", "\uffed", "\u2593")],
];

export function codecOf(name: string): Codec | undefined {
  const key = name.toLowerCase().replace(/[^a-z\d]/g, "");
  const [names, codec] = codecs().find(([names]) => names.test(key)) ?? [];
  return typeof codec === "string" ? key.replace(names!, codec) : codec;
}
