// Random lexers with indentation, which the oracle of the random rule sets knows nothing of.
import { equal } from "node:assert";
import { closedBy, closedByLine, defineLexer } from "lexwright";
import { soup } from "../support/lexers.js";
import { assertOneAnswer } from "../support/readings.js";

const declineAfterB = (cursor) => cursor.text.endsWith("b") && cursor.decline();

/** A lexer has at most one rule of each row. */
const CHOICES = {
  Space: [/[ \t]+/, /\s+/, /(?:\s|#.*)+/].map((match) => ({ match, skip: true })),
  Comment: [/#.*/, /#.*(?:\n|$)/, /(?:^|\s+)#.*/, /#[\s\S]*?#/].map((match) => ({ match, trivia: true })),
  Joint: [/\\\n/, /\\[ \t]*(?:\r?\n|$)[ \t]*/m].map((match) => ({ match, skip: true })),
  Item: [/ +-/, "  ", /(?<=\n {0,4})-/, /-(?= *\n)/, /(\w+)-\1/],
  Text: [
    /"[^"]*"/,
    { match: '"', scan: closedBy((opener) => opener) },
    { match: /"\w+/, scan: closedByLine() },
  ],
  Picky: [/\w+/, /a\s+b?/].map((match) => ({ match, scan: declineAfterB })),
  Value: [{ match: "=", push: "value" }],
  Block: [{ match: "{", push: "block" }],
};

const MODES = {
  value: { rules: { Word: /.+/, Newline: { match: "\n", pop: true } } },
  block: { rules: { Blank: /\s+/, Word: /\w+/, End: { match: "}", pop: true } } },
};

const PIECES = [...'aab\n\n\n\r  \t\f())#-"={}?é', "\r\n", "  ", "\n  ", "\n    ", "\\\n"];

export function indentationTarget(random) {
  const rules = Object.entries(CHOICES)
    .filter(() => random(3) > 0)
    .map(([kind, choices]) => [kind, choices[random(choices.length)]]);
  const continues = rules.some(([kind]) => kind === "Joint") && random(2) === 0;
  const definition = {
    indentation: random(2) === 0 || { tabWidth: 1 + random(8), ...(continues && { continuation: "\\" }) },
    prefer: random(3) === 0 ? "first" : "longest",
    ...(random(5) === 0 && { fallback: "Rest" }),
    literals: ["(", ")"],
    rules: { ...Object.fromEntries(rules), Word: /\w+/ },
    modes: MODES,
  };
  const text = soup(random, PIECES, [10, 30, 100, 2000][random(4)]);
  function check() {
    const lexer = defineLexer(definition);
    assertOneAnswer(lexer, text, random(1e9));
    const kinds = Array.from(lexer.tokenize(text), ({ kind }) => kind);
    const countOf = (wanted) => kinds.filter((kind) => kind === wanted).length;
    equal(countOf("Indent"), countOf("Dedent"), "the levels are not paired");
  }
  return { input: { definition, text }, check };
}
