// Enough of JavaScript to colour a module of rules, and to find its loops and imports.
import { defineLexer } from "lexwright";

// biome-ignore format: a table reads better in rows
const LITERALS = [
  "import", "export", "default", "from", "const", "let", "var", "function", "return", "if", "else", "for", "while",
  "do", "of", "in", "break", "continue", "switch", "case", "throw", "try", "catch", "new", "typeof", "true", "false", "null",
  "(", ")", "[", "]", ",", ";", ":", ".", "?.", "...", "++", "--",
] as const;

export const javascript = defineLexer({
  literals: LITERALS,
  categories: { true: "constant", false: "constant", null: "constant", Other: "text" },
  fallback: "Other",
  rules: {
    Space: { match: /\s+/, skip: true },
    Comment: { match: [/\/\/.*/, /\/\*.*?(?:\*\/|$)/s], trivia: true, category: "comment" },
    Key: { match: /[\p{ID_Start}$_][\p{ID_Continue}$]*(?=:)/u, category: "property" },
    Name: { match: /[\p{ID_Start}$_][\p{ID_Continue}$]*/u, category: "identifier" },
    Number: { match: /\d[\w.]*/, category: "number" },
    String: { match: [/"(?:[^"\\\n]|\\.)*"?/s, /'(?:[^'\\\n]|\\.)*'?/s], category: "string" },
    RegExp: {
      match: /\/(?!\*)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/,
      notAfter: ["Name", "Number", "String", ")", "]", "++", "--"],
      category: "regexp",
    },
    Operator: { match: /[-+*/%=<>!&|^~?]/, category: "operator" },
    Open: { match: "{", push: "main", category: "punctuation" },
    Close: { match: "}", pop: true, category: "punctuation" },
    Backtick: { match: "`", push: "template", category: "string" },
  },
  modes: {
    template: {
      rules: {
        Characters: { match: /(?:[^`\\$]|\\.|\$(?!\{))+/s, category: "string" },
        Hole: { match: "${", push: "main", category: "punctuation" },
        EndBacktick: { match: "`", pop: true, category: "string" },
      },
    },
  },
});
