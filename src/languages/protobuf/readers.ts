// The phrases of the grammar that are made of several tokens. A reader that fails throws and takes nothing.
import type { Scanner, Token } from "../../index.js";
import { warnOfUnknown } from "../../text/ignored-options.js";
import { contentOf } from "../shared/quoted.js";

/** Some tokens read as one. `text` leaves out the white space and comments between them. */
export type Phrase = Pick<Token, "text" | "start" | "end" | "line" | "column">;

/** Options for `readConstant`. */
export interface ConstantOptions {
  /** Whether neighbouring strings are merged into one literal. */
  readonly permissive?: boolean;
}

function skipTrivia(scanner: Scanner): void {
  while (scanner.accept("Comment", "Whitespace"));
}

/** Takes the next token if it has this kind. If not, the comments before it stay too. */
function accept(scanner: Scanner, kind: string): Token | undefined {
  const mark = scanner.mark();
  skipTrivia(scanner);
  const token = scanner.accept(kind);
  if (!token) scanner.reset(mark);
  return token;
}

const joinTexts = (parts: readonly Token[]) => parts.map(({ text }) => text).join("");

function read(scanner: Scanner, takeParts: () => Token[], join = joinTexts): Phrase {
  const mark = scanner.mark();
  try {
    skipTrivia(scanner);
    const parts = takeParts();
    const { start, line, column } = parts[0]!;
    return { text: join(parts), start, end: parts.at(-1)!.end, line, column };
  } catch (error) {
    scanner.reset(mark);
    throw error;
  }
}

/** Takes identifiers separated by points, after a `leadingPoint` that has been taken. */
function takeDottedName(scanner: Scanner, leadingPoint?: Token): Token[] {
  const parts: Token[] = [];
  let point = leadingPoint;
  do {
    if (point) parts.push(point);
    skipTrivia(scanner);
    parts.push(scanner.expect("Identifier"));
    point = accept(scanner, ".");
  } while (point);
  return parts;
}

function takeSignedNumber(scanner: Scanner): Token[] {
  const sign = scanner.next();
  skipTrivia(scanner);
  const number = scanner.accept("Integer", "Float") ?? scanner.acceptText("inf") ?? scanner.acceptText("nan");
  return [sign, number ?? scanner.unexpected("a number")];
}

function takeStrings(scanner: Scanner): Token[] {
  const parts: Token[] = [];
  for (let part = accept(scanner, "String"); part; part = accept(scanner, "String")) parts.push(part);
  return parts;
}

/** One literal, in the quotes of the first, whose value is that of all the parts. */
function mergeStrings(parts: readonly Token[]): string {
  const quote = parts[0]!.text[0]!;
  const contents = parts
    .map(({ text }) =>
      contentOf(text).replace(/\\[\s\S]|["']/g, (found) => (found === quote ? `\\${quote}` : found)),
    )
    .filter(Boolean);
  // A digit must not lengthen a numeric escape that ends the part before it.
  const guarded = contents.map((content, index) =>
    /\\(?:[0-7]{1,2}|x[\da-fA-F])$/.test(contents[index - 1]?.slice(-3) ?? "")
      ? content.replace(/^[\da-fA-F]/, (digit) => `\\x${digit.charCodeAt(0).toString(16)}`)
      : content,
  );
  return quote + guarded.join("") + quote;
}

/** Reads identifiers separated by points. Like all readers, it throws a `DiagnosticError` for anything else. */
export function readFullIdent(scanner: Scanner): Phrase {
  return read(scanner, () => takeDottedName(scanner));
}

/** Reads the name of a message type: identifiers separated by points, with an optional point in front. */
export function readMessageType(scanner: Scanner): Phrase {
  return read(scanner, () => takeDottedName(scanner, scanner.accept(".")));
}

/** Reads the name of an enum type, which has the form of a message type's. */
export function readEnumType(scanner: Scanner): Phrase {
  return readMessageType(scanner);
}

/** Reads a string, a boolean, a dotted name, or a number with an optional sign. */
export function readConstant(scanner: Scanner, options: ConstantOptions = {}): Phrase {
  warnOfUnknown("readConstant", options, ["permissive"]);
  const { permissive = false } = options;
  const takeParts = () => {
    if (permissive && scanner.at("String")) return takeStrings(scanner);
    if (scanner.at("Identifier")) return takeDottedName(scanner);
    if (scanner.at("+", "-")) return takeSignedNumber(scanner);
    return [scanner.accept("String", "Integer", "Float") ?? scanner.unexpected("a constant")];
  };
  return read(scanner, takeParts, (parts) => (parts[1]?.kind === "String" ? mergeStrings : joinTexts)(parts));
}

/** Reads one `;`. */
export function readEmptyStatement(scanner: Scanner): Phrase {
  return read(scanner, () => [scanner.expect(";")]);
}
