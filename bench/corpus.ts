import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { sizeOf } from "./harness.js";

export interface Corpus {
  readonly paths: readonly string[];
  readonly texts: readonly string[];
  /** In UTF-16 units. */
  readonly size: number;
}

export function corpusOf(paths: readonly string[]): Corpus {
  const texts = paths.map((path) => readFileSync(path, "utf8"));
  return { paths, texts, size: sizeOf(texts) };
}

/** The files below `root` whose path matches, in a fixed order. `howToGet` is shown if the folder is missing. */
export function filesBelow(root: string, pattern: RegExp, howToGet: string): string[] {
  if (!existsSync(root)) throw new Error(`${root} is missing: ${howToGet}`);
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => join(root, path))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** Runs a tokenizer over every text and adds up its counts. */
export const countOver = (texts: readonly string[], count: (text: string) => number) => (): number => {
  let sum = 0;
  for (const text of texts) sum += count(text);
  return sum;
};

const GO_ROOT = process.env.GO_CORPUS ?? "/usr/share/go-1.19/src";

/** Every fourth file of Go's standard library and tools, without test data. */
export function goCorpus(): Corpus {
  const paths = filesBelow(GO_ROOT, /\.go$/, "apt-get install golang-1.19-src, or set GO_CORPUS");
  return corpusOf(paths.filter((path) => !path.includes("testdata")).filter((_, index) => index % 4 === 0));
}

/** The JSON files of the installed packages. */
export function jsonTexts(): string[] {
  return corpusOf(filesBelow("node_modules/", /\.json$/, "npm ci")).texts.filter((text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  });
}
