export const WHITESPACE = { kind: "Whitespace", skip: true, category: "whitespace" } as const;

/** Skips U+FEFF at the start of the input. */
export const ByteOrderMark = { ...WHITESPACE, match: /^\ufeff/ } as const;

/** Where an inserted terminator goes: before a line feed, or at the end of the input. */
export const AT_LINE_END = /(?=\n)|$/;

/**
 * White space for a language that ends statements at line ends. While a terminator is due, after one of the `due`
 * kinds, white space stops short of a line feed, so that the terminator's rule gets its turn.
 */
export function whitespaceWithTerminators<const Due extends readonly string[]>(due: Due) {
  return {
    ByteOrderMark,
    Whitespace: { ...WHITESPACE, match: /[ \t\r\n]+/, notAfter: due },
    Blanks: { ...WHITESPACE, match: /[ \t\r]+/, after: due },
  } as const;
}

/** An inserted terminator is empty, and has the line feed that it stands for as its value. */
export const TERMINATOR = { value: (): string => "\n", category: "punctuation" } as const;
