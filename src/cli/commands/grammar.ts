// The commands that look at a lexer, not at text.

import type { Lexer } from "../../index.js";
import { loadLanguage } from "../../languages/index.js";
import { graph, lint } from "../../lint/index.js";
import { escapeControls } from "../../text/characters.js";
import { namedLexer } from "../choose-lexer.js";
import { FAULTY, Failure, noteStatus } from "../failure.js";
import type { LexerFlags } from "../flags.js";
import { stdout } from "../io.js";
import { lexersOf } from "../lexer-module.js";
import { counted } from "../style.js";

function onlyChoice(module: string | undefined, { lang, lexer }: LexerFlags): LexerFlags {
  if ([module, lang, lexer].filter((choice) => choice !== undefined).length === 1)
    return { lang, lexer: module ?? lexer };
  throw new Failure("name one module that exports a lexer, or one language with --lang");
}

export async function printFindings(module: string | undefined, flags: LexerFlags): Promise<void> {
  const { lang, lexer: specifier } = onlyChoice(module, flags);
  const lexers: [string, Lexer][] =
    specifier === undefined ? [["", await loadLanguage(lang!)]] : await lexersOf(specifier);
  let count = 0;
  for (const [name, lexer] of lexers) {
    const place = escapeControls(lexers.length > 1 ? `${specifier}#${name}` : (specifier ?? lang!));
    for (const { code, message } of lint(lexer)) {
      noteStatus(FAULTY);
      stdout.write(`${place}: ${message} [${code}]\n`);
      count++;
    }
  }
  stdout.write(`${count === 0 ? "no findings" : counted(count, "finding")}\n`);
}

export async function printGraph(
  module: string | undefined,
  flags: LexerFlags & { readonly mode?: string },
): Promise<void> {
  stdout.write(graph((await namedLexer(onlyChoice(module, flags)))!, flags.mode));
}
