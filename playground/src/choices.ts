import { type Language, languages } from "lexwright/languages";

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

/** A file that is named after the language, or has its extension, or else suits a language that it is a dialect of. */
function sampleOf({ name, title, extensions }: Language): string {
  const files = Object.keys(SAMPLES);
  const file =
    files.find((file) => file.split(/[.-]/).slice(0, -1).includes(name)) ??
    files.find((file) => extensions.some((extension) => file.endsWith(extension))) ??
    files.find((file) => title.toLowerCase().includes(file.split(".").at(-1)!));
  return file ? SAMPLES[file]! : "";
}

export const presets = [
  preset("calculator", "Calculator"),
  preset("template", "Template with modes"),
  preset("indentation", "Indented blocks"),
];

export const packs: Choice[] = languages.map((language) => ({ ...language, sample: sampleOf(language) }));
