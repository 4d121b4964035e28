// The rules that INI and Git's configuration files share.
import { rawContentOf, unclosed } from "../shared/quoted.js";
import { WHITESPACE } from "../shared/whitespace.js";

export const COMMENT_TEXT = /[;#](?:[ \t]*[^ \t\r\n])*/;

export const KEY = { kind: "Key", category: "property", push: "entry" } as const;
export const SECTION = { kind: "Section", category: "type", after: "[" } as const;
export const VALUE = { kind: "Value", category: "string" } as const;
export const STRING = { kind: "String", category: "string", value: rawContentOf } as const;
export const CONTINUATION = { kind: "Continuation", category: "string" } as const;

export const BLANKS = { ...WHITESPACE, match: /[ \t]+/ } as const;
/** Ends the mode that the line's first token has pushed. */
export const LINE_BREAK = { ...WHITESPACE, match: /[\r\n]+/, notAfter: "[", pop: true } as const;
/** The one line break after a backslash that continues a value. */
export const JOINING_BREAK = { ...WHITESPACE, match: /\r\n?|\n/ } as const;

/** The faults of a section line that has no name. */
export const NAMELESS_SECTIONS = {
  MissingSection: { ...SECTION, match: /(?=[\r\n])|$/, error: unclosed("[ needs a section name and a ]") },
  EarlyBracket: { match: "]", kind: "]", after: "[", error: "section name is empty" },
} as const;

export function keyless<const Delimiter extends string>(delimiter: Delimiter) {
  return {
    match: delimiter,
    kind: delimiter,
    error: `there is no key before ${delimiter}`,
    push: "entry",
  } as const;
}
