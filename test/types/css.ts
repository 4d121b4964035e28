import { css, type Dimension, scanAtRule, type UnicodeRange } from "lexwright/languages/css";
import { expectTypeOf } from "vitest";

const scanner = css.scanner("");
expectTypeOf(scanner.expect("Dimension").value).toEqualTypeOf<Dimension>();
expectTypeOf(scanner.expect("UnicodeRange").value).toEqualTypeOf<UnicodeRange>();
expectTypeOf(scanner.expect("Percentage").value).toEqualTypeOf<number>();
expectTypeOf(scanAtRule(scanner).value).toEqualTypeOf<string>();
scanner.accept("BadString", "BadUrl", "~=");
// @ts-expect-error: a misspelt kind
scanner.accept("Ident");
