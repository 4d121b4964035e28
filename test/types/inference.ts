// Checked by `npm run typecheck`. Each `@ts-expect-error` fails the check if its line compiles.
import {
  defineLexer,
  defineStateLexer,
  type KindOf,
  type Lexer,
  type StateFunction,
  type Token,
} from "lexwright";
import { go } from "lexwright/languages/go";
import { expectTypeOf } from "vitest";

const calc = defineLexer({
  literals: ["let", "="],
  rules: {
    Space: { match: /\s+/, skip: true },
    Number: { match: /\d+/, value: Number },
    Length: { match: /#+/, value: (text) => ({ size: text.length }) },
    Identifier: /\w+/,
    Arrow: ["->", "=>"],
    OpenString: { match: /"[^"]*/, kind: "String", error: "open" },
    Hooked: { match: "<", kinds: ["Tag"], scan: (cursor) => void cursor.next() },
  },
});

expectTypeOf<KindOf<typeof calc>>().toEqualTypeOf<
  "let" | "=" | "Space" | "Number" | "Length" | "Identifier" | "Arrow" | "String" | "Hooked" | "Tag" | "Error"
>();

for (const token of calc.tokenize("")) {
  if (token.kind === "Number") expectTypeOf(token.value).toEqualTypeOf<number>();
  if (token.kind === "Length") expectTypeOf(token.value.size).toEqualTypeOf<number>();
  if (token.kind === "Identifier") expectTypeOf(token.value).toEqualTypeOf<string>();
  // @ts-expect-error a misspelt kind
  if (token.kind === "Numbr") break;
}

const scanner = calc.scanner("");
expectTypeOf(scanner.expect("Number").value).toEqualTypeOf<number>();
expectTypeOf(scanner.accept("let", "EOF")?.kind).toEqualTypeOf<"let" | "EOF" | undefined>();
// @ts-expect-error a misspelt kind
scanner.accept("lett");
// @ts-expect-error a rule's name is not its kind
scanner.expect("OpenString");

const template = defineLexer({
  fallback: "Text",
  indentation: true,
  modes: {
    main: { rules: { Open: { match: "{", push: "code" } } },
    code: { include: "names", rules: { Close: { match: "}", pop: true, after: ["Name", "Open", null] } } },
    names: { rules: { Name: /\w+/ } },
  },
});
expectTypeOf<KindOf<typeof template>>().toEqualTypeOf<
  "Text" | "Open" | "Close" | "Name" | "Indent" | "Dedent" | "Newline" | "Whitespace" | "Error"
>();
template.scanner("").pushMode("code");
// @ts-expect-error a misspelt mode
template.scanner("").rescan("cod");

// @ts-expect-error a misspelt mode in push
defineLexer({ modes: { main: { rules: { Open: { match: "{", push: "mian" } } } } });
// @ts-expect-error a misspelt mode in next, beside a function whose parameter is inferred
defineLexer({ rules: { Open: { match: "{", next: "mian", value: (text) => text.length } } });
// @ts-expect-error a misspelt mode in include
defineLexer({ modes: { main: { include: ["nmes"] }, names: { literals: ["a"] } } });
// @ts-expect-error a misspelt kind in after
defineLexer({ literals: ["a"], rules: { Slash: { match: "/", after: ["b"] } } });
// @ts-expect-error a misspelt kind in notAfter
defineLexer({ literals: ["a"], rules: { Slash: { match: "/", notAfter: "Slsh" } } });
// @ts-expect-error a misspelt field
defineLexer({ rules: { Space: { match: " ", skipp: true } } });
// @ts-expect-error a misspelt field of a mode
defineLexer({ modes: { main: { literals: ["a"], includes: "main" } } });
// @ts-expect-error a misspelt kind in categories
defineLexer({ literals: ["nil"], categories: { nill: "constant" } });

const word: StateFunction<"Word"> = (cursor) => {
  // @ts-expect-error a misspelt kind
  cursor.emit("Wrod");
  return null;
};
const words = defineStateLexer({ kinds: { Word: { value: Number } }, start: word });
expectTypeOf(words.scanner("").expect("Word").value).toEqualTypeOf<number>();

const counting: StateFunction<"Word", number> = (cursor) => {
  cursor.data = (cursor.data ?? 0) + 1;
  // @ts-expect-error data of another type
  cursor.data = "1";
  return counting;
};
defineStateLexer({ kinds: ["Word"], start: counting });

expectTypeOf(go.scanner("").expect("Int").value).toEqualTypeOf<number | bigint>();
// @ts-expect-error a misspelt kind of a pack
go.scanner("").expect("fnuc");

// Any lexer passes for the general type.
export const all: Lexer[] = [calc, template, words, go];
export const first: Token | undefined = calc.tokenize("").at(0);
