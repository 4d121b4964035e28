import { defineLexer, nested } from "lexwright";

export default defineLexer({
  // Each literal is a kind, named by its spelling.
  literals: ["let", "in", "=", "+", "*", "(", ")", ","],
  // The longest match wins. On a tie, the earlier rule.
  rules: {
    Space: { match: /\s+/, skip: true },
    Comment: {
      match: "(*",
      scan: nested("(*", "*)"),
      trivia: true,
      category: "comment",
    },
    Number: { match: /\d+(\.\d+)?/, value: Number },
    Name: /\p{ID_Start}\p{ID_Continue}*/u,
    String: {
      match: /"[^"\n]*"/,
      value: (text) => text.slice(1, -1),
    },
    OpenString: {
      match: /"[^"\n]*/,
      kind: "String",
      error: "string is not closed",
    },
  },
});
