/** Keywords that only a statement can start with. A line that does is never inside brackets. */
// biome-ignore format: a table reads better in rows
export const STATEMENT_KEYWORDS = [
  "assert", "break", "class", "continue", "def", "del", "elif", "except", "finally", "global", "import", "nonlocal",
  "pass", "raise", "return", "try", "while", "with",
] as const;

// biome-ignore format: a table reads better in rows
export const KEYWORDS = [
  ...STATEMENT_KEYWORDS,
  "False", "None", "True", "and", "as", "async", "await", "else", "for", "from", "if", "in", "is", "lambda", "not", "or",
  "yield",
] as const;

// biome-ignore format: a table reads better in rows
export const OPERATORS = [
  "+", "-", "*", "**", "/", "//", "%", "@", "<<", ">>", "&", "|", "^", "~",
  "+=", "-=", "*=", "**=", "/=", "//=", "%=", "@=", "<<=", ">>=", "&=", "|=", "^=",
  "<", ">", "<=", ">=", "==", "!=", "<>", "=", ":=", "->", "!", "...", ".", ",", ":", ";", ")", "]", "}",
] as const;
