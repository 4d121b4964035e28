import { type Language, languageForFile, languages } from "lexwright/languages";

/** The files of playground/presets and examples/languages by name, put in by the build. */
declare const PRESETS: Record<string, string>;
declare const SAMPLES: Record<string, string>;

/** An entry of the lexer menu: a pack, or rules to edit. */
export type Choice = { readonly name: string; readonly title: string; readonly sample: string } & (
  | Language
  | { readonly rules: string }
);

const preset = (name: string, title: string): Choice => ({
  name,
  title,
  sample: PRESETS[`${name}.txt`]!,
  rules: PRESETS[`${name}.js`]!,
});

export const packOf = (language?: Language) => language?.dialectOf ?? language?.name;

/** A file of the language, or else of the one that it is a dialect of, or of any other in its pack. */
function sampleOf(language: Language): string {
  const files = Object.keys(SAMPLES);
  const file =
    files.find((file) => languageForFile(file) === language) ??
    files.find((file) => languageForFile(file)?.name === packOf(language)) ??
    files.find((file) => packOf(languageForFile(file)) === packOf(language));
  return file ? SAMPLES[file]! : "";
}

export const presets = [
  preset("calculator", "Calculator"),
  preset("template", "Template with modes"),
  preset("indentation", "Indented blocks"),
];

export const packs: Choice[] = languages.map((language) => ({ ...language, sample: sampleOf(language) }));
