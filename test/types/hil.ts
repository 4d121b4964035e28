import { hil } from "lexwright/languages/hil";
import { expectTypeOf } from "vitest";

const scanner = hil.scanner("");
expectTypeOf(scanner.expect("Literal").value).toEqualTypeOf<string>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | undefined>();
expectTypeOf(scanner.expect("Int").value).toEqualTypeOf<number | bigint>();
// @ts-expect-error: a misspelt kind
scanner.accept("Litteral");
