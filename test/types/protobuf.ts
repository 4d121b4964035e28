import { protobuf, protobufWithModes, readFullIdent } from "lexwright/languages/protobuf";
import { expectTypeOf } from "vitest";

const scanner = protobuf.scanner("");
expectTypeOf(scanner.expect("Integer").value).toEqualTypeOf<number | bigint>();
expectTypeOf(scanner.expect("Float").value).toEqualTypeOf<number>();
readFullIdent(scanner);
// @ts-expect-error: no word is reserved
scanner.accept("message");

const withModes = protobufWithModes.scanner("");
const token = withModes.nextIn("literal");
if (token.kind === "Boolean") expectTypeOf(token.value).toEqualTypeOf<boolean>();
readFullIdent(withModes);
// @ts-expect-error: a misspelt kind
withModes.accept("mesage");
// @ts-expect-error: a misspelt mode
withModes.nextIn("keywords");
