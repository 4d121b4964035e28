import type { IndentationOptions } from "../definition/definition.js";
import { DefinitionError } from "../text/errors.js";
import { suggest } from "../text/suggest.js";
import { enumerate, pointsOf, SPACES, setOf, subtract } from "./char-set.js";
import { faultInFields, INDENTATION_FIELDS } from "./check-fields.js";
import type { Declarations, ModeDeclaration } from "./declarations.js";
import type { Indentation } from "./grammar.js";
import { canBeEmpty, forEachSet, mapSets, type Pattern } from "./pattern.js";
import { addType } from "./token-types.js";

const COMMON_BRACKETS = [
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
] as const;

/** Adds the kinds of indentation, and gives the start mode rules for line breaks and blanks. */
export function declareIndentation(
  { types }: Declarations,
  start: ModeDeclaration,
  options: IndentationOptions,
): Indentation {
  const fault = faultInFields(options, INDENTATION_FIELDS);
  if (fault) throw new DefinitionError(`indentation: ${fault}`);
  const kinds = types.map(({ kind }) => kind);
  const unknown = options.brackets?.flat().find((kind) => !kinds.includes(kind));
  if (unknown)
    throw new DefinitionError(
      `indentation: unknown kind "${unknown}" in brackets; ${suggest(unknown, kinds)}`,
    );

  const add = (kind: string, skip = false) => addType(types, kind, kind, { skip, category: "whitespace" });
  const [indent, dedent, newline, blank] = [
    add("Indent"),
    add("Dedent"),
    add("Newline"),
    add("Whitespace", true),
  ];
  start.own.push(
    { definition: { match: /\r\n?|\n/ }, type: newline },
    { definition: { match: /[ \t]+/ }, type: blank },
  );
  const pairs =
    options.brackets ?? COMMON_BRACKETS.filter((pair) => pair.every((kind) => kinds.includes(kind)));
  const brackets = new Map(
    pairs.flatMap(
      ([open, close]) =>
        [
          [open, 1],
          [close, -1],
        ] as const,
    ),
  );
  return { indent, dedent, newline, blank, brackets, tabWidth: options.tabWidth ?? 8 };
}

const WHITE_SPACE = [...SPACES, ...pointsOf("\x85")];
const WHITE_SPACE_PROPERTY = /^\\p\{(?:White_Space|WSpace|space|Z[slp]?)\}$/;

function isWhitespace(pattern: Pattern): boolean {
  let isBlank = true;
  forEachSet(pattern, ({ ranges, properties, negated }, role) => {
    const hasText =
      negated ||
      subtract(ranges, WHITE_SPACE).length > 0 ||
      properties.some(({ source }) => !WHITE_SPACE_PROPERTY.test(source));
    if (role === "set" && hasText) isBlank = false;
  });
  return isBlank;
}

/**
 * Keeps trivia from swallowing the line breaks that indentation needs: those in white space that stands alone, as in
 * `/\s+|#.+/`, or is optional at the end, as in `/#.+\n?/`. A line break within a comment, or one that a
 * continuation requires, stays.
 */
export function withoutLineBreaks(pattern: Pattern): Pattern {
  if (isWhitespace(pattern))
    return mapSets(pattern, (set) => setOf(subtract(enumerate(set).ranges, pointsOf("\r\n"))));
  if (pattern.type === "choice") return { ...pattern, options: pattern.options.map(withoutLineBreaks) };
  if (pattern.type === "repeat") return { ...pattern, body: withoutLineBreaks(pattern.body) };
  if (pattern.type !== "sequence") return pattern;
  const isText = (item: Pattern) => !isWhitespace(item);
  const first = pattern.items.findIndex(isText);
  const last = pattern.items.findLastIndex((item) => isText(item) || !canBeEmpty(item));
  return {
    ...pattern,
    items: pattern.items.map((item, index) =>
      index < first || index > last ? withoutLineBreaks(item) : item,
    ),
  };
}

export function canTakeLineFeed(pattern: Pattern): boolean {
  let isFound = false;
  forEachSet(pattern, (set, role) => {
    isFound ||=
      role === "set" &&
      isWhitespace({ type: "set", set }) &&
      subtract(pointsOf("\n"), enumerate(set).ranges).length === 0;
  });
  return isFound;
}
