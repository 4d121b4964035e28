import { lua } from "lexwright/languages/lua";
import { expectTypeOf } from "vitest";

const scanner = lua.scanner("");
expectTypeOf(scanner.expect("Number").value).toEqualTypeOf<bigint | number>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array>();
// @ts-expect-error: a misspelt kind
scanner.accept("elsif");
