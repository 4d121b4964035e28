// Code that is generic over definitions or tokens, where the compiler cannot work the types out at once.
import {
  defineLexer,
  type EndToken,
  type Lexer,
  type LexerDefinition,
  type OfKind,
  type Scanner,
  type Token,
} from "lexwright";
import { expectTypeOf } from "vitest";

export function withWords<Word extends string>(words: readonly Word[]) {
  return defineLexer({
    literals: words,
    rules: { Listed: words, Open: { match: "{", push: "inner" } },
    modes: { inner: { literals: words } },
  });
}
withWords(["let"]).scanner("").expect("let");

export const withValue = <Value>(value: (text: string) => Value) =>
  defineLexer({ rules: { Number: { match: /\d+/, value } } });
expectTypeOf(withValue(BigInt).scanner("").expect("Number").value).toEqualTypeOf<bigint>();

export const ofAnyDefinition = (definition: LexerDefinition): Lexer => defineLexer(definition);
export const asDefinition = (given: Parameters<typeof defineLexer>[0]): LexerDefinition => given;

export function take<T extends Token, Kind extends T["kind"]>(scanner: Scanner<T>, kind: Kind) {
  const token: OfKind<T | EndToken, Kind> = scanner.expect(kind);
  return [token.text, scanner satisfies Scanner];
}

declare const mixed: Scanner<Token<"A" | "B", 1> | Token<"B", 2> | Token<`Open${string}`, 3>>;
expectTypeOf(mixed.expect("A").kind).toEqualTypeOf<"A">();
expectTypeOf(mixed.expect("A").value).toEqualTypeOf<1>();
expectTypeOf(mixed.expect("B").value).toEqualTypeOf<1 | 2>();
expectTypeOf(mixed.expect("OpenTag").value).toEqualTypeOf<3>();
expectTypeOf(mixed.expect("A", "EOF").value).toEqualTypeOf<1 | string>();

declare const general: Scanner;
expectTypeOf(general.expect("A").kind).toEqualTypeOf<"A">();
expectTypeOf(general.expect("A").value).toEqualTypeOf<unknown>();

const kept = { rules: { Space: { match: " ", skipp: true } } } as const;
// @ts-expect-error a misspelt field in a definition that is no literal
defineLexer(kept);
