import { asIdentifier, evy } from "lexwright/languages/evy";
import { expectTypeOf } from "vitest";

const scanner = evy.scanner("");
expectTypeOf(scanner.expect("String").value).toEqualTypeOf<string | Uint8Array>();
expectTypeOf(asIdentifier(scanner.expect("end")).kind).toEqualTypeOf<"end" | "Identifier">();
// @ts-expect-error: a misspelt kind
scanner.accept("NewLine");
