// The commands that look at a lexer, not at text.

import type { Lexer } from "../../index.js";
import { loadLanguage } from "../../languages/index.js";
import { compareOrders, graph, lint } from "../../lint/index.js";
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

/** The chosen lexers, each with the label that starts its lines of output. */
async function labelledLexers(module: string | undefined, flags: LexerFlags): Promise<[string, Lexer][]> {
  const { lang, lexer: specifier } = onlyChoice(module, flags);
  if (specifier === undefined) return [[escapeControls(lang!), await loadLanguage(lang!)]];
  const lexers = await lexersOf(specifier);
  return lexers.map(([name, lexer]) => [
    escapeControls(lexers.length > 1 ? `${specifier}#${name}` : specifier),
    lexer,
  ]);
}

const tally = (count: number, noun: string): string => (count === 0 ? `no ${noun}s` : counted(count, noun));

export async function printFindings(module: string | undefined, flags: LexerFlags): Promise<void> {
  let [faults, notes] = [0, 0];
  for (const [label, lexer] of await labelledLexers(module, flags)) {
    for (const { code, message, severity } of lint(lexer)) {
      if (severity === "note") notes++;
      else {
        faults++;
        noteStatus(FAULTY);
      }
      stdout.write(`${label}: ${severity ? `${severity}: ` : ""}${escapeControls(message)} [${code}]\n`);
    }
  }
  stdout.write(`${tally(faults, "finding")}${notes > 0 ? `, ${counted(notes, "note")}` : ""}\n`);
}

export async function printDifferences(module: string | undefined, flags: LexerFlags): Promise<void> {
  let count = 0;
  for (const [label, lexer] of await labelledLexers(module, flags)) {
    for (const { message } of compareOrders(lexer)) {
      stdout.write(`${label}: ${escapeControls(message)}\n`);
      count++;
    }
  }
  stdout.write(`${tally(count, "difference")}\n`);
}

export async function printGraph(
  module: string | undefined,
  flags: LexerFlags & { readonly mode?: string },
): Promise<void> {
  stdout.write(graph((await namedLexer(onlyChoice(module, flags)))!, flags.mode));
}
