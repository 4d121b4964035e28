import type { Lexer } from "../index.js";

/** A language that the package has a lexer for. */
export interface Language {
  /** The name that `loadLanguage` and `--lang` take. */
  readonly name: string;
  readonly title: string;
  /** Endings of file names, in lower case. */
  readonly extensions: readonly string[];
  readonly load: () => Promise<Lexer>;
}

const language = (name: string, title: string, extensions: string, load: () => Promise<Lexer>): Language => ({
  name,
  title,
  extensions: extensions.split(" ").filter(Boolean),
  load,
});

let jsonc: Lexer | undefined;

/** All languages, by name. Each is loaded and compiled only when it is asked for. */
export const languages: readonly Language[] = [
  language("go", "Go", ".go", async () => (await import("./go/index.js")).go),
  language("json", "JSON", ".json .jsonl .ndjson", async () => (await import("./json/index.js")).json),
  language("jsonc", "JSON with comments", ".jsonc", async () => {
    jsonc ??= (await import("./json/index.js")).createJson({ comments: true });
    return jsonc;
  }),
];
