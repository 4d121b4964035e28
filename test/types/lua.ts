import { createLua, lua, luajit } from "lexwright/languages/lua";
import { expectTypeOf } from "vitest";

const scanner = lua.scanner("");
expectTypeOf(scanner.expect("Number").value).toEqualTypeOf<bigint | number>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array>();
// @ts-expect-error: a misspelt kind
scanner.accept("elsif");
expectTypeOf(luajit.scanner("").expect("Number").value).toEqualTypeOf<bigint | number>();
// @ts-expect-error: no such version
createLua({ version: "5.0" });
