// The scanner itself uses the enums, which the bundler writes in as numbers. The constants carry C's names.

/** The token numbers by name. Besides these, each byte from 1 to 255 is a token. */
export enum GTokenType {
  EOF = 0,
  LEFT_PAREN = 40,
  RIGHT_PAREN = 41,
  LEFT_CURLY = 123,
  RIGHT_CURLY = 125,
  LEFT_BRACE = 91,
  RIGHT_BRACE = 93,
  EQUAL_SIGN = 61,
  COMMA = 44,
  NONE = 256,
  ERROR = 257,
  CHAR = 258,
  BINARY = 259,
  OCTAL = 260,
  INT = 261,
  HEX = 262,
  FLOAT = 263,
  STRING = 264,
  SYMBOL = 265,
  IDENTIFIER = 266,
  IDENTIFIER_NULL = 267,
  COMMENT_SINGLE = 268,
  COMMENT_MULTI = 269,
  LAST = 270,
}

/** The values of an ERROR token by name. */
export enum GErrorType {
  UNKNOWN = 0,
  UNEXP_EOF = 1,
  UNEXP_EOF_IN_STRING = 2,
  UNEXP_EOF_IN_COMMENT = 3,
  NON_DIGIT_IN_CONST = 4,
  DIGIT_RADIX = 5,
  FLOAT_RADIX = 6,
  FLOAT_MALFORMED = 7,
}

/** The end of the input, or a NUL byte. */
export const G_TOKEN_EOF = 0;
/** `(` */
export const G_TOKEN_LEFT_PAREN = 40;
/** `)` */
export const G_TOKEN_RIGHT_PAREN = 41;
/** `{` */
export const G_TOKEN_LEFT_CURLY = 123;
/** `}` */
export const G_TOKEN_RIGHT_CURLY = 125;
/** `[` */
export const G_TOKEN_LEFT_BRACE = 91;
/** `]` */
export const G_TOKEN_RIGHT_BRACE = 93;
/** `=` */
export const G_TOKEN_EQUAL_SIGN = 61;
/** `,` */
export const G_TOKEN_COMMA = 44;
/** No token yet. */
export const G_TOKEN_NONE = 256;
/** Malformed input. The value is a `G_ERR_…` code. */
export const G_TOKEN_ERROR = 257;
/** Any other byte while `char2Token` is off. The value is the byte. */
export const G_TOKEN_CHAR = 258;
/** `0b101`, while `numbers2Int` is off. */
export const G_TOKEN_BINARY = 259;
/** `017`, while `numbers2Int` is off. */
export const G_TOKEN_OCTAL = 260;
/** `42` */
export const G_TOKEN_INT = 261;
/** `0x1f` or `$1f`, while `numbers2Int` is off. */
export const G_TOKEN_HEX = 262;
/** `1.5`, `.5`, `1e3` */
export const G_TOKEN_FLOAT = 263;
/** `"a\n"` or `'a'`. The value is the decoded content. */
export const G_TOKEN_STRING = 264;
/** A word that is bound in the scope. The value is the symbol's. */
export const G_TOKEN_SYMBOL = 265;
/** Any other word. The value is its spelling. */
export const G_TOKEN_IDENTIFIER = 266;
/** `NULL`, with `scanIdentifierNull`. */
export const G_TOKEN_IDENTIFIER_NULL = 267;
/** A comment of `cpairCommentSingle`. The value is the text inside. */
export const G_TOKEN_COMMENT_SINGLE = 268;
/** A comment in C's style. The value is the text inside. */
export const G_TOKEN_COMMENT_MULTI = 269;
/** Never scanned. Number your symbols above it. */
export const G_TOKEN_LAST = 270;

/** Never scanned. */
export const G_ERR_UNKNOWN = 0;
/** `0x` or `0b` at the end of the input. */
export const G_ERR_UNEXP_EOF = 1;
/** A string that is not closed. */
export const G_ERR_UNEXP_EOF_IN_STRING = 2;
/** A comment that is not closed. */
export const G_ERR_UNEXP_EOF_IN_COMMENT = 3;
/** `12a`, `1e` */
export const G_ERR_NON_DIGIT_IN_CONST = 4;
/** `09`, `0x1g` */
export const G_ERR_DIGIT_RADIX = 5;
/** `0x1.` */
export const G_ERR_FLOAT_RADIX = 6;
/** `1.2.` */
export const G_ERR_FLOAT_MALFORMED = 7;

const bytesBetween = (first: number, last: number): string =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

/** The ASCII capitals. */
export const G_CSET_A_2_Z = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The small ASCII letters. */
export const G_CSET_a_2_z = "abcdefghijklmnopqrstuvwxyz";
/** The decimal digits. */
export const G_CSET_DIGITS = "0123456789";
/** The bytes of Latin-1's capitals. */
export const G_CSET_LATINC: string = bytesBetween(0xc0, 0xd6) + bytesBetween(0xd8, 0xde);
/** The bytes of Latin-1's small letters. */
export const G_CSET_LATINS: string = bytesBetween(0xdf, 0xf6) + bytesBetween(0xf8, 0xff);
/** The bytes above 7F. Add them to the identifier sets to scan words in UTF-8. */
export const G_CSET_NON_ASCII: string = bytesBetween(0x80, 0xff);
