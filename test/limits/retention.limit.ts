// The rule for large texts: only a source, and what gives access to one, keeps its text alive.
import { languages } from "lexwright/languages";
import { expect, test } from "vitest";
import { exampleOf } from "../../bench/samples.js";
import { soup } from "../support/lexers.js";
import { randomInts } from "../support/readings.js";
import { capped } from "./capped.js";

const SIZE = 1e6;

/** Reads large texts in every way, keeps all that is small, and gives the bytes that each sort of thing holds. */
async function keepSmallThings(
  { inUse, InternTable, renderDiagnostic, ...lexwright },
  { piece, size, engine, own },
) {
  const lexer = own ? new Function("lexwright", `return (${own})(lexwright)`)(lexwright) : lexwright.pack;
  const options = { engine, maxErrors: 30 };
  const keepers = {
    diagnostics(text) {
      const scanner = lexer.scanner(text, options);
      while (scanner.peekKind() !== "EOF") scanner.advance();
      return [lexer.tokenize(text, options), scanner, lexer.stream(options).end(text)].map(
        ({ errors }) => errors,
      );
    },
    "a parser's errors"(text) {
      const scanner = lexer.scanner(text, options);
      for (let count = 0; count < 300 && scanner.peek().text.length < 20; count++) scanner.advance();
      const { start, end } = scanner.peek();
      const own = scanner.source.diagnose({ code: "c", message: text.slice(start, start + 30), start, end });
      try {
        scanner.unexpected("more");
      } catch ({ message, diagnostics }) {
        return [message, diagnostics, own, renderDiagnostic(own, scanner.source)];
      }
    },
    "interned names"(text) {
      const names = new InternTable();
      for (let start = 0; start < 300; start += 30) names.intern(text.slice(start, start + 30));
      return names;
    },
    "streams that are still open"(text) {
      return [[50], [piece.length, piece.length + 20], [text.length]].map((ends) => {
        const stream = lexer.stream(options);
        for (const [index, end] of ends.entries()) stream.write(text.slice(ends[index - 1] ?? 0, end));
        return stream;
      });
    },
    "a document that was cut short, and its old tokens"(text) {
      const document = lexer.document(text, options);
      const kept = [document, document.at(0), document.errors];
      document.edit(8000, text.length, text.slice(0, 40));
      return kept;
    },
  };
  const held = {};
  for (const [name, keep] of Object.entries(keepers)) {
    const fill = () => keep(piece.repeat(Math.ceil(size / piece.length)));
    // The first round builds the automaton and the code.
    fill();
    const before = await inUse();
    globalThis.kept = fill();
    held[name] = (await inUse()) - before;
    globalThis.kept = undefined;
  }
  return held;
}

function expectNoTextHeld(language, given) {
  const held = capped(keepSmallThings, language, 512, { size: SIZE, ...given });
  expect(Object.entries(held).filter(([, bytes]) => bytes > SIZE / 2)).toEqual([]);
  expect(Object.keys(held)).toHaveLength(5);
}

const PACKS = languages.filter(({ dialectOf }) => !dialectOf).map(({ name }, index) => [name, index + 1]);

test.for(PACKS)("nothing small holds a large text of %s", ([language, seed]) => {
  const random = randomInts(seed);
  const example = exampleOf(language);
  const strays = Array.from({ length: 6 }, () => soup(random, [..."§¤\\"], 20));
  const piece = example.replace(/\n/g, (lineBreak) =>
    random(3) === 0 ? `\n${strays[random(6)]}\n` : lineBreak,
  );
  expectNoTextHeld(language, { piece, engine: seed % 2 ? "wasm" : "table" });
});

const withTags = ({ defineLexer }) => {
  const scan = (cursor) => {
    cursor.setMode("main", { tag: /\w+/.exec(cursor.text)[0] });
    cursor.error(`${cursor.text} is odd`);
  };
  return defineLexer({ rules: { Tag: { match: /<\w+>/, scan }, Space: /\s+/, Word: /\w+/ } });
};

const withState = ({ defineStateLexer }) => {
  const start = (cursor) => {
    if (cursor.skipToAny("\n") === "") return null;
    cursor.data = cursor.text;
    cursor.next();
    cursor.fail(cursor.text);
    return start;
  };
  return defineStateLexer({ kinds: [], start });
};

test.for([withTags, withState])("nor does a user's data or message that quotes it (%#)", (own) => {
  expectNoTextHeld("go", { piece: `<a_tag_of_some_length> ${"word ".repeat(30)}\n`, own: String(own) });
});

test.for([
  ["python", '"""x"""'],
  ["javascript", "`x`"],
])("a document of %s stays near a fresh one's size while %s is typed all over it", ([language, typed]) => {
  const job = async ({ pack, inUse }, [example, typed]) => {
    const type = (document, places) => {
      const text = document.text;
      for (let place = 1; place <= places; place++) {
        const start =
          text.lastIndexOf("\n", (place * text.length) / (places + 1)) + (place - 1) * typed.length + 1;
        for (const [index, key] of [...typed].entries()) document.edit(start + index, start + index, key);
      }
      return document;
    };
    const sizeOf = async (places) => {
      const before = await inUse();
      globalThis.kept = type(pack.document(example.repeat(5e5 / example.length), { engine: "wasm" }), places);
      const size = (await inUse()) - before;
      globalThis.kept = undefined;
      return size;
    };
    await sizeOf(5);
    return (await sizeOf(40)) / (await sizeOf(0));
  };
  expect(capped(job, language, 256, [exampleOf(language), typed])).toBeLessThan(1.5);
});
