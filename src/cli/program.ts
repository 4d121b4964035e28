// The command line. Each command's code is loaded only when it runs.
import { lstatSync } from "node:fs";
import { createRequire } from "node:module";
import { isatty } from "node:tty";
import { Command, Option } from "commander";
import { escapeControls } from "../text/characters.js";
import { suggest } from "../text/suggest.js";
import { Failure } from "./failure.js";
import type { Flags } from "./flags.js";
import { stderr, stdout } from "./io.js";

const FOOTER = `
Examples:
  lexwright main.go
  lexwright --lang json --format jsonl < data.txt
  lexwright check src
  lexwright --lexer ./calc.js sums.txt

Exit status: 0 clean, 1 lexical errors or lint findings,
2 wrong usage or unreadable input.`;

/** An option whose first choice is the default. */
function choice(flags: string, description: string, choices: readonly string[]): Option {
  const option = new Option(flags, description).choices(choices).default(choices[0]);
  return option.argParser((value) => {
    if (choices.includes(value)) return value;
    throw new Failure(`unknown ${option.name()} "${value}"; ${suggest(value, choices)}`);
  });
}

function count(flags: string, description: string, least: number): Option {
  const option = new Option(flags, description);
  return option.argParser((value) => {
    if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new Failure(`${option.long} takes a whole number from ${least}, not "${value}"`);
  });
}

const addEndings = (list: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...list.split(",").map((ending) =>
    ending
      .trim()
      .toLowerCase()
      .replace(/^\*?\.?/, "."),
  ),
];

const addGlob = (glob: string, earlier: readonly string[] = []): string[] => [...earlier, glob];

/** `--color` and `--no-color` share one value, which tells them apart. */
const isGiven = (command: Command, option: Option): boolean =>
  command.getOptionValueSource(option.attributeName()) === "cli" &&
  option.negate === (command.getOptionValue(option.attributeName()) === false);

function refuseEarlyOptions(program: Command, command: Command): void {
  const early = program.options.filter((option) => isGiven(program, option));
  if (early.length === 0) return;
  const foreign = early.find(({ long }) => !command.options.some((option) => option.long === long));
  if (foreign) throw new Failure(`${command.name()} has no option ${foreign.long}`);
  const spelled = early.map(({ flags }) => flags.replace(/^-\w, /, "")).join(" ");
  throw new Failure(`options go after the command: lexwright ${command.name()} ${spelled}`);
}

function withLexerFlags(command: Command): Command {
  return command
    .addOption(new Option("-l, --lang <name>", "use a built-in language").conflicts("lexer"))
    .option("--lexer <module>", "use the lexer that a module exports; module#name picks one of several");
}

/** Waiting for a terminal would look like a hang. Someone who gave no option is shown the help first. */
function refuseMissingInput(command: Command): never {
  if (!command.options.some((option) => isGiven(command, option))) command.outputHelp({ error: true });
  throw new Failure("there is no input; name files or folders, pipe text in, or name - to type it here");
}

function readingFiles(command: Command, ...ownOptions: Option[]): Command {
  withLexerFlags(command).argument("[files...]", "files and folders; none or - is standard input");
  for (const option of ownOptions) command.addOption(option);
  return command
    .option("--ext <endings>", "the files to take from folders, such as .go,.mod", addEndings)
    .option("--exclude <glob>", "what to leave out of folders, such as dist; may be repeated", addGlob)
    .option("--gitignore", "leave out of folders what git ignores")
    .option("--encoding <label>", "the input's encoding, such as shift_jis")
    .addOption(choice("--engine <name>", "the engine", ["auto", "table", "wasm"]))
    .addOption(count("--max-errors <count>", "diagnostics shown for each file", 0).default(100))
    .addOption(count("--max-token-length <count>", "characters that a token of a streamed input may have", 1))
    .option("--color", "use colours even without a terminal")
    .option("--no-color", "use no colours, as when NO_COLOR is set")
    .hook("preAction", (hooked, running) => {
      if (hooked === running && running.args.length === 0 && isatty(0)) refuseMissingInput(running);
    });
}

/** The first argument is a file unless it is a command, so a mistyped command looks like a missing file. */
function refuseMistypedCommand(program: Command, [first]: readonly string[]): void {
  if (first === undefined || !/^[a-z]+$/i.test(first) || lstatSync(first, { throwIfNoEntry: false })) return;
  const names = program.commands.map((command) => command.name());
  throw new Failure(`"${first}" is neither a file nor a command; ${suggest(first, names)}`);
}

export function createProgram(): Command {
  const program: Command = new Command("lexwright")
    .description("Prints the tokens of files, in the language that each name suggests.")
    .usage("[options] [files...]\n       lexwright <command> [options]")
    .version(createRequire(import.meta.url)("lexwright/package.json").version)
    .enablePositionalOptions()
    .helpCommand(true)
    .addHelpText("after", FOOTER)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.print(text),
      writeErr: (text) => stderr.print(text),
      outputError: (text, write) =>
        write(
          `lexwright: ${escapeControls(
            text
              .trimEnd()
              .replace(/^error: /, "")
              .replace(/\n\(Did (you mean .*)\)$/, "; did $1"),
          )}\n`,
        ),
    })
    .hook("preSubcommand", refuseEarlyOptions);

  readingFiles(
    program,
    choice("-f, --format <name>", "the output", ["table", "jsonl"]),
    new Option("--trivia", "print all trivia, white space too"),
    new Option("--no-trivia", "print no trivia, not even comments"),
  ).action(async (paths: string[], flags: Flags) => {
    refuseMistypedCommand(program, paths);
    await (await import("./commands/tokens.js")).printTokens(paths, flags);
  });

  readingFiles(program.command("check"))
    .description("print only diagnostics and a summary")
    .action(async (paths, flags) => (await import("./commands/check.js")).check(paths, flags));

  readingFiles(program.command("highlight"), choice("-f, --format <name>", "the output", ["ansi", "html"]))
    .description("print the text in colours")
    .action(async (paths, flags) => (await import("./commands/highlight.js")).highlight(paths, flags));

  withLexerFlags(program.command("lint"))
    .description("find rules, alternatives and modes that cannot work")
    .argument("[module]", "a module that exports lexers")
    .option("--order", "show instead where the first and the longest match differ")
    .action(async (module, flags) => {
      const { printDifferences, printFindings } = await import("./commands/grammar.js");
      await (flags.order ? printDifferences : printFindings)(module, flags);
    });

  withLexerFlags(program.command("graph"))
    .description("print a mode's automaton as Graphviz DOT")
    .argument("[module]", "a module that exports a lexer")
    .option("--mode <name>", "the mode, if not the first")
    .action(async (module, flags) => (await import("./commands/grammar.js")).printGraph(module, flags));

  program
    .command("languages")
    .description("list the built-in languages")
    .action(async () => (await import("./commands/languages.js")).listLanguages());
  return program;
}
