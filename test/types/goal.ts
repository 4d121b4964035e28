import { atExprStart, goal } from "lexwright/languages/goal";
import { expectTypeOf } from "vitest";

const scanner = goal.scanner("");
expectTypeOf(scanner.expect("Monad").value).toEqualTypeOf<string>();
expectTypeOf(scanner.expect("Regex").value).toEqualTypeOf<string>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array | undefined>();
expectTypeOf(atExprStart(scanner)).toEqualTypeOf<boolean>();
// @ts-expect-error: a misspelt kind
scanner.accept("Diad");
