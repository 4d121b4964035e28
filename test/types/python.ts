import { python } from "lexwright/languages/python";
import { expectTypeOf } from "vitest";

const scanner = python.scanner("");
expectTypeOf(scanner.expect("Identifier").value).toEqualTypeOf<string>();
expectTypeOf(scanner.expect("Number").value).toEqualTypeOf<number | bigint>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array | undefined>();
expectTypeOf(scanner.expect("FStringMiddle").value).toEqualTypeOf<string | undefined>();
expectTypeOf(scanner.expect("TStringMiddle").value).toEqualTypeOf<string | undefined>();
expectTypeOf(scanner.expect("TStringEnd").value).toEqualTypeOf<string>();
expectTypeOf(scanner.expect("Dedent").kind).toEqualTypeOf<"Dedent">();
// @ts-expect-error: a soft keyword is an identifier
scanner.accept("match");
