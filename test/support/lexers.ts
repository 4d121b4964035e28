// Small lexers that several test files share.
import { closedBy, defineLexer, nested } from "lexwright";

export const Space = { match: /\s+/, skip: true };

export const calc = defineLexer({
  literals: ["let", "in", "=", "+", "(", ")"],
  rules: {
    Space,
    Comment: { match: /#.*/, trivia: true },
    Number: { match: /\d+(\.\d+)?/, value: Number },
    Identifier: /\p{ID_Start}\p{ID_Continue}*/u,
    String: /"[^"\n]*"/,
    OpenString: { match: /"[^"\n]*/, kind: "String", error: "string is not closed" },
  },
});

/** Modes, hooks, mode data, `after` and lookbehind, all at once. */
export const script = defineLexer({
  modes: {
    main: {
      literals: ["if", "/", "*", ";"],
      rules: {
        Space: { match: /[ \r\n]+/, skip: true },
        Heading: /^#.*/m,
        Comment: { match: "(*", scan: nested("(*", "*)"), trivia: true },
        Dollar: { match: /\$\w*\$/, scan: closedBy() },
        Name: /[\p{L}😀]+/u,
        Regex: { match: /\/[^/\n]+\//, notAfter: ["Name"] },
        "{": { match: "{", push: "main" },
        "}": { match: "}", pop: true },
        Quote: { match: /'+/, scan: (cursor) => cursor.push("string", { quotes: cursor.text.length }) },
      },
    },
    string: {
      fallback: "Text",
      rules: {
        "{": { match: "{", push: "main" },
        Unquote: {
          match: /'+/,
          scan(cursor) {
            if (cursor.text.length === cursor.data.quotes) cursor.pop();
            else cursor.kind = "Text";
          },
        },
      },
    },
  },
});

export const SCRIPT_PIECES = "if|a|é|😀|\ud83d| | |\n|\r\n|\r|#|/|*|;|(*|*)|$$|$a$|{|}|'|''|?".split("|");

/** A text of `count` random pieces. */
export const soup = (random, pieces, count) =>
  Array.from({ length: count }, () => pieces[random(pieces.length)]).join("");
