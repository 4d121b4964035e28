import type { Lexer } from "../index.js";
import { suggest } from "../text/suggest.js";
import { type Language, languages } from "./catalog.js";

export { type Language, languages };

/** Whether one part of a path fits a pattern with at most one `*`. */
function fits(part: string, pattern: string): boolean {
  const [head = "", tail] = pattern.split("*");
  return tail === undefined ? part === head : part.startsWith(head) && part.slice(head.length).endsWith(tail);
}

/** The language that a file's name or path suggests. Case does not matter. */
export function languageForFile(fileName: string): Language | undefined {
  const name = fileName.toLowerCase();
  const parts = name.split(/[/\\]+/);
  const endsIn = (path: string) =>
    path.split("/").every((pattern, index, { length }) => fits(parts.at(index - length) ?? "", pattern));
  return (
    languages.find(({ paths }) => paths?.some(endsIn)) ??
    languages.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)))
  );
}

const languageNamed = (word: string) => languages.find(({ name }) => name.toLowerCase() === word);

/** The language that a word means by its name, its file ending or its title, or by sharing the start of its name. */
function languageMeantBy(word: string): Language | undefined {
  const isInTitle = ({ title }: Language) => word.length > 3 && title.toLowerCase().split(" ").includes(word);
  const sharesStart = ({ name }: Language) =>
    word.startsWith(name.toLowerCase()) || (word.length > 2 && name.toLowerCase().startsWith(word));
  return (
    languageNamed(word) ??
    languageForFile(`.${word}`) ??
    languages.find(isInTitle) ??
    languages.findLast(sharesStart)
  );
}

/** Loads a language's lexer with its default options. An unknown name is rejected with a suggestion. */
export async function loadLanguage(name: string): Promise<Lexer> {
  const word = String(name).toLowerCase();
  const found = languageNamed(word);
  if (found) return found.load();
  const meant = languageMeantBy(word.replace(/\W/g, ""));
  const names = languages.map((language) => language.name);
  throw new RangeError(`unknown language ${JSON.stringify(name)}; ${suggest(meant?.name ?? name, names)}`);
}
