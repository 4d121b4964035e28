import type { Lexer } from "../index.js";
import { suggest } from "../text/suggest.js";
import { type Language, languages } from "./catalog.js";

export { type Language, languages };

/** The language that a file's name or path suggests. Case does not matter. */
export function languageForFile(fileName: string): Language | undefined {
  const name = fileName.toLowerCase();
  return languages.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)));
}

/** Loads a language's lexer with its default options. An unknown name is rejected with a suggestion. */
export async function loadLanguage(name: string): Promise<Lexer> {
  const found = languages.find((language) => language.name === String(name).toLowerCase());
  if (!found)
    throw new RangeError(
      `unknown language ${JSON.stringify(name)}; ${suggest(
        name,
        languages.map((language) => language.name),
      )}`,
    );
  return found.load();
}
