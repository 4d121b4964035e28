import { Readable } from "node:stream";
import { closedBy, defineLexer, InputError } from "lexwright";
import { expect, test } from "vitest";
import { dump } from "../support/dump.js";
import { calc, script } from "../support/lexers.js";
import { resultOf } from "../support/readings.js";

const joined = (lists) =>
  resultOf(
    lists.flatMap((list) => [...list]),
    lists.flatMap((list) => list.errors),
  );
const whole = (lexer, input, options) => joined([lexer.tokenize(input, options)]);

function streamed(lexer, chunks, options) {
  const stream = lexer.stream(options);
  return joined([...chunks.map((chunk) => stream.write(chunk)), stream.end()]);
}

test("each write gives the tokens that are now certain", () => {
  const stream = calc.stream();
  const given = ["le", "t x", " (", "1.", "5", ""].map((chunk) => dump(stream.write(chunk)));
  expect([...given, dump(stream.end())]).toEqual(["", "let", "Identifier(x) (", "", "", "", "Number(1.5)"]);
  expect(() => stream.write("a")).toThrow("the stream has ended");
});

const SAMPLE = "é😀 ?\r\n#h\r(* a (* 😀\r\n *) *) $q$ $ $q$ ''a'{b}''\r\n/x/ (* open";

test.for([
  ["text", SAMPLE],
  ["UTF-8", Buffer.from(SAMPLE)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${SAMPLE}`)],
  ["UTF-16", Buffer.from(`a ${SAMPLE}`, "utf16le")],
  ["UTF-16 with a mark", Buffer.from(`\ufeff${SAMPLE}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from("ab ? caf\xe9 \x80 ?\r\nx", "latin1")],
])("%s gives the whole text's result at every cut", ([, input]) => {
  const expected = whole(script, input);
  for (let cut = 0; cut <= input.length; cut++)
    expect(streamed(script, [input.slice(0, cut), input.slice(cut)])).toEqual(expected);
  expect(
    streamed(
      script,
      Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1)),
    ),
  ).toEqual(expected);
});

test("a chunk's bytes may be reused once it is written", () => {
  const stream = calc.stream();
  const buffer = Buffer.alloc(1);
  const lists = [...Buffer.from("é𝒳 b")].map((byte) => stream.write(buffer.fill(byte)));
  expect(joined([...lists, stream.end()])).toEqual(whole(calc, "é𝒳 b"));
});

test("a bad byte after other UTF-8 is reported", () => {
  const { tokens, errors } = streamed(calc, [Buffer.from("é "), Buffer.from([0x22, 0xe9, 0x22])]);
  expect(tokens[1]).toContain("\ufffd");
  expect(errors).toMatchObject([
    {
      code: "invalid-encoding",
      severity: "error",
      start: 3,
      message: expect.stringContaining("0xE9 at offset 4"),
    },
  ]);
});

test("offsets stay right past 4 GiB", () => {
  const offset = 2 ** 32 - 300;
  const { tokens, errors } = streamed(calc, [...Array(200).fill("abc "), "?"], { start: { offset } });
  expect([tokens[199], errors[0].start]).toEqual([
    `Identifier ${offset + 796}-${offset + 799} 1:797 "abc"`,
    offset + 800,
  ]);
});

test("a token that is too long is refused with its place and the option", () => {
  const stream = calc.stream({ maxTokenLength: 1000 });
  expect(stream.write(`${"a ".repeat(2000)}\n "`).length).toBe(2000);
  const overflow = () => [1, 2, 3].map(() => stream.write("x".repeat(400)));
  expect(overflow).toThrow(InputError);
  expect(overflow).toThrow(
    "line 2, column 2 is longer than 1000 characters; if that is intended, raise maxTokenLength",
  );
});

test("a long token of a hook is read a bounded number of times", () => {
  let read = 0;
  const close = closedBy();
  const scan = (cursor) => {
    close(cursor);
    read += cursor.offset;
  };
  const { tokens } = streamed(defineLexer({ rules: { Long: { match: "$", scan } } }), [
    "$",
    ...Array(4000).fill("x".repeat(1024)),
    "$",
  ]);
  expect(tokens.length).toBe(1);
  expect(read).toBeLessThan(10 * 4000 * 1024);
});

test("a web stream passes through transformStream", async () => {
  const lists = [];
  for await (const list of new Blob(["let é", " = 1"]).stream().pipeThrough(calc.transformStream()))
    lists.push(list);
  expect(joined(lists)).toEqual(whole(calc, "let é = 1"));
});

test("a Node stream is read only as fast as its tokens are taken", async () => {
  let produced = 0;
  const input = new Readable({
    highWaterMark: 8,
    read() {
      this.push(++produced > 1000 ? null : "let x ");
    },
  });
  for await (const list of calc.tokenizeChunks(input)) {
    expect(list.kindAt(0)).toBe("let");
    await new Promise((resolve) => setTimeout(resolve, 20));
    break;
  }
  expect([produced < 10, input.destroyed]).toEqual([true, true]);
});
