// In TSX and in Flow, a `<` may open type parameters where an element could start. Some lists show it at once, as `<T,`
// does. But `<T>(a): b` starts a signature as well as an element with text. So the text is read on as code, until it
// has the element's closing tag, or has `=>` or `}` outside braces, where an element should hold neither.
import { type Cursor, type Hook, pattern } from "../../index.js";
import { spelled } from "./contexts.js";
import { WORD_PART } from "./syntax.js";

/** How many `<` one look may pass. No more looks than that can read the same text, which keeps the time linear. */
const MOST_ANGLES = 16;
/** How far a closing tag is sought after `=>` or `}`, since Babel allows both in an element's text. */
const CLOSER_DISTANCE = 1000;
const TAG = /<\s*(\/\s*)?([\w$\xa1-\uffff]+)([^<>]*\/>)?/g;

/** One look ahead from a `<`. It ends early where the text shows an element, or has too many `<`. */
class Look {
  readonly #cursor: Cursor;
  #name = "";
  #angles = 0;
  #braces = 0;
  #isElement = false;
  #hasPassedTag = false;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  findsTypeParameters(): boolean {
    const cursor = this.#cursor;
    this.#name = this.#nextWord();
    if (cursor.accept(this.#name ? ",=" : "+-")) return true;
    const word = this.#nextWord();
    // These two words rarely stand in a tag, so they count even where the signature is yet to be typed.
    const isMarked =
      word === "extends" ? !"=>/:-".includes(cursor.peek()) : word !== "" && this.#name === "const";
    const mayBeList = isMarked || (this.#name !== "" && word === "" && ":>".includes(cursor.peek()));
    if (!mayBeList) return false;
    const isSignature = this.#skipList() && this.#reachesCode();
    if (this.#angles > MOST_ANGLES) return isMarked || !this.#hasPassedTag;
    return (isSignature || isMarked) && !this.#isElement && !this.#isClosedSoon();
  }

  /** Moves past the `>` that ends the list, and tells whether parameters follow. */
  #skipList(): boolean {
    for (let depth = 1; depth > 0; ) {
      const mark = this.#nextMark();
      if (mark === "/>") this.#isElement = true;
      if (mark === "<") depth++;
      else if (mark === ">") depth--;
      else if (mark !== "=>") return false;
    }
    this.#skipTrivia();
    return this.#cursor.lookingAt("(");
  }

  #reachesCode(): boolean {
    for (;;) {
      const mark = this.#nextMark();
      if (mark === "" || mark === "=>" || mark === "}") return mark !== "";
    }
  }

  /** Whether a closing tag of the same name is near, which no later element needs. */
  #isClosedSoon(): boolean {
    const cursor = this.#cursor;
    const from = cursor.offset - cursor.start;
    cursor.moveTo(cursor.offset + CLOSER_DISTANCE);
    let open = 1;
    for (const [, closing, name, selfClosing] of cursor.text.slice(from).matchAll(TAG)) {
      if (name === this.#name && !selfClosing) open += closing ? -1 : 1;
      if (open === 0) return true;
    }
    return false;
  }

  /** Takes the next `<`, `>`, `=>`, `/>` or `}` outside braces, comments and literals. It is `""` if the code ends. */
  #nextMark(): string {
    const cursor = this.#cursor;
    for (;;) {
      let mark = this.#nextOf("<>{}=/'\"`");
      if (mark === "") return "";
      if ("=/".includes(mark) && cursor.accept(">")) mark += ">";
      if (mark === "/>" || (mark === "<" && cursor.lookingAt("/"))) this.#hasPassedTag = true;

      if (mark === "{") this.#braces++;
      else if (mark === "}" && this.#braces > 0) this.#braces--;
      else if (mark === "/") this.#skipComment();
      else if (mark === "=") {
        // A slash here opens a regex, as the default of a parameter.
        this.#skipTrivia();
        if (cursor.accept("/")) this.#skipLiteral("/");
      } else if ("'\"`".includes(mark)) {
        if (!this.#skipLiteral(mark)) return "";
      } else if (this.#braces === 0) return mark;
    }
  }

  /** Skips a literal after its opening quote, and tells whether it is closed. */
  #skipLiteral(quote: string): boolean {
    for (;;) {
      const character = this.#nextOf(quote === "`" ? "`\\" : `${quote}\\\n\r`);
      if (character !== "\\") return character === quote;
      if (!this.#cursor.acceptText("\r\n")) this.#cursor.accept(/[^<]/);
    }
  }

  /** Skips a comment after its first slash, if there is one. */
  #skipComment(): void {
    if (this.#cursor.accept("/")) this.#nextOf("\n\r\u2028\u2029");
    else if (this.#cursor.accept("*")) while (this.#nextOf("*") && !this.#cursor.accept("/"));
  }

  #skipTrivia(): void {
    const cursor = this.#cursor;
    for (cursor.acceptRun(/\s/); cursor.lookingAt("//") || cursor.lookingAt("/*"); cursor.acceptRun(/\s/)) {
      cursor.next();
      this.#skipComment();
    }
  }

  /** Takes a word, if one comes, with the trivia around it. */
  #nextWord(): string {
    const cursor = this.#cursor;
    this.#skipTrivia();
    const from = cursor.offset - cursor.start;
    cursor.acceptRun(WORD_PART);
    const word = cursor.text.slice(from);
    this.#skipTrivia();
    return word;
  }

  /** Takes the next of some characters, and gives it; `""` if the look is over. */
  #nextOf(characters: string): string {
    while (!this.#isOver) {
      this.#cursor.skipToAny(`${characters}<`);
      const character = this.#cursor.next();
      if (character !== "<" || (this.#passAngle() && characters.includes("<"))) return character;
    }
    return "";
  }

  /** Takes note of a `<`, and tells whether the look goes on. What is a comment to code may be text, and hold a tag. */
  #passAngle(): boolean {
    const cursor = this.#cursor;
    const { offset } = cursor;
    this.#angles++;
    cursor.acceptRun(/\s/);
    if (this.#name !== "" && cursor.accept("/")) {
      cursor.acceptRun(/\s/);
      if (cursor.acceptText(this.#name) && !cursor.accept(WORD_PART)) this.#isElement = true;
    }
    cursor.moveTo(offset);
    return !this.#isOver;
  }

  get #isOver(): boolean {
    return this.#isElement || this.#angles > MOST_ANGLES;
  }
}

const declineUnlessTypeParameters: Hook = (cursor) => {
  // Among the type arguments of a tag, each `<` has to be counted by that mode's own rule.
  if (cursor.mode !== "typeArguments" && new Look(cursor).findsTypeParameters())
    cursor.moveTo(cursor.start + 1);
  else cursor.decline();
};

/** `notAfter` lists the tokens after which no element can start. The lookahead spares ordinary tags the hook. */
export const typeParametersStart = (notAfter: readonly string[]) =>
  ({
    ...spelled("<"),
    notAfter,
    followedBy: pattern`\s*(?:[+-]|const\s|${WORD_PART}+(?:\s+extends|\s*(?:[,=:]|>\s*\())|(?:${WORD_PART}+\s*(?:>\s*)?)?\/[*/])`,
    scan: declineUnlessTypeParameters,
  }) as const;
