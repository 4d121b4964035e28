import { river } from "lexwright/languages/river";
import { expectTypeOf } from "vitest";

const scanner = river.scanner("");
expectTypeOf(scanner.expect("Int").value).toEqualTypeOf<number | bigint>();
expectTypeOf(scanner.expect("Float").value).toEqualTypeOf<number>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array>();
// @ts-expect-error: a misspelt kind
scanner.accept("Terminater");
