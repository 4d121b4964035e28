// Token types may be plain objects, as Langium's are. It is then the lexer that numbers them and links their categories.
import type { TokenType } from "./types.js";

/** Far above the numbers that a copy of Chevrotain gives out, from 1. */
let nextIndex = 2 ** 20;

const isPlain = ({ tokenTypeIdx }: TokenType): boolean => tokenTypeIdx === undefined;
const categoriesOf = ({ CATEGORIES }: TokenType): TokenType[] => [CATEGORIES ?? []].flat();

function withCategories(types: Iterable<TokenType>): TokenType[] {
  const all = new Set(types);
  for (const type of all) if (type.CATEGORIES) for (const category of categoriesOf(type)) all.add(category);
  return [...all];
}

/** Numbers the types that have no number yet, and enters them in their categories. */
export function completeTypes(types: readonly TokenType[]): void {
  const plain = withCategories(types.filter(isPlain)).filter(isPlain);
  for (const type of plain) {
    type.tokenTypeIdx = nextIndex++;
    type.CATEGORIES = categoriesOf(type);
    type.categoryMatches ??= [];
    type.categoryMatchesMap ??= {};
    type.isParent ??= false;
  }
  for (const { tokenTypeIdx, CATEGORIES } of plain) {
    for (const category of withCategories(CATEGORIES!)) {
      category.categoryMatchesMap![tokenTypeIdx!] = true;
      category.categoryMatches = Object.keys(category.categoryMatchesMap!).map(Number);
      category.isParent = true;
    }
  }
}

/**
 * A Chevrotain parser resolves categories only among types that it has numbered itself. So plain types that have a
 * category stay unnumbered until the first text is read, which gives a parser the chance to number them. A parser
 * ignores categories unless one of them lists a member, so each empty one gets a placeholder.
 */
export function prepareTypesForParser(types: readonly TokenType[]): void {
  const plain = types.filter(isPlain);
  completeTypes(plain.filter((type) => categoriesOf(type).length === 0));
  for (const category of withCategories(plain.flatMap(categoriesOf)))
    if (!category.categoryMatches?.length) category.categoryMatches = [-1];
}
