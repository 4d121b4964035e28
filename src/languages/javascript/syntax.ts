// The spellings of ECMAScript's lexical grammar.
import { pattern } from "../../index.js";

// biome-ignore format: a table reads better in rows
export const KEYWORDS = [
  "await", "break", "case", "catch", "class", "const", "continue", "debugger", "default", "delete", "do", "else", "enum",
  "export", "extends", "false", "finally", "for", "function", "if", "import", "in", "instanceof", "new", "null", "return",
  "super", "switch", "this", "throw", "true", "try", "typeof", "var", "void", "while", "with", "yield",
  "implements", "interface", "let", "package", "private", "protected", "public", "static",
] as const;

/** The punctuators that need no rule, or none in some contexts. */
// biome-ignore format: a table reads better in rows
export const PLAIN_PUNCTUATORS = [
  "[", "]", ",", "...", "=>", "@", "~", "!", "++", "--",
  "<", ">", "<=", ">=", "==", "!=", "===", "!==",
  "+", "-", "*", "%", "**", "<<", ">>", ">>>", "&", "|", "^", "&&", "||", "??",
  "=", "+=", "-=", "*=", "%=", "**=", "<<=", ">>=", ">>>=", "&=", "|=", "^=", "&&=", "||=", "??=",
] as const;

export const LINE_BREAK = /[\n\r\u2028\u2029]/;
export const BLANK = /[^\S\n\r\u2028\u2029]/;
export const BLOCK_COMMENT = /\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\//;
/** What a block comment holds on its first line, short of its closer. */
const COMMENT_OPENING = /\/\*(?:\**[^*/\n\r\u2028\u2029]|\/)*/;
export const COMMENT_TO_LINE_BREAK = pattern`${COMMENT_OPENING}\**${LINE_BREAK}`;
/** A blank or a comment that stays on its line. */
export const INLINE_TRIVIA = pattern`${BLANK}|${COMMENT_OPENING}\*+\/`;
export const TRIVIA = pattern`\s|${BLOCK_COMMENT}|\/\/.*${LINE_BREAK}`;

export const NAME_START = /[\p{ID_Start}$_]/u;
export const NAME_PART = /[\p{ID_Continue}$\u200c\u200d]/u;
export const NAME = pattern`${NAME_START}${NAME_PART}*`;
const NAME_ESCAPE = /\\(?:u\{[\da-fA-F]*\}?|u)?/;
/** A name that may hold escapes, faulty ones included. */
export const ESCAPED_NAME = pattern`(?:${NAME_START}|${NAME_ESCAPE})(?:${NAME_PART}|${NAME_ESCAPE})*`;
/** In valid code, a character of a name. It serves in lookahead, since each use of a Unicode property slows loading. */
export const WORD_PART = /[^\s\0-#%-/:-@[\]^`{-\x7f]/;

const DIGITS = /\d+(?:_\d+)*/;
const INTEGER = /0|[1-9]\d*(?:_\d+)*/;
const PREFIXED = /0[xX][\da-fA-F]+(?:_[\da-fA-F]+)*|0[oO][0-7]+(?:_[0-7]+)*|0[bB][01]+(?:_[01]+)*/;
const LEGACY_OCTAL = /0[0-7]+(?!\d)/;
const LEGACY_DECIMAL = /0[0-7]*[89]\d*/;
const DECIMAL = pattern`(?:(?:${LEGACY_DECIMAL}|${INTEGER})(?:\.${DIGITS}?)?|\.${DIGITS})(?:[eE][+-]?${DIGITS})?`;
export const NUMBER = pattern`${PREFIXED}n?|${INTEGER}n|${LEGACY_OCTAL}|${DECIMAL}`;
/** A number with the digits, letters and separators that touch it. */
export const NUMBER_EXTENT = pattern`(?:${PREFIXED}|${LEGACY_OCTAL}|${DECIMAL})${NAME_PART}+`;

/** All escapes but `\u{…}`, whose range a hook checks. */
const SURE_ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|\r\n|[^xu])/;
export const STRING = pattern`"(?:[^"\\\n\r]|${SURE_ESCAPE})*"|'(?:[^'\\\n\r]|${SURE_ESCAPE})*'`;
export const STRING_EXTENT = /"(?:[^"\\\n\r]|\\\r\n|\\[\s\S])*["\\]?|'(?:[^'\\\n\r]|\\\r\n|\\[\s\S])*['\\]?/;

export const TEMPLATE_TEXT = /(?:[^`\\$]|\\[\s\S]|\$(?!\{))*/;
export const TEMPLATE_LINE = /(?:[^`\\$\n\r]|\\.|\$(?!\{))*\\?/;

const CLASS_OPENING = /\[(?:[^\]\\\n\r\u2028\u2029]|\\.)*/;
const REGEX_BODY = pattern`(?:[^/[\\\n\r\u2028\u2029]|\\.|${CLASS_OPENING}\])*`;
export const REGEX = pattern`\/(?![*/])${REGEX_BODY}\/${NAME_PART}*`;
/** A regex without flags that is run at once. As a division it would be a syntax error. */
export const REGEX_CALL = pattern`\/(?![\s*/>])${REGEX_BODY}\/\.(?:test|exec)\(`;
export const UNCLOSED_REGEX = pattern`\/(?![*/])${REGEX_BODY}${CLASS_OPENING}?\\?`;
