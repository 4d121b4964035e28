import type { Source } from "../../index.js";

/** A token with the fields of moo's. */
export interface NearleyToken<Kind extends string = string> {
  type: Kind;
  /** The token's value. A bigint comes as its decimal digits, because nearley prints values as JSON. */
  // biome-ignore lint/suspicious/noExplicitAny: nearley's typings want a string, while rules may decode to anything
  value: any;
  text: string;
  /** From the start of the whole input, not of the last piece. */
  offset: number;
  lineBreaks: number;
  line: number;
  col: number;
  /** The value if that is a string, otherwise the text. A RegExp in a grammar is tested against this. */
  toString(): string;
}

export class MooToken<Kind extends string> implements NearleyToken<Kind> {
  declare type: Kind;
  declare value: unknown;
  declare text: string;
  declare offset: number;
  declare lineBreaks: number;
  declare line: number;
  declare col: number;

  constructor(type: Kind, value: unknown, text: string, source: Source, start: number) {
    this.type = type;
    this.value = typeof value === "bigint" ? String(value) : value;
    this.text = text;
    this.offset = start;
    this.line = source.lineAt(start);
    this.col = source.columnAt(start);
    this.lineBreaks = source.lineAt(start + text.length) - this.line;
  }

  toString(): string {
    return typeof this.value === "string" ? this.value : this.text;
  }
}
