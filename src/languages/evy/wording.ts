// Evy's tokens and kinds as its parser uses them and names them in messages.
import type { Token } from "../../index.js";

const KIND_WORDS = new Map([
  ["EOF", "end of input"],
  ["Newline", "end of line"],
  ["Whitespace", '" "'],
  ["Identifier", "identifier"],
  ["Number", "number"],
  ["String", "string"],
  ["Comment", "comment"],
  ["Error", "illegal character"],
]);

const KINDS_WITH_LITERAL = ["Identifier", "Number", "Comment", "String"];

/** A keyword as an `Identifier` at the same place, for map keys and field names. Any other token is returned as it is. */
export function asIdentifier<T extends Token>(token: T): T | Token<"Identifier", string> {
  return token.category === "keyword" ? token.withKind("Identifier") : token;
}

/** A string's decoded content; the text of an identifier, a number, a comment or an `Error`; otherwise `""`. */
export function literalOf({ kind, value }: Token): string {
  if (kind !== "Error" && !KINDS_WITH_LITERAL.includes(kind)) return "";
  return value instanceof Uint8Array
    ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(value)
    : String(value);
}

/** A kind for a message: `end of line`, `identifier` or `":="`. */
export function formatKind(kind: string): string {
  return KIND_WORDS.get(kind) ?? `"${kind}"`;
}

/** A token for a message: its literal, in quotes if it is a string's, or else its kind. Nothing is escaped. */
export function formatToken(token: Token): string {
  if (!KINDS_WITH_LITERAL.includes(token.kind)) return formatKind(token.kind);
  return token.kind === "String" ? `"${literalOf(token)}"` : literalOf(token);
}

/** A token for debugging: its kind and, if it has one, its literal, quoted and escaped: `Identifier "x"`. */
export function inspectToken(token: Token): string {
  return KINDS_WITH_LITERAL.includes(token.kind)
    ? `${token.kind} ${JSON.stringify(literalOf(token))}`
    : token.kind;
}

/** A token's place, as in `line 3 column 7`. The column counts code points. */
export function locationOf({ line, source, start }: Token): string {
  return `line ${line} column ${source.columnAt(start, "code-point")}`;
}
