import { syntaxHighlighting } from "@codemirror/language";
import { Tag, tagHighlighter } from "@lezer/highlight";
import type { Lexer } from "lexwright";

/** Each colour has a class in style.css. */
const COLOR_OF_CATEGORY = new Map<string | undefined, string>(
  Object.entries({
    keyword: "violet",
    identifier: "plain",
    type: "amber",
    function: "blue",
    property: "blue",
    variable: "pink",
    constant: "orange",
    attribute: "amber",
    string: "green",
    regexp: "pink",
    number: "orange",
    comment: "aside",
    operator: "teal",
    punctuation: "faint",
    text: "plain",
    whitespace: "faint",
    error: "red",
  }),
);
/** Kinds that have no known category, and are not named like one, take these in turn. */
const SPARE_COLORS = ["blue", "pink", "amber", "teal", "orange", "green"];

const TAGS = new Map([...COLOR_OF_CATEGORY.values()].map((color) => [color, Tag.define()]));

export const highlighting = syntaxHighlighting(
  tagHighlighter([...TAGS].map(([color, tag]) => ({ tag, class: `color-${color}` }))),
);

/** The colours of one lexer's tokens, alike in the editor, the table and the list of kinds. */
export class Palette {
  readonly #colorOfKind: Map<string, string>;

  constructor(lexer: Lexer) {
    const others = lexer.kinds.filter((kind) => !COLOR_OF_CATEGORY.has(lexer.categoryOf(kind)));
    let taken = 0;
    const colorOf = (kind: string) =>
      lexer.isTrivia(kind)
        ? "aside"
        : (COLOR_OF_CATEGORY.get(kind.toLowerCase()) ?? SPARE_COLORS[taken++ % SPARE_COLORS.length]!);
    this.#colorOfKind = new Map(others.map((kind) => [kind, colorOf(kind)]));
  }

  classOf(kind: string, category: string | undefined): string {
    return `color-${this.#colorOfKind.get(kind) ?? COLOR_OF_CATEGORY.get(category) ?? "plain"}`;
  }

  /** Options for `lexerExtension`. */
  get tags(): { categories: Record<string, Tag>; kinds: Record<string, Tag> } {
    const tagsOf = (colors: Map<string | undefined, string>) =>
      Object.fromEntries([...colors].map(([name, color]) => [name, TAGS.get(color)!]));
    return { categories: tagsOf(COLOR_OF_CATEGORY), kinds: tagsOf(this.#colorOfKind) };
  }
}
