import { resolve } from "node:path";
import type { Lexer } from "../index.js";
import { type Language, languageForFile, loadLanguage } from "../languages/index.js";
import { Failure } from "./failure.js";
import type { LexerFlags } from "./flags.js";

/** The lexer that the flags name, if they name one. */
export async function namedLexer({ lang, lexer }: LexerFlags): Promise<Lexer | undefined> {
  if (lexer !== undefined) return (await import("./lexer-module.js")).lexerOf(lexer);
  return lang === undefined ? undefined : loadLanguage(lang);
}

/** The folder can decide, as `.vscode` does, even where it is the current one. */
export const languageAt = (path: string): Language | undefined => languageForFile(resolve(path));

export function lexerForFile(path: string | undefined): Promise<Lexer> {
  const language = path === undefined ? undefined : languageAt(path);
  if (language) return language.load();
  const cause =
    path === undefined
      ? "there is no file name to tell the language by"
      : "the name does not tell the language";
  throw new Failure(`${cause}; choose one with --lang (see "lexwright languages"), or a lexer with --lexer`);
}
