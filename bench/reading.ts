// The race in which every token is read. It runs in Node and in a page.

import type { Lexer } from "lexwright";
import { GO_LIKE } from "./grammars/go-like.js";
import { chevrotainOf, mooOf } from "./grammars/peers.js";
import { race, sizeOf, type Timing } from "./harness.js";

/** `ours` is the Go-like lexer. */
export function raceReading(ours: Lexer, texts: readonly string[]): Record<string, Timing> {
  const [starts, moo] = [chevrotainOf(GO_LIKE, "onlyStart"), mooOf(GO_LIKE)];
  const size = sizeOf(texts);
  const sums = new Map<string, number>();
  const reading = (name: string, read: (text: string) => [count: number, sum: number]) => ({
    name,
    run() {
      const results = texts.map(read);
      sums.set(
        name,
        results.reduce((total, [, sum]) => total + sum, 0),
      );
      return results.reduce((total, [count]) => total + count, 0);
    },
  });
  const read = race("Each token's text, line and column", size, [
    reading("lexwright", (text) => {
      const tokens = ours.tokenize(text);
      let sum = 0;
      for (const token of tokens) sum += token.text.length + token.line + token.column;
      return [tokens.length, sum];
    }),
    reading("scanner", (text) => {
      const scanner = ours.scanner(text);
      let [count, sum] = [0, 0];
      for (let token = scanner.next(); token.kind !== "EOF"; token = scanner.next(), count++)
        sum += token.text.length + token.line + token.column;
      return [count, sum];
    }),
    reading("Chevrotain", (text) => {
      const { tokens } = starts.tokenize(text);
      let sum = 0;
      for (const token of tokens) sum += token.image.length + token.startLine! + token.startColumn!;
      return [tokens.length, sum];
    }),
    reading("moo", (text) => {
      let [count, sum] = [0, 0];
      moo.reset(text);
      for (let token = moo.next(); token; token = moo.next()) {
        if (token.type === "Space") continue;
        count++;
        sum += token.text.length + token.line + token.col;
      }
      return [count, sum];
    }),
  ]);
  if (new Set(sums.values()).size > 1) throw new Error("the lexers disagree on texts, lines or columns");

  return read;
}
