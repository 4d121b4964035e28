import { cue, resumeInterpolation } from "lexwright/languages/cue";
import { expectTypeOf } from "vitest";

const scanner = cue.scanner("");
expectTypeOf(scanner.expect("Int").value).toEqualTypeOf<number | bigint>();
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array>();
expectTypeOf(scanner.expect("InterpolationMiddle").value).toEqualTypeOf<string | Uint8Array | undefined>();
expectTypeOf(resumeInterpolation(scanner)).toEqualTypeOf(scanner.next());
// @ts-expect-error: a misspelt kind
scanner.accept("Atribute");
