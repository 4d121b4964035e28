import type { KindOf } from "lexwright";
import { createIni, type gitconfig, ini } from "lexwright/languages/ini";
import { expectTypeOf } from "vitest";

expectTypeOf<KindOf<typeof ini>>().toEqualTypeOf<
  | "["
  | "]"
  | "="
  | ":"
  | "Section"
  | "Key"
  | "Value"
  | "String"
  | "Continuation"
  | "Comment"
  | "Whitespace"
  | "Error"
>();
expectTypeOf(ini.scanner("").expect("String").value).toEqualTypeOf<string>();
// @ts-expect-error: a misspelt kind
ini.scanner("").accept("Sections");
expectTypeOf<KindOf<typeof gitconfig>>().toEqualTypeOf<Exclude<KindOf<typeof ini>, ":">>();
// @ts-expect-error: no such delimiter
createIni({ delimiters: ["->"] });
