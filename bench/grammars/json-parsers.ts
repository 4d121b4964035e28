// Three whole JSON parsers, each written for speed. All check their input and build the same values.
import { createToken, EmbeddedActionsParser, Lexer } from "chevrotain";
import { defineLexer } from "lexwright";
import { JSON_GRAMMAR } from "./json.js";

const { Space, String: STRING, Number: NUMBER } = JSON_GRAMMAR.patterns as Record<string, RegExp>;

const lexer = defineLexer({
  literals: ["{", "}", "[", "]", ":", ",", "true", "false", "null"],
  rules: {
    Space: { match: Space!, skip: true },
    PlainString: /"[^"\\\n]*"/,
    String: STRING!,
    Number: NUMBER!,
  },
});

class ScannerParser {
  readonly scanner;

  constructor(readonly text: string) {
    this.scanner = lexer.scanner(text);
  }

  value(): unknown {
    const { scanner } = this;
    switch (scanner.peekKind()) {
      case "PlainString":
      case "String":
        return this.string();
      case "{":
        return this.object();
      case "[":
        return this.array();
      case "Number": {
        const number = Number(this.text.slice(scanner.peekStart(), scanner.peekEnd()));
        scanner.advance();
        return number;
      }
    }
    if (scanner.eat("true")) return true;
    if (scanner.eat("false")) return false;
    scanner.consume("null");
    return null;
  }

  string(): string {
    const { scanner } = this;
    if (scanner.peekKind() !== "PlainString") return JSON.parse(scanner.expect("String").text);
    const content = this.text.slice(scanner.peekStart() + 1, scanner.peekEnd() - 1);
    scanner.advance();
    return content;
  }

  object(): unknown {
    const { scanner } = this;
    const object: Record<string, unknown> = {};
    scanner.advance();
    if (scanner.eat("}")) return object;
    do {
      const key = this.string();
      scanner.consume(":");
      object[key] = this.value();
    } while (scanner.eat(","));
    scanner.consume("}");
    return object;
  }

  array(): unknown {
    const { scanner } = this;
    const array: unknown[] = [];
    scanner.advance();
    if (scanner.eat("]")) return array;
    do array.push(this.value());
    while (scanner.eat(","));
    scanner.consume("]");
    return array;
  }
}

export function parseOnScanner(text: string): unknown {
  const parser = new ScannerParser(text);
  const value = parser.value();
  parser.scanner.consume("EOF");
  return value;
}

const isDigit = (code: number) => code >= 0x30 && code <= 0x39;

class HandParser {
  index = 0;

  constructor(readonly text: string) {}

  fail(): never {
    throw new SyntaxError(`bad JSON at ${this.index}`);
  }

  /** Passes white space and gives the next unit. */
  peek(): number {
    const { text } = this;
    for (let { index } = this; ; index++) {
      const code = index < text.length ? text.charCodeAt(index) : -1;
      if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d) {
        this.index = index;
        return code;
      }
    }
  }

  eat(code: number): boolean {
    if (this.peek() !== code) return false;
    this.index++;
    return true;
  }

  value(): unknown {
    switch (this.peek()) {
      case 0x22:
        return this.string();
      case 0x7b:
        return this.object();
      case 0x5b:
        return this.array();
      case 0x74:
        return this.word("true", true);
      case 0x66:
        return this.word("false", false);
      case 0x6e:
        return this.word("null", null);
      default:
        return this.number();
    }
  }

  word(spelling: string, value: unknown): unknown {
    if (!this.text.startsWith(spelling, this.index)) this.fail();
    this.index += spelling.length;
    return value;
  }

  string(): string {
    const { text, index: start } = this;
    let hasEscape = false;
    for (let index = start + 1; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === 0x22) {
        this.index = index + 1;
        return hasEscape ? JSON.parse(text.slice(start, index + 1)) : text.slice(start + 1, index);
      }
      if (code === 0x5c) {
        hasEscape = true;
        index++;
      } else if (code === 0x0a) break;
    }
    return this.fail();
  }

  digits(): void {
    const { text, index: start } = this;
    let index = start;
    while (index < text.length && isDigit(text.charCodeAt(index))) index++;
    if (index === start) this.fail();
    this.index = index;
  }

  number(): number {
    const { text, index: start } = this;
    if (text[this.index] === "-") this.index++;
    if (text[this.index] === "0") this.index++;
    else this.digits();
    if (text[this.index] === ".") {
      this.index++;
      this.digits();
    }
    if (text[this.index] === "e" || text[this.index] === "E") {
      if (text[++this.index] === "+" || text[this.index] === "-") this.index++;
      this.digits();
    }
    return Number(text.slice(start, this.index));
  }

  object(): unknown {
    const object: Record<string, unknown> = {};
    this.index++;
    if (this.eat(0x7d)) return object;
    do {
      if (this.peek() !== 0x22) this.fail();
      const key = this.string();
      if (!this.eat(0x3a)) this.fail();
      object[key] = this.value();
    } while (this.eat(0x2c));
    return this.eat(0x7d) ? object : this.fail();
  }

  array(): unknown {
    const array: unknown[] = [];
    this.index++;
    if (this.eat(0x5d)) return array;
    do array.push(this.value());
    while (this.eat(0x2c));
    return this.eat(0x5d) ? array : this.fail();
  }
}

