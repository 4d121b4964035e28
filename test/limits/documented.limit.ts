// Each limit of the manual, and each input that once grew too fast, in a process whose memory and time are capped.
import { describe, expect, test } from "vitest";
import { folderWith, IMPORT } from "../cli/support.js";
import { capped, heapCap, SMALL_HEAP, TIME_CAP } from "./capped.js";

const command = (files, line, options) =>
  folderWith(files).run(line, { env: { NODE_OPTIONS: heapCap(256) }, timeout: TIME_CAP, ...options });

describe("the limits of a scan", () => {
  test("errors beyond maxErrors are only counted", () => {
    const result = capped(({ pack }) => {
      const { errors, errorCount } = pack.tokenize("# ".repeat(2e6));
      return [errors.length, errors.at(-1).code, errorCount];
    });
    expect(result).toEqual([10_001, "too-many-errors", 2e6]);
  });

  test("so are the errors of one token, in all four readings", () => {
    const job = ({ defineLexer }) => {
      const scan = (cursor) => {
        while (cursor.accept("?")) cursor.error("stray");
      };
      const lexer = defineLexer({ rules: { Faulty: { match: "!", scan } } });
      const text = `!${"?".repeat(7e5)}!?`;
      const scanner = lexer.scanner(text);
      const start = scanner.mark();
      Array.from(scanner);
      const end = scanner.mark();
      scanner.reset(start);
      const rewound = scanner.errors.length;
      scanner.reset(end);
      return [lexer.tokenize(text), scanner, lexer.stream().end(text), lexer.document(text)].map(
        ({ errors, errorCount }) => [rewound, errors.length, errors.at(-1).code, errorCount],
      );
    };
    expect(capped(job, "go", SMALL_HEAP)).toEqual(Array(4).fill([0, 10_001, "too-many-errors", 7e5 + 1]));
  });

  test("a CUE attribute loses none of its errors", () => {
    const job = ({ pack }) => pack.tokenize(`@a(${"^ ".repeat(10_005)})`).errorCount;
    expect(capped(job, "cue")).toBe(10_005);
  });

  test("a push beyond maxModeDepth is a diagnostic, in both engines", () => {
    const job = ({ pack }) =>
      ["table", "wasm"].map((engine) =>
        pack.tokenize(`if${"(".repeat(1e6)}`, { engine }).errors.map(({ code, start }) => [code, start]),
      );
    expect(capped(job, "awk")).toEqual(Array(2).fill([["nesting-too-deep", 1e6 + 1]]));
  });

  test("a stream refuses a token beyond maxTokenLength", () => {
    const result = capped(({ pack }) => {
      const stream = pack.stream();
      const chunk = Buffer.alloc(2 ** 16, "a");
      stream.write("\n `");
      for (let count = 1; ; count++) {
        try {
          stream.write(chunk);
        } catch ({ code, message }) {
          return [count * chunk.length, code, message];
        }
      }
    });
    expect(result).toEqual([2 ** 27, "token-too-long", expect.stringContaining("line 2, column 2")]);
  });

  test("a match that overflows the host's RegExp is an error that names the rule, in all four readings", () => {
    const job = ({ defineLexer }) => {
      const lexer = defineLexer({ rules: { Raw: /(#+)"(?:\\.|[^"\\])*"\1/ } });
      const text = `#"${"a".repeat(2e7)}"#`;
      return [
        () => lexer.tokenize(text),
        () => lexer.scanner(text).next(),
        () => lexer.stream().end(text),
        () => lexer.document(text).length,
      ].map((read) => {
        try {
          return read();
        } catch ({ name, code, message }) {
          return `${name} ${code} ${message}`;
        }
      });
    };
    const expected = /^InputError token-too-long .*rule "Raw" in mode "main".*stack.*a backreference/;
    expect(capped(job)).toEqual(Array(4).fill(expect.stringMatching(expected)));
  });

  test("a loop over one class does not overflow it on text beyond Latin-1", () => {
    const job = ({ defineLexer }) =>
      [/<<(\w+)\n.*?\n\1/s, /<<A(?<=<A)[^"]+/].map((Long) =>
        defineLexer({ rules: { Long } })
          .tokenize(`<<A\n${"ж".repeat(2e7)}\nA`)
          .endAt(0),
      );
    expect(capped(job)).toEqual([2e7 + 6, 2e7 + 6]);
  });

  test("a stream may be longer than the heap and the longest string", () => {
    const result = capped(({ pack }) => {
      const stream = pack.stream();
      const chunk = `//${"a".repeat(997)}\n`.repeat(100);
      for (let count = 0; count < 6000; count++) stream.write(chunk);
      const { start, line } = stream.end("x").at(0);
      return [start, line];
    });
    expect(result).toEqual([6e8, 6e5 + 1]);
  });

  test("an integer that no bigint can hold has the value Infinity", () => {
    const job = ({ pack }) => {
      const { BigInt: convert } = globalThis;
      // Node's own limit takes 268 million digits to reach, so this stands in for a host with a lower one.
      globalThis.BigInt = (value) => convert(String(value).length > 50 ? "too large" : value);
      return [40, 60].map((length) => String(pack.tokenize(`${"9".repeat(length)}n`).at(0).value));
    };
    expect(capped(job, "hexa")).toEqual(["9".repeat(40), "Infinity"]);
  });

  test("the command keeps to maxErrors and maxModeDepth", () => {
    const files = { "a.go": "# ".repeat(2e5), "b.awk": `if${"(".repeat(1e6)}` };
    const { status, stderr } = command(files, "check a.go b.awk");
    expect(stderr).toContain("199,900 more diagnostics");
    expect(stderr).toContain("modes nest more than 1000000 deep");
    expect(status).toBe(1);
  });

  test("the command counts one token's errors beyond --max-errors without holding them", () => {
    const files = { "a.go": `"${"\\q".repeat(1e6)}"`, "b.go": "#" };
    const env = { NODE_OPTIONS: heapCap(64) };
    const { status, stdout, stderr } = command(files, "check --max-errors 1 a.go b.go", { env });
    expect(stderr).toMatch(/a\.go: 999,999 more diagnostics.*b\.go:1:1/s);
    expect([status, stdout]).toEqual([1, expect.stringContaining("1,000,001 errors")]);
  });

  test("and those of a lexer that cannot stream, by their severity", () => {
    const files = {
      "l.mjs": `${IMPORT}export default defineLexer({ rules: { Whole: /(?<=b.*)a/, Bang: { match: "!", error: "no" },
        Odd: { match: /\\?+/, scan(cursor) { for (const _ of cursor.text) cursor.error("odd", { severity: "warning" }); } } } });`,
      "in.txt": `?????${"!".repeat(1e6)}`,
    };
    const env = { NODE_OPTIONS: heapCap(64) };
    const { status, stdout } = command(files, "check --lexer l.mjs --max-errors 0 in.txt", { env });
    expect([status, stdout]).toEqual([1, expect.stringContaining("1,000,000 errors, 5 warnings")]);
  });

  test("the command keeps to maxTokenLength", () => {
    const { status, stderr } = command({}, "--lang go", { input: Buffer.alloc(2 ** 27 + 1, "a") });
    expect(stderr).toContain("raise --max-token-length");
    expect(status).toBe(2);
  });
});

describe("the limits of a definition", () => {
  test.each([
    ["/[ab]*a[ab]{30}/", /rule "Big".*30000 states/],
    ["/(?:(?:a{1000}){1000}){1000}/", /rule "Big".*200000 steps/],
    ['new RegExp("(".repeat(201) + "a" + ")".repeat(201))', /rule "Big".*more than 200 deep/],
    ['Array.from({ length: 32001 }, (_, index) => "w" + index)', /at most 32000/],
  ])("%s is refused", (match, message) => {
    const definition = `defineLexer({ rules: { Big: ${match} } })`;
    const error = capped(
      `({ defineLexer }) => { try { ${definition}; } catch (error) { return String(error); } }`,
    );
    expect(error).toMatch(/^DefinitionError/);
    expect(error).toMatch(message);
    const { status, stderr } = command(
      { "big.mjs": `${IMPORT}export default ${definition};` },
      "--lexer big.mjs",
    );
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
  });
});

describe("memory", () => {
  test.each([
    ["go", '"'],
    ["lua", "[====["],
  ])(
    "a token of %s that a stream holds back takes about a byte a unit, however small the chunks",
    (language, opener) => {
      const job = async ({ pack, inUse }, opener) => {
        const stream = pack.stream({ encoding: "utf-8", engine: "table" });
        const chunk = Buffer.from("abc");
        stream.write(opener);
        const before = await inUse();
        for (let count = 0; count < 6e5; count++) stream.write(count < 3e5 ? chunk : "de");
        return [((await inUse()) - before) / 15e5, stream.end().endAt(0)];
      };
      const [bytesPerUnit, end] = capped(job, language, 256, opener);
      expect([bytesPerUnit < 1.5, end]).toEqual([true, 15e5 + opener.length]);
    },
  );

  test.each([
    ["cue", '#"\\#("""\n \\(', 2],
    ["python", "rf'{a:{", 3],
  ])("a deep stack of %s takes 60 bytes a mode, though they have data", (language, opener, modes) => {
    const job = async ({ pack, inUse }, [opener, modes]) => {
      const stream = pack.stream({ engine: "table" });
      stream.write(opener.repeat(1000));
      const before = await inUse();
      stream.write(opener.repeat(3e5 / modes));
      return [((await inUse()) - before) / 3e5, stream.end().length];
    };
    const [bytesPerMode] = capped(job, language, 256, [opener, modes]);
    expect(bytesPerMode).toBeGreaterThan(40);
    expect(bytesPerMode).toBeLessThan(62);
  });

  test("lines are indexed outside the heap", () => {
    expect(capped(({ Source }) => new Source("\n".repeat(5e6)).lineAt(5e6 - 1), "go", SMALL_HEAP)).toBe(5e6);
  });

  test.each(["go", "postgres"])("a string of very many escapes is decoded by %s", (language) => {
    const [opener, closer] = language === "go" ? ['"', '"'] : ["e'", "'"];
    const text = `\`${opener}\${"\\\\xffg".repeat(3e5)}${closer}\``;
    expect(capped(`({ pack }) => pack.tokenize(${text}).at(0).value.length`, language, SMALL_HEAP)).toBe(6e5);
  });
});

describe("time", () => {
  test("a long closer is not compared afresh at each offset", () => {
    const result = capped(({ defineLexer, closedBy }) => {
      const lexer = defineLexer({
        rules: { Fence: { match: /~+ /, scan: closedBy((text) => text.trim()) } },
      });
      const fence = "~".repeat(1e6);
      const tokens = lexer.tokenize(`${fence} ${`${fence.slice(1)}x`.repeat(3)}${fence}`);
      return [tokens.length, tokens.errorCount];
    });
    expect(result).toEqual([1, 0]);
  });

  test("nor are the hashes of a CUE string", () => {
    const job = ({ pack }) => {
      const hashes = "#".repeat(1e6);
      return [`"${`\\${hashes.slice(1)}x`.repeat(3)}`, `"""${'"a'.repeat(1e6)}`].map(
        (rest) => pack.tokenize(hashes + rest).at(0).value.length,
      );
    };
    expect(capped(job, "cue")).toEqual([3e6 + 3, 2e6 + 2]);
  });

  test("an edit at the bottom of a deep stack compares each frame once", () => {
    const result = capped(({ defineLexer }) => {
      let comparisons = 0;
      const counting = () => ({
        get level() {
          comparisons++;
          return 0;
        },
      });
      const Open = {
        match: ["(", "["],
        scan: (cursor) => cursor.push("main", cursor.text === "[" || counting()),
      };
      const lexer = defineLexer({ rules: { Open } });
      lexer.document("(".repeat(3e4)).edit(0, 1, "[");
      return comparisons;
    });
    expect(result).toBeLessThan(9e4);
  });

  test("a hook's empty tokens are bounded however deep the stack is, yet can unwind it", () => {
    const [stuck, unwound] = capped(({ defineLexer }) => {
      const lexer = defineLexer({
        rules: {
          Open: { match: "(", push: "main" },
          Stuck: { match: /(?=x)/, scan: (cursor) => cursor.setMode("main") },
          Close: { match: /(?=y)/, scan: (cursor) => cursor.pop() },
        },
      });
      const count = (last, kind) =>
        [...lexer.tokenize("(".repeat(5000) + last)].filter((token) => token.kind === kind).length;
      return [count("x", "Stuck"), count("y", "Close")];
    });
    expect(stuck).toBeLessThan(100);
    expect(unwound).toBe(5000);
  });

  test("a scanner's errors are not worked out again after each reset", () => {
    const result = capped(({ pack }) => {
      const scanner = pack.scanner("# # # #");
      scanner.next();
      const mark = scanner.mark();
      scanner.next();
      const before = scanner.errors;
      scanner.reset(mark);
      return [before.length, scanner.errors.length, scanner.errors[0] === before[0]];
    });
    expect(result).toEqual([2, 1, true]);
  });
});
