import { awk, scanRegex } from "lexwright/languages/awk";
import { expectTypeOf } from "vitest";

const scanner = awk.scanner("");
expectTypeOf(scanner.expect("Number").value).toEqualTypeOf<number>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array>();
expectTypeOf(scanRegex(scanner).value).toEqualTypeOf<string>();
scanner.accept("substr", "/=", "(", ")");
// @ts-expect-error: a misspelt kind
scanner.accept("Regexp");
// @ts-expect-error: a misspelt mode
scanner.rescan("regexp");
