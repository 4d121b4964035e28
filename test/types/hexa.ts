import { hexa } from "lexwright/languages/hexa";
import { expectTypeOf } from "vitest";

const scanner = hexa.scanner("");
expectTypeOf(scanner.expect("Integer").value).toEqualTypeOf<number | bigint>();
expectTypeOf(scanner.expect("DocComment").value).toEqualTypeOf<string>();
// @ts-expect-error: a misspelt kind
scanner.accept("UpperIdent");
