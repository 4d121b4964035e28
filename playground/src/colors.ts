import { syntaxHighlighting } from "@codemirror/language";
import { Tag, tagHighlighter } from "@lezer/highlight";
import type { Lexer } from "lexwright";

/** Each ink has a class in style.css. */
const INK_OF_CATEGORY = new Map<string | undefined, string>(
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
const SPARE_INKS = ["blue", "pink", "amber", "teal", "orange", "green"];

const TAGS = new Map([...INK_OF_CATEGORY.values()].map((ink) => [ink, Tag.define()]));

export const highlighting = syntaxHighlighting(
  tagHighlighter([...TAGS].map(([ink, tag]) => ({ tag, class: `ink-${ink}` }))),
);

/** The colours of one lexer's tokens, alike in the editor, the table and the list of kinds. */
export class Palette {
  readonly #inkOfKind: Map<string, string>;

  constructor(lexer: Lexer) {
    const others = lexer.kinds.filter((kind) => !INK_OF_CATEGORY.has(lexer.categoryOf(kind)));
    let taken = 0;
    const inkOf = (kind: string) =>
      lexer.isTrivia(kind)
        ? "aside"
        : (INK_OF_CATEGORY.get(kind.toLowerCase()) ?? SPARE_INKS[taken++ % SPARE_INKS.length]!);
    this.#inkOfKind = new Map(others.map((kind) => [kind, inkOf(kind)]));
  }

  classOf(kind: string, category: string | undefined): string {
    return `ink-${this.#inkOfKind.get(kind) ?? INK_OF_CATEGORY.get(category) ?? "plain"}`;
  }

  /** Options for `lexerExtension`. */
  get tags(): { categories: Record<string, Tag>; kinds: Record<string, Tag> } {
    const tagsOf = (inks: Map<string | undefined, string>) =>
      Object.fromEntries([...inks].map(([name, ink]) => [name, TAGS.get(ink)!]));
    return { categories: tagsOf(INK_OF_CATEGORY), kinds: tagsOf(this.#inkOfKind) };
  }
}
