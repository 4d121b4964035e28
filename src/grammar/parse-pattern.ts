import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { type CharSet, complement, pointsOf, property, setOf } from "./char-set.js";
import { LINE_TERMINATORS, parseSet, type SetNode, WORD_CHARACTERS } from "./parse-set.js";
import type { Condition, Pattern } from "./pattern.js";

/** Says why a pattern is refused; the caller adds the rule and the mode. */
export class UnsupportedPattern extends Error {}

const MAX_NESTING = 200;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]|\\ud[89ab]..\\ud[c-f]../i;

const not = (condition: Condition): Condition => ({ type: "not", condition });

function convertAlternatives(
  alternatives: readonly AST.Alternative[],
  flags: string,
  depth: number,
): Pattern {
  if (depth > MAX_NESTING)
    throw new UnsupportedPattern(`groups nest more than ${MAX_NESTING} deep; flatten them`);
  const options = alternatives.map(({ elements }): Pattern => {
    const converted = elements.map((element) => convert(element, flags, depth));
    const items = /[uv]/.test(flags) ? converted : joinSurrogates(converted);
    return items.length === 1 ? items[0]! : { type: "sequence", items };
  });
  return options.length === 1
    ? options[0]!
    : { type: "choice", options, sources: alternatives.map(({ raw }) => raw) };
}

const liesWithin = (
  pattern: Pattern | undefined,
  first: number,
  last: number,
): pattern is Pattern & { type: "set" } =>
  pattern?.type === "set" &&
  pattern.set.ranges.length > 0 &&
  pattern.set.ranges.every((range) => range[0] >= first && range[1] <= last);

/** Turns the old way of writing astral characters, `[\ud800-\udbff][\udc00-\udfff]`, into the code points that it means. */
function joinSurrogates(items: readonly Pattern[]): Pattern[] {
  const joined: Pattern[] = [];
  for (const item of items) {
    const before = joined.at(-1);
    if (!liesWithin(before, 0xd800, 0xdbff) || !liesWithin(item, 0xdc00, 0xdfff)) {
      joined.push(item);
      continue;
    }
    const highs = before.set.ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, index) => first + index),
    );
    const pairOf = (high: number, low: number) => String.fromCharCode(high, low).codePointAt(0)!;
    const ranges = highs.flatMap((high) =>
      item.set.ranges.map(([first, last]) => [pairOf(high, first), pairOf(high, last)] as const),
    );
    joined[joined.length - 1] = { type: "set", set: setOf(ranges) };
  }
  return joined;
}

function convert(node: AST.Element, flags: string, depth: number): Pattern {
  switch (node.type) {
    case "Group":
      return convertAlternatives(node.alternatives, modifiedFlags(flags, node.modifiers), depth + 1);
    case "CapturingGroup":
      return convertAlternatives(node.alternatives, flags, depth + 1);
    case "Quantifier":
      return {
        type: "repeat",
        body: convert(node.element, flags, depth),
        min: node.min,
        max: node.max,
        greedy: node.greedy,
      };
    case "Assertion":
      return { type: "assert", condition: convertAssertion(node, flags, depth) };
    case "Backreference":
      throw new UnsupportedPattern(
        `the backreference ${node.raw} is not regular; write one alternative for each opener, or match the opener and finish the token with a scan hook such as closedBy()`,
      );
    default:
      return flags.includes("v")
        ? convertUnicodeSet(node, flags)
        : { type: "set", set: parseSet(node, flags) };
  }
}

function modifiedFlags(flags: string, modifiers: AST.Modifiers | null): string {
  if (!modifiers) return flags;
  return [...new Set(flags + modifiers.add.raw)]
    .filter((flag) => !modifiers.remove?.raw.includes(flag))
    .join("");
}

