// A bundler keeps an unused constant if its value has a call, a spread or a tagged template in it. It would so keep
// the rules of all dialects for a user of one, and bits of the compiler for any user of the core. The constants of
// both have no effects, and this plugin says so.
import type { Plugin, ProgramNode } from "rollup";

type Declaration = Extract<ProgramNode["body"][number], { type: "VariableDeclaration" }>;
type Expression = NonNullable<Declaration["declarations"][number]["init"]>;
type Spread = { type: "SpreadElement" };

const PURE = "/* @__PURE__ */ ";

/** Whether any bundler sees that evaluating the node has no effect. */
function isInert(node: Expression | Spread | null): boolean {
  switch (node?.type) {
    case "Literal":
    case "Identifier":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return true;
    case "UnaryExpression":
      return node.argument.type === "Literal";
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "ArrayExpression":
      return node.elements.every(isInert);
    case "ObjectExpression":
      return node.properties.every(
        (field) => field.type === "Property" && !field.computed && isInert(field.value as Expression),
      );
    default:
      return false;
  }
}

const isSimpleCall = (node: Expression): boolean =>
  (node.type === "CallExpression" || node.type === "NewExpression") &&
  node.callee.type === "Identifier" &&
  node.arguments.every(isInert);

function markConstants(code: string, program: ProgramNode): string {
  const values = program.body
    .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
    .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []))
    .flatMap(({ init }) => (init && !isInert(init) ? [init] : []));
  let marked = code;
  for (const value of values.reverse()) {
    const { start, end } = value as Expression & { start: number; end: number };
    const before = marked.slice(0, start);
    const text = marked.slice(start, end);
    const call = isSimpleCall(value) ? text : `(() => (${text}))()`;
    marked = (before.endsWith(PURE) ? before : before + PURE) + call + marked.slice(end);
  }
  return marked;
}

export const pureConstants: Plugin = {
  name: "pure-constants",
  // No line moves, so the source map stays.
  transform(code) {
    return { code: markConstants(code, this.parse(code)), map: null };
  },
};
