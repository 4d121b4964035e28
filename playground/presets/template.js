import { defineLexer } from "lexwright";

export default defineLexer({
  modes: {
    main: {
      // All text that no rule matches.
      fallback: "Text",
      rules: {
        Open: { match: "{{", push: "code" },
        Comment: { match: /\{#.*?#\}/s, trivia: true },
      },
    },
    code: {
      literals: ["if", "else", "end", "|", ".", ">"],
      rules: {
        Close: { match: "}}", pop: true },
        Space: { match: /\s+/, skip: true },
        Number: { match: /\d+/, value: Number },
        Name: /[a-z_]\w*/i,
      },
    },
  },
  categories: {
    Text: "text",
    Comment: "comment",
    Open: "attribute",
    Close: "attribute",
  },
});
