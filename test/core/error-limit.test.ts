import { defineLexer } from "lexwright";
import { expect, test } from "vitest";
import { Space, soup } from "../support/lexers.js";
import { assertOneAnswer, randomInts } from "../support/readings.js";
import { roundsOf } from "../support/sampling.js";

const severityOf = (letter) => (letter === "w" ? "warning" : "error");
const lexer = defineLexer({
  rules: {
    Space,
    Faulty: {
      match: /[we]+/,
      scan(cursor) {
        for (const [index, letter] of [...cursor.text].entries())
          cursor.error(letter, { severity: severityOf(letter), start: cursor.start + index });
      },
    },
  },
});

test("the notice lies at the first diagnostic that it stands for, and is as grave as the gravest", () => {
  const random = randomInts(4);
  for (let round = 0; round < roundsOf(600); round++) {
    const text = soup(random, ["w", "w", "w", "w", " ", " ", "e"], random(14));
    const maxErrors = 1 + random(3);
    const all = Array.from(text.matchAll(/\w/g), ({ 0: letter, index }) => [
      "invalid-token",
      severityOf(letter),
      index,
    ]);
    const rest = all.slice(maxErrors);
    const gravest = rest.some(([, severity]) => severity === "error") ? "error" : "warning";
    const notice = rest.slice(0, 1).map(([, , start]) => ["too-many-errors", gravest, start]);
    for (const options of [{ maxErrors }, { maxErrors, onError() {} }]) {
      const { errors, errorCount } = lexer.tokenize(text, options);
      expect([errors.map(({ code, severity, start }) => [code, severity, start]), errorCount], text).toEqual([
        [...all.slice(0, maxErrors), ...notice],
        all.length,
      ]);
      assertOneAnswer(lexer, text, round, options);
    }
  }
});

test("a notice that a stream could give only at the end is not lost in a pipe", async () => {
  const codes = [];
  for await (const { errors } of lexer.tokenizeChunks(["w w w ", " "], { maxErrors: 1 }))
    codes.push(errors.map(({ code }) => code));
  expect(codes).toEqual([["invalid-token"], ["too-many-errors"]]);
});
