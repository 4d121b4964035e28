export const WHITESPACE = { kind: "Whitespace", skip: true, category: "whitespace" } as const;

/** Skips U+FEFF at the start of the input. */
export const ByteOrderMark = { ...WHITESPACE, match: /^\ufeff/ } as const;

/** Where an inserted terminator goes: before a line feed, or at the end of the input. */
export const AT_LINE_END = /(?=\n)|$/;

/**
 * White space for a language that ends statements at line ends. After a token of a kind in `endsStatement`, white
 * space stops before a line feed, so that the rule for the inserted terminator can match there.
 */
export function whitespaceWithTerminators<const Kinds extends readonly string[]>(endsStatement: Kinds) {
  return {
    ByteOrderMark,
    Whitespace: { ...WHITESPACE, match: /[ \t\r\n]+/, notAfter: endsStatement },
    Blanks: { ...WHITESPACE, match: /[ \t\r]+/, after: endsStatement },
  } as const;
}

/** An inserted terminator is empty, and has the line feed that it stands for as its value. */
export const TERMINATOR = { value: (): string => "\n", category: "punctuation" } as const;
