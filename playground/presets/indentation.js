import { defineLexer } from "lexwright";

export default defineLexer({
  // Adds Indent, Dedent and Newline tokens.
  indentation: true,
  literals: ["def", "if", "return", ":", "(", ")", "<", "+", "-"],
  rules: {
    Space: { match: /[ \t]+/, skip: true },
    Comment: {
      match: /#.*/,
      trivia: true,
      category: "comment",
    },
    Number: { match: /\d+/, value: Number },
    Name: /[a-z_]\w*/i,
  },
});
