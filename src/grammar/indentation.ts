import type { IndentationOptions } from "../definition/definition.js";
import { DefinitionError } from "../text/errors.js";
import { suggest } from "../text/suggest.js";
import { pointsOf, SPACES, setOf, subtract } from "./char-set.js";
import { faultInFields, INDENTATION_FIELDS } from "./check-fields.js";
import type { Declarations, ModeDeclaration } from "./declarations.js";
import type { Indentation } from "./grammar.js";
import { forEachSet, mapSets, type Pattern } from "./pattern.js";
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

/** Keeps a rule for white space, such as `/\s+/`, from swallowing the line breaks that indentation needs. */
export function withoutLineBreaks(pattern: Pattern): Pattern {
  let isWhitespace = true;
  forEachSet(pattern, ({ ranges, properties }, role) => {
    if (role === "set" && (properties.length > 0 || subtract(ranges, SPACES).length > 0))
      isWhitespace = false;
  });
  return isWhitespace ? mapSets(pattern, ({ ranges }) => setOf(subtract(ranges, pointsOf("\r\n")))) : pattern;
}
