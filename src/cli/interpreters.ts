// The language of a script, by the program that its `#!` line names.

/** The first match counts. A version may follow each name. */
const LANGUAGES = [
  [/^(?:node(?:js)?|js|gjs|qjs|zx)$/, "javascript"],
  [/^(?:deno|bun|tsx|ts-node(?:-[a-z-]+)?|vite-node)$/, "typescript"],
  [/^(?:(?:platform-|micro|i)?pythonw?|pypy|uv|pipx)$/, "python"],
  [/^(?:luajit|resty)$/, "luajit"],
  [/^(?:tex)?lua$/, "lua"],
  [/^(?:[gmn]|go|original-)?awk$/, "gawk"],
  [/^goal$/, "goal"],
  [/^hexa$/, "hexa"],
] as const;

/** As in `python3.13t`, `lua-5.4`, `luajit-2.1.0-beta3` and `node.exe`. */
const VERSION = /-?\d.*|\.exe$/;

/** The words that come before the program: other programs that start it, their commands, options and variables. */
const LEADS_ON = /^(?:-|\w+=|(?:.*\/)?(?:env|busybox|npx|bunx|npm|pnpm|yarn|poetry|pipenv|exec|dlx|run)$)/;

/** The options of `env` and `npx` whose value is the next word. */
const TAKES_VALUE = /^(?:-[iv]*[uCP]|-[ap]|--(?:unset|chdir|argv0|package))$/;

/** How Node is told that a script is TypeScript. */
const TYPESCRIPT_OPTION = /[ =](?:--experimental-(?:strip|transform)-types|tsx|ts-node\S*)(?!\S)/;

export function languageOfScript(text: string): string | undefined {
  const line = /^#!(.*)/.exec(text)?.[1] ?? "";
  // The value of `env -S` may be attached to it, or in quotes.
  const words =
    line.replace(/\s(?:-[iv]*S|--split-string=?)\s*["']?/, " ").match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const path = words.find((word, index) => !LEADS_ON.test(word) && !TAKES_VALUE.test(words[index - 1] ?? ""));
  const program = path?.replace(/^.*[/\\]|["']|@.*/g, "") ?? "";
  if (/^lua-?5\.?1$/.test(program)) return "lua51";
  const language = LANGUAGES.find(([names]) => names.test(program.replace(VERSION, "")))?.[1];
  return language === "javascript" && TYPESCRIPT_OPTION.test(line) ? "typescript" : language;
}
