/** What a `GScanner` recognises. In the sets and the pair, each character stands for the byte of its number. */
export interface GScannerConfig {
  /** The bytes to drop between tokens. */
  csetSkipCharacters: string;
  /** The bytes that start a word. */
  csetIdentifierFirst: string;
  /** The bytes that continue a word. */
  csetIdentifierNth: string;
  /** The byte that opens a single-line comment and the byte that closes it. Empty or null: none. */
  cpairCommentSingle: string | null;
  /** Whether case matters in symbols and in `NULL`. */
  caseSensitive: boolean;
  /** Whether comments in C's style are dropped. */
  skipCommentMulti: boolean;
  /** Whether comments of `cpairCommentSingle` are dropped. */
  skipCommentSingle: boolean;
  /** Whether comments in C's style are recognised. */
  scanCommentMulti: boolean;
  /** Whether words are recognised. */
  scanIdentifier: boolean;
  /** Whether a word may have just one byte. */
  scanIdentifier1char: boolean;
  /** Whether `NULL` is IDENTIFIER_NULL. */
  scanIdentifierNull: boolean;
  /** Whether words are looked up as symbols. */
  scanSymbols: boolean;
  /** Whether `0b` opens a binary number. */
  scanBinary: boolean;
  /** Whether `0` opens an octal number. */
  scanOctal: boolean;
  /** Whether numbers may have a point or an exponent. */
  scanFloat: boolean;
  /** Whether `0x` opens a hexadecimal number. */
  scanHex: boolean;
  /** Whether `$` opens a hexadecimal number. */
  scanHexDollar: boolean;
  /** Whether `'` opens a string, which has no escapes. */
  scanStringSq: boolean;
  /** Whether `"` opens a string. */
  scanStringDq: boolean;
  /** Whether BINARY, OCTAL and HEX become INT. */
  numbers2Int: boolean;
  /** Whether INT becomes FLOAT. */
  int2Float: boolean;
  /** Whether IDENTIFIER becomes STRING. */
  identifier2String: boolean;
  /** Whether a lone byte is its own token, and not CHAR. */
  char2Token: boolean;
  /** Whether a symbol's value becomes its token. */
  symbol2Token: boolean;
  /** Whether a word that the current scope lacks is looked up in scope 0. */
  scope0Fallback: boolean;
  /** Whether every integer is a bigint. */
  storeInt64: boolean;
}

/** GLib's defaults. The sets are written out as literals, which V8 compares fastest, since each token compares them. */
export const DEFAULT_CONFIG: GScannerConfig = {
  csetSkipCharacters: " \t\r\n",
  csetIdentifierFirst: "abcdefghijklmnopqrstuvwxyz_ABCDEFGHIJKLMNOPQRSTUVWXYZ",
  csetIdentifierNth:
    "abcdefghijklmnopqrstuvwxyz_ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789ßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞ",
  cpairCommentSingle: "#\n",
  caseSensitive: false,
  skipCommentMulti: true,
  skipCommentSingle: true,
  scanCommentMulti: true,
  scanIdentifier: true,
  scanIdentifier1char: false,
  scanIdentifierNull: false,
  scanSymbols: true,
  scanBinary: false,
  scanOctal: true,
  scanFloat: true,
  scanHex: true,
  scanHexDollar: false,
  scanStringSq: true,
  scanStringDq: true,
  numbers2Int: true,
  int2Float: false,
  identifier2String: false,
  char2Token: true,
  symbol2Token: false,
  scope0Fallback: false,
  storeInt64: false,
};