/** Under the `v` flag a class may hold strings, which are tried longest first. */
function convertUnicodeSet(node: SetNode, flags: string): Pattern {
  const strings: AST.StringAlternative[] = [];
  visitRegExpAST(node, {
    onStringAlternativeEnter: (string) => strings.push(string),
    onCharacterSetEnter(set) {
      if (set.kind === "property" && set.strings) {
        throw new UnsupportedPattern(
          `${set.raw} is a property of strings; spell it out with properties of characters`,
        );
      }
    },
  });
  if (strings.length === 0) return { type: "set", set: parseSet(node, flags) };
  const whole = new RegExp(`^${node.raw}$`, flags.replace("m", ""));
  const members = strings
    .filter(
      ({ elements }) =>
        elements.length !== 1 && whole.test(String.fromCodePoint(...elements.map(({ value }) => value))),
    )
    .map(({ elements }) =>
      elements.map((element): Pattern => ({ type: "set", set: parseSet(element, flags) })),
    );
  const single: CharSet = {
    ranges: [],
    properties: [property(`[${node.raw}&&\\p{Any}]`, flags)],
    negated: false,
  };
  const options = [...members, [{ type: "set", set: single } as const]]
    .sort((a, b) => b.length - a.length)
    .map((items): Pattern => ({ type: "sequence", items }));
  return { type: "choice", options, sources: options.map(() => node.raw) };
}

function convertAssertion(node: AST.Assertion, flags: string, depth: number): Condition {
  switch (node.kind) {
    case "start":
    case "end": {
      const withinLine = setOf(complement(flags.includes("m") ? LINE_TERMINATORS : []));
      return not({ type: node.kind === "start" ? "behind" : "ahead", set: withinLine });
    }
    case "word": {
      const foldsToWord = flags.includes("i") && /[uv]/.test(flags) ? "\u017f\u212a" : "";
      const set = setOf([...WORD_CHARACTERS, ...pointsOf(foldsToWord)]);
      const [behind, ahead] = [
        { type: "behind", set },
        { type: "ahead", set },
      ] as const;
      const boundary: Condition = {
        type: "any",
        conditions: [
          { type: "all", conditions: [behind, not(ahead)] },
          { type: "all", conditions: [not(behind), ahead] },
        ],
      };
      return node.negate ? not(boundary) : boundary;
    }
    default: {
      const side = node.kind === "lookahead" ? "ahead" : "behind";
      const condition = asCondition(convertAlternatives(node.alternatives, flags, depth + 1), side);
      if (condition) return node.negate ? not(condition) : condition;
      const fix =
        side === "ahead"
          ? "use the rule field followedBy, a longer rule that wins instead, or a scan hook"
          : "use the rule field after or notAfter, or a mode";
      throw new UnsupportedPattern(`the ${node.kind} ${node.raw} looks at more than one character; ${fix}`);
    }
  }
}

/** The body of a lookaround as a condition, if it reads no more than the nearest character on its side. */
function asCondition(pattern: Pattern, side: "ahead" | "behind"): Condition | undefined {
  if (pattern.type === "set") return { type: side, set: pattern.set };
  if (pattern.type === "assert") return pattern.condition;
  if (pattern.type === "repeat") {
    if (pattern.min === 0) return { type: "all", conditions: [] };
    return pattern.min === 1 ? asCondition(pattern.body, side) : undefined;
  }
  const parts = pattern.type === "choice" ? pattern.options : pattern.items;
  const nearer = side === "ahead" ? parts.slice(0, -1) : parts.slice(1);
  if (pattern.type === "sequence" && nearer.some(({ type }) => type !== "assert")) return undefined;
  const conditions = parts.map((part) => asCondition(part, side));
  if (!conditions.every((condition) => condition !== undefined)) return undefined;
  return { type: pattern.type === "choice" ? "any" : "all", conditions };
}

let parser: RegExpParser | undefined;

export function parsePattern({ source, flags: allFlags }: RegExp): Pattern {
  let flags = allFlags.replace(/[dgy]/g, "");
  // Text is read by code points, so a pair in the pattern must be one character too.
  const needsUnicode = !/[uv]/.test(flags) && SURROGATE_PAIR.test(source);
  if (needsUnicode) flags += "u";
  parser ??= new RegExpParser();
  let tree: AST.Pattern;
  try {
    tree = parser.parsePattern(source, 0, source.length, {
      unicode: flags.includes("u"),
      unicodeSets: flags.includes("v"),
    });
  } catch (error) {
    const fix = needsUnicode
      ? "it holds a character above U+FFFF, so write it for the u flag"
      : "simplify it";
    throw new UnsupportedPattern(
      `the pattern cannot be read (${(error as Error).message.slice(-100)}); ${fix}`,
    );
  }
  return convertAlternatives(tree.alternatives, flags, 0);
}
