// The parts of a RegExp that match one character.
import type { AST } from "@eslint-community/regexpp";
import { foldCase } from "./case-folding.js";
import {
  type CharSet,
  complement,
  normalize,
  pointsOf,
  property,
  type Range,
  SPACES,
  setOf,
} from "./char-set.js";

export type SetNode = AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass;

export const LINE_TERMINATORS = pointsOf("\n\r\u2028\u2029");
export const WORD_CHARACTERS: Range[] = [
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
];
const ESCAPE_CLASSES = { digit: [[0x30, 0x39]] as Range[], space: SPACES, word: WORD_CHARACTERS };

/** Adds a node's members, ignoring case folding. Returns `false` for what only the host can work out. */
function collect(node: AST.Node, flags: string, ranges: Range[], properties: RegExp[]): boolean {
  if (node.type === "Character") ranges.push([node.value, node.value]);
  else if (node.type === "CharacterClassRange") ranges.push([node.min.value, node.max.value]);
  else if (node.type !== "CharacterSet") return false;
  else if (node.kind === "any") ranges.push(...complement(flags.includes("s") ? [] : LINE_TERMINATORS));
  else if (node.kind === "property") properties.push(property(node.raw, "u"));
  else ranges.push(...(node.negate ? complement(ESCAPE_CLASSES[node.kind]) : ESCAPE_CLASSES[node.kind]));
  return true;
}

/** `flags` holds those of `i`, `s`, `u` and `v` that apply to the node. */
export function parseSet(node: SetNode, flags: string): CharSet {
  const ranges: Range[] = [];
  const properties: RegExp[] = [];
  const isClass = node.type === "CharacterClass";
  const negated = isClass && node.negate;
  const isPlain = (isClass ? node.elements : [node]).every((part) =>
    collect(part, flags, ranges, properties),
  );
  const ignoresCase = flags.includes("i");
  if (!isPlain || (ignoresCase && properties.length > 0)) {
    return { ranges: [], properties: [property(node.raw, flags)], negated: false };
  }
  if (properties.length > 0) return { ranges: normalize(ranges), properties, negated };
  const members = negated ? complement(ranges) : normalize(ranges);
  if (!ignoresCase) return setOf(members);
  // A character's own spelling may mean something else on its own, as `\2` or `{` can.
  const source =
    node.type === "Character" && node.value <= 0xffff
      ? `\\u${node.value.toString(16).padStart(4, "0")}`
      : node.raw;
  return setOf(foldCase(members, source, flags));
}
