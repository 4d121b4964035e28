import { resolve } from "node:path";
import type { Lexer } from "../index.js";
import { type Language, languageForFile, loadLanguage } from "../languages/index.js";
import { Failure } from "./failure.js";
import type { LexerFlags } from "./flags.js";
import type { Head } from "./head.js";

/** The lexer that the flags name, if they name one. */
export async function namedLexer({ lang, lexer }: LexerFlags): Promise<Lexer | undefined> {
  if (lexer !== undefined) return (await import("./lexer-module.js")).lexerOf(lexer);
  return lang === undefined ? undefined : loadLanguage(lang);
}

/** The folder can decide, as `.vscode` does, even where it is the current one. */
export const languageAt = (path: string): Language | undefined => languageForFile(resolve(path));

/** The name decides, or else the `#!` line. */
export async function lexerForFile(path: string | undefined, readHead: () => Head): Promise<Lexer> {
  const advice = 'choose one with --lang (see "lexwright languages"), or a lexer with --lexer';
  if (path === undefined) throw new Failure(`there is no file name to tell the language by; ${advice}`);
  const language = languageAt(path);
  if (language) return language.load();
  const { text } = readHead();
  const name = (await import("./interpreters.js")).languageOfScript(text);
  if (name) return loadLanguage(name);
  const cause = text.startsWith("#!") ? "neither the name nor the #! line tells" : "the name does not tell";
  throw new Failure(`${cause} the language; ${advice}`);
}
