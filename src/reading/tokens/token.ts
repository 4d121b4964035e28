import type { Category } from "../../definition/definition.js";
import type { TokenType } from "../../program/token-types.js";
import { describeCharacter, quoteText } from "../../text/characters.js";
import type { Source } from "../source.js";
import { showInConsole } from "./inspect.js";

/** A piece of the input. Kind, span and text are plain fields; the rest is worked out when it is read. */
export interface Token<Kind extends string = string, Value = unknown> {
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** What the rule's `value` makes of the text; without one, the text. */
  readonly value: Value;
  readonly line: number;
  /** In UTF-16 units. For a whole text, `source.columnAt` can count in others. */
  readonly column: number;
  readonly category: Category | undefined;
  /** The text that the token lies in. From a stream or a document, that is only the nearby part of the input. */
  readonly source: Source;
  /** A token at the same place with another kind and its text as its value: a keyword as a name, say. */
  withKind<Other extends string>(kind: Other): Token<Other, string>;
  /** The token as a message would name it: `"("`, `Number "12"` or `end of input`. */
  toString(): string;
  toJSON(): {
    kind: Kind;
    text: string;
    start: number;
    end: number;
    line: number;
    column: number;
    value?: unknown;
  };
}

/** The token that a scanner gives at the end of the input. */
export type EndToken = Token<"EOF", string>;

/** The tokens of `T` that have one of the given kinds. */
export type OfKind<T extends Token, Kind extends string> = T & { readonly kind: Kind };

type ByKind<T extends Token> = { [Each in T as Each["kind"]]: Each };

/**
 * The members of `T` that may have one of the kinds, or all of them where that cannot be looked up. It spares the
 * compiler an intersection with each of a lexer's tokens wherever a parser asks for one.
 */
export type Candidates<T extends Token, Kind extends string> = string extends T["kind"]
  ? T
  : Kind extends unknown
    ? ByKind<T> extends Record<Kind, infer Found extends T>
      ? Found
      : T
    : never;

/** A kind as a message would name it. */
export function describeKind({ kind, isSpelling }: Pick<TokenType, "kind" | "isSpelling">): string {
  return kind === "EOF" ? "end of input" : isSpelling ? quoteText(kind) : kind;
}

/** JSON has no bigint, so at any depth one becomes its digits. */
function jsonValue(value: unknown): unknown {
  if (typeof value !== "object") return typeof value === "bigint" ? String(value) : value;
  if (value instanceof Uint8Array) return [...value];
  let hasBigint = false;
  try {
    const json = JSON.stringify(value, (_, part) => {
      hasBigint ||= typeof part === "bigint";
      return typeof part === "bigint" ? String(part) : part;
    });
    return hasBigint ? JSON.parse(json) : value;
  } catch {
    // A value that contains itself is left to the caller, who may have a way to write it.
    return value;
  }
}

const UNREAD = /* @__PURE__ */ Symbol();

/** The public fields are only declared, so that the constructor sets each once and not first to `undefined`. */
export class SourceToken implements Token {
  declare readonly kind: string;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly text: string;
  readonly #type: TokenType;
  readonly #source: Source;
  #value: unknown = UNREAD;

  constructor(type: TokenType, start: number, end: number, text: string, source: Source) {
    this.kind = type.kind;
    this.start = start;
    this.end = end;
    this.text = text;
    this.#type = type;
    this.#source = source;
  }

  get value(): unknown {
    const { value: decode } = this.#type;
    if (!decode) return this.text;
    if (this.#value === UNREAD) this.#value = decode(this.text);
    return this.#value;
  }

  get line(): number {
    return this.#source.lineAt(this.start);
  }

  get column(): number {
    return this.#source.columnAt(this.start);
  }

  get category(): Category | undefined {
    return this.#type.category;
  }

  get source(): Source {
    return this.#source;
  }

  withKind<Other extends string>(kind: Other): Token<Other, string> {
    const type = { ...this.#type, kind, value: undefined, category: undefined, isSpelling: false };
    const token: Token = new SourceToken(type, this.start, this.end, this.text, this.#source);
    return token as Token<Other, string>;
  }

  toString(): string {
    const { kind, text } = this;
    const name = describeKind(this.#type);
    if (text === "") return name;
    if (text === kind || this.#type.isSpelling) return quoteText(text);
    const isOddCharacter = kind === "Error" && /^[^!-~]$/u.test(text);
    return `${name} ${isOddCharacter ? describeCharacter(text) : quoteText(text)}`;
  }

  toJSON(): ReturnType<Token["toJSON"]> {
    const fields = fieldsOf(this, this.#type);
    return "value" in fields ? { ...fields, value: jsonValue(fields.value) } : fields;
  }

  /** @internal */
  static readonly shown = /* @__PURE__ */ showInConsole<SourceToken>(this, (token, inspect, options) => {
    const fields = fieldsOf(token, token.#type);
    return `Token ${inspect(fields, { ...options, breakLength: 120 })}`;
  });
}

// A private method would add a hidden field to every token, so this is a function.
function fieldsOf(token: Token, type: TokenType): ReturnType<Token["toJSON"]> {
  const { kind, text, start, end, line, column } = token;
  const fields = { kind, text, start, end, line, column };
  return type.value ? { ...fields, value: token.value } : fields;
}
