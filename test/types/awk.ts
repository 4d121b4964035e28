import { awk, gawk, scanRegex } from "lexwright/languages/awk";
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

const gnu = gawk.scanner("");
expectTypeOf(gnu.expect("Number").value).toEqualTypeOf<number>();
gnu.accept("gensub", "|&", "@include", "BEGINFILE");
// @ts-expect-error: only gawk has this kind
scanner.accept("|&");
