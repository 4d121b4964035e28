import { Mode, Token } from "./kinds.js";

/** The end of the input, as a token and as a character. */
export const EOF: number = Token.EOF;
/** `x`, `größe`, `_1` */
export const Ident: number = Token.Ident;
/** `42`, `0x_ff`, and broken ones such as `09` */
export const Int: number = Token.Int;
/** `1.`, `.5`, `0x1p-2`, and broken ones such as `1e` */
export const Float: number = Token.Float;
/** `'a'`, `'\n'`, and broken ones such as `'ab'` */
export const Char: number = Token.Char;
/** `"a\n"`, closed or not. Importing it by name hides the global `String`: rename it, or import the namespace. */
const StringToken: number = Token.String;
/** A string in backticks, closed or not. */
export const RawString: number = Token.RawString;
/** A comment of either form, while `SkipComments` is off. */
export const Comment: number = Token.Comment;

export { StringToken as String };

/** Recognise identifiers. */
export const ScanIdents: number = Mode.Idents;
/** Recognise integers. */
export const ScanInts: number = Mode.Ints;
/** Recognise floats, and integers too. */
export const ScanFloats: number = Mode.Floats;
/** Recognise character literals. */
export const ScanChars: number = Mode.Chars;
/** Recognise strings in double quotes. */
export const ScanStrings: number = Mode.Strings;
/** Recognise strings in backticks. */
export const ScanRawStrings: number = Mode.RawStrings;
/** Recognise comments. */
export const ScanComments: number = Mode.Comments;
/** Pass over the comments that `ScanComments` recognises. */
export const SkipComments: number = Mode.SkipComments;
/** The default mode: Go's literals and identifiers, without its comments. */
export const GoTokens: number =
  ScanIdents | ScanFloats | ScanChars | ScanStrings | ScanRawStrings | ScanComments | SkipComments;

/** The default white space: tab, LF, CR and space. */
export const GoWhitespace: string = "\t\n\r ";