export function parseByHand(text: string): unknown {
  const parser = new HandParser(text);
  const value = parser.value();
  return parser.peek() === -1 ? value : parser.fail();
}

const typeOf = (name: string, pattern: RegExp | string) => createToken({ name, pattern });
const Blank = createToken({ name: "Blank", pattern: Space!, group: Lexer.SKIPPED });
const [Text, Digits] = [typeOf("Text", STRING!), typeOf("Digits", NUMBER!)];
const [Open, Close, OpenList, CloseList] = [
  typeOf("O", "{"),
  typeOf("C", "}"),
  typeOf("OL", "["),
  typeOf("CL", "]"),
];
const [Colon, Comma] = [typeOf("Colon", ":"), typeOf("Comma", ",")];
const [True, False, Null] = [typeOf("True", "true"), typeOf("False", "false"), typeOf("Null", "null")];
const TYPES = [Blank, Text, Digits, Open, Close, OpenList, CloseList, Colon, Comma, True, False, Null];

const contentOf = (image: string): string => (image.includes("\\") ? JSON.parse(image) : image.slice(1, -1));

class ChevrotainParser extends EmbeddedActionsParser {
  // Chevrotain's guide to speed advises making the alternatives once.
  readonly alternatives: { ALT: () => unknown }[] = [
    { ALT: () => contentOf(this.CONSUME(Text).image) },
    { ALT: () => this.SUBRULE(this.object) },
    { ALT: () => this.SUBRULE(this.array) },
    { ALT: () => Number(this.CONSUME(Digits).image) },
    { ALT: () => this.CONSUME(True) && true },
    { ALT: () => this.CONSUME(False) && false },
    { ALT: () => this.CONSUME(Null) && null },
  ];

  readonly value: () => unknown = this.RULE("value", () => this.OR(this.alternatives));

  readonly object = this.RULE("object", () => {
    const object: Record<string, unknown> = {};
    this.CONSUME(Open);
    this.MANY_SEP({
      SEP: Comma,
      DEF: () => {
        const key = contentOf(this.CONSUME(Text).image);
        this.CONSUME(Colon);
        object[key] = this.SUBRULE(this.value);
      },
    });
    this.CONSUME(Close);
    return object;
  });

  readonly array = this.RULE("array", () => {
    const array: unknown[] = [];
    this.CONSUME(OpenList);
    this.MANY_SEP({ SEP: Comma, DEF: () => void array.push(this.SUBRULE(this.value)) });
    this.CONSUME(CloseList);
    return array;
  });

  constructor() {
    super(TYPES);
    this.performSelfAnalysis();
  }
}

const chevrotainLexer = new Lexer(TYPES, { positionTracking: "onlyOffset", ensureOptimizations: true });
const chevrotainParser = new ChevrotainParser();

export function parseOnChevrotain(text: string): unknown {
  const { tokens, errors } = chevrotainLexer.tokenize(text);
  chevrotainParser.input = tokens;
  const value = chevrotainParser.value();
  if (errors.length + chevrotainParser.errors.length > 0) throw new SyntaxError("bad JSON");
  return value;
}
