import type { Lexer, TokenList } from "../../index.js";
import { entriesByKind } from "../options.js";

/** The names that the numbers in semantic tokens stand for. */
export interface Legend {
  tokenTypes: string[];
  tokenModifiers: string[];
}

/** How tokens get semantic types. A style is a type with any modifiers, as in `variable.readonly`; `null` is none. */
export interface StyleOptions<Kind extends string = string> {
  /** Styles by category, over the defaults. */
  readonly categories?: { readonly [category: string]: string | null };
  /** Styles by kind, over those of the categories. */
  readonly kinds?: { readonly [Name in Kind]?: string | null };
  /** A legend that the server has already. Types and modifiers that it lacks are left out. */
  readonly legend?: { readonly tokenTypes: readonly string[]; readonly tokenModifiers: readonly string[] };
}

const DEFAULT_STYLES = {
  keyword: "keyword",
  identifier: "variable",
  variable: "variable",
  constant: "variable.readonly",
  type: "type",
  function: "function",
  property: "property",
  attribute: "decorator",
  string: "string",
  regexp: "regexp",
  number: "number",
  comment: "comment",
  operator: "operator",
};

/** The protocol's integers have 31 bits. */
const MAX_MODIFIERS = 31;

/** A type's index in the legend, and a bit for each modifier. */
interface Style {
  readonly type: number;
  readonly modifiers: number;
}

function legendOf(styles: readonly (string | null)[]): Legend {
  const parts = styles.flatMap((style) => (style ? [style.split(".")] : []));
  return {
    tokenTypes: [...new Set(parts.map(([type]) => type!))],
    tokenModifiers: [...new Set(parts.flatMap(([, ...modifiers]) => modifiers))],
  };
}

export class Styles {
  readonly legend: Legend;
  readonly #byCategory: Map<string | undefined, Style | undefined>;
  readonly #byKind: Map<string, Style | undefined>;

  constructor(lexer: Lexer, options: StyleOptions) {
    const categories = Object.entries<string | null>({ ...DEFAULT_STYLES, ...options.categories });
    const kinds = [...entriesByKind(lexer, options.kinds)];
    const legend = options.legend ?? legendOf([...categories, ...kinds].map(([, style]) => style));
    this.legend = { tokenTypes: [...legend.tokenTypes], tokenModifiers: [...legend.tokenModifiers] };
    if (legend.tokenModifiers.length > MAX_MODIFIERS)
      throw new RangeError(`a legend can have at most ${MAX_MODIFIERS} modifiers`);
    this.#byCategory = new Map(categories.map(([category, style]) => [category, this.#parse(style)]));
    this.#byKind = new Map(kinds.map(([kind, style]) => [kind, this.#parse(style)]));
  }

  at(tokens: TokenList, index: number): Style | undefined {
    const kind = tokens.kindAt(index);
    return this.#byKind.has(kind) ? this.#byKind.get(kind) : this.#byCategory.get(tokens.categoryAt(index));
  }

  #parse(style: string | null): Style | undefined {
    if (!style) return undefined;
    const [name, ...wanted] = style.split(".");
    const type = this.legend.tokenTypes.indexOf(name!);
    const modifiers = this.legend.tokenModifiers.reduce(
      (bits, modifier, bit) => (wanted.includes(modifier) ? bits | (1 << bit) : bits),
      0,
    );
    return type < 0 ? undefined : { type, modifiers };
  }
}
