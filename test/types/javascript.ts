import type { KindOf } from "lexwright";
import { javascript, tsx, typescript } from "lexwright/languages/javascript";
import { expectTypeOf } from "vitest";

const scanner = javascript.scanner("");
expectTypeOf(scanner.expect("Number").value).toEqualTypeOf<number | bigint>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string>();
expectTypeOf(scanner.expect("Identifier").value).toEqualTypeOf<string>();
expectTypeOf(scanner.expect("TemplateHead").value).toEqualTypeOf<string | undefined>();
expectTypeOf(tsx.scanner("").expect("JsxString").value).toEqualTypeOf<string>();
scanner.accept("function", "?.", "/=", "}", "JsxText");
// @ts-expect-error: `async` is an Identifier
scanner.accept("async");
// @ts-expect-error: the name of a rule is no kind
scanner.accept("BlockEnd");

expectTypeOf<KindOf<typeof tsx>>().toEqualTypeOf<KindOf<typeof javascript>>();
expectTypeOf<Exclude<KindOf<typeof tsx>, KindOf<typeof typescript>>>().toEqualTypeOf<
  "JsxName" | "JsxString" | "JsxText"
>();
typescript.scanner("").rescan("angleBracket");
// @ts-expect-error: no such mode without JSX
typescript.scanner("").rescan("tag");
