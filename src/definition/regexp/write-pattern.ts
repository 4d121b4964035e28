// A Pattern as the source of a RegExp.
import type { Ranges } from "./ranges.js";
import type { Capture, Condition, Pattern } from "./tree.js";

export type Leaf = (Pattern | Condition) & {
  type: "set" | "ahead" | "behind" | "backreference" | "strings" | "halves";
};

export interface Writing {
  /** For a condition, this gives only its set. */
  readonly sourceOfLeaf: (leaf: Leaf) => string;
  /** The name of a group, "" if it captures without one, or nothing if it need not capture. */
  readonly nameOf: (capture: Capture) => string | undefined;
  /** What stands at the far end of each lookaround. */
  readonly farEnd: string;
}

const codePointEscapeOf = (code: number): string => `\\u{${code.toString(16)}}`;

export const writeClass = (ranges: Ranges, escapeOf = codePointEscapeOf): string =>
  `[${ranges.map(([first, last]) => (first < last ? `${escapeOf(first)}-${escapeOf(last)}` : escapeOf(first))).join("")}]`;

export function writePattern(whole: Pattern, { sourceOfLeaf, nameOf, farEnd }: Writing): string {
  const lookaround = (side: string, sign: string, body: string) =>
    side === "behind" ? `(?<${sign}${farEnd}${body})` : `(?${sign}${body}${farEnd})`;

  function sourceOf(node: Pattern | Condition): string {
    switch (node.type) {
      case "sequence": {
        const name = node.capture && nameOf(node.capture);
        return `(${name === undefined ? "?:" : name && `?<${name}>`}${node.items.map(sourceOf).join("")})`;
      }
      case "choice":
        return node.options.length > 0 ? `(?:${node.options.map(sourceOf).join("|")})` : "[]";
      case "repeat": {
        const { body, min, max, greedy } = node;
        return `(?:${sourceOf(body)}){${min},${max === Infinity ? "" : max}}${greedy ? "" : "?"}`;
      }
      case "lookaround":
        return lookaround(node.side, node.negated ? "!" : "=", sourceOf(node.body));
      case "assert":
        return sourceOf(node.condition);
      case "not":
        return `(?!${sourceOf(node.condition)})`;
      case "all":
      case "any":
        return `(?:${node.conditions.map(sourceOf).join(node.type === "any" ? "|" : "")})`;
      case "ahead":
      case "behind":
        return lookaround(node.type, "=", sourceOfLeaf(node));
      default:
        return sourceOfLeaf(node);
    }
  }

  return sourceOf(whole);
}
