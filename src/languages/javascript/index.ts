// ECMAScript 2025 with decorators, JSX and Flow's types, and TypeScript 5 without and with JSX.
import { COMMENT } from "../shared/comments.js";
import { defineLazily } from "../shared/lazy.js";
import { modesOf, OPERAND_ENDS, STATEMENT_STARTS, spelled } from "./contexts.js";
import { checkString } from "./faults.js";
import { elementRules, jsxModes } from "./jsx.js";
import { lineBreaksBefore } from "./tokens.js";

const COMMON = { categories: { true: "constant", false: "constant", null: "constant" } } as const;

function javaScriptDefinition() {
  const operandEnds = [...OPERAND_ENDS, "ElementEnd"];
  const htmlCloser = { ...COMMENT, match: /-->.*/ } as const;
  const modes = modesOf({
    operandEnds,
    statementStarts: STATEMENT_STARTS,
    typeEnds: [],
    trivia: {
      ...lineBreaksBefore(/\+\+|--/),
      HtmlOpener: { ...COMMENT, match: /<!--.*/, notAfter: operandEnds },
      // A module has no such comments, and reads `a<!--b` as a comparison.
      HtmlOpenerAfterOperand: { ...COMMENT, match: /<!--(?![A-Za-z_$(]).*/, after: operandEnds },
      FirstHtmlCloser: { ...htmlCloser, after: [null] },
    },
    lineStart: { HtmlCloser: { ...htmlCloser, pop: true } },
    ...elementRules(operandEnds),
  });
  return { ...COMMON, modes: { ...modes, ...jsxModes(operandEnds) } } as const;
}

/** `const` ends an operand in `x as const`. */
const TYPESCRIPT_OPERAND_ENDS = [...OPERAND_ENDS, "NonNull", "DividedType", "DividedNestedType", "const"];

const typeScriptDialect = (operandEnds: readonly string[]) =>
  ({
    operandEnds,
    statementStarts: STATEMENT_STARTS,
    typeEnds: [">", ">>", ">>>", "VoidType"],
    trivia: lineBreaksBefore(/\+\+|--|!(?!=)/),
    lineStart: { Not: { ...spelled("!"), pop: true } },
    code: {
      NonNull: { ...spelled("!"), after: operandEnds },
      // The `?` of an optional member or parameter starts no conditional.
      Optional: { ...spelled("?"), followedBy: /[:,;=)\]]/ },
      VoidType: { ...spelled("void"), after: ["Colon", "|", "=>", "Name"] },
      // A slash between spaces after `>` is taken for a division, as in `x as A<B> / 2`.
      DividedType: { ...spelled(">"), followedBy: " / " },
      DividedNestedType: { ...spelled(">>"), followedBy: " / " },
    },
    nested: {},
    checkString,
  }) as const;

function typeScriptDefinition() {
  return { ...COMMON, modes: modesOf(typeScriptDialect(TYPESCRIPT_OPERAND_ENDS)) } as const;
}

function tsxDefinition() {
  const dialect = typeScriptDialect([...TYPESCRIPT_OPERAND_ENDS, "ElementEnd"]);
  const elements = elementRules(dialect.operandEnds);
  const modes = modesOf({ ...dialect, ...elements, code: { ...dialect.code, ...elements.code } });
  return { ...COMMON, modes: { ...modes, ...jsxModes(dialect.operandEnds) } } as const;
}

/** The lexer for JavaScript, with decorators, JSX and Flow's types. */
export const javascript = /* @__PURE__ */ defineLazily(javaScriptDefinition);

/** The lexer for TypeScript, where `<T>x` is a type assertion. */
export const typescript = /* @__PURE__ */ defineLazily(typeScriptDefinition);

/** The lexer for TypeScript with JSX. */
export const tsx = /* @__PURE__ */ defineLazily(tsxDefinition);
