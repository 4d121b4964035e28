// The first pass over a definition: checks its shape, expands shorthands and gives every rule its token type.

import {
  DEFINITION_FIELDS,
  faultInContainer,
  faultInFields,
  INDENTATION_FIELDS,
  isRecord,
  MODE_FIELDS,
  RULE_FIELDS,
} from "../../definition/check-fields.js";
import type {
  Category,
  IndentationOptions,
  LexerDefinition,
  ModeDefinition,
  RuleDefinition,
} from "../../definition/definition.js";
import { HOOK_FACTORIES } from "../../definition/hooks.js";
import type { Indentation } from "../../program/program.js";
import { addType, builtInTypes, ERROR_TYPE, type TokenType } from "../../program/token-types.js";
import { DefinitionError, ruleError } from "../../text/errors.js";
import { suggest } from "../../text/suggest.js";
import type { ParsedMode } from "./grammar.js";
import { categoryOfSpelling, internalizeKinds, shareCategories } from "./kinds.js";

export interface RuleDeclaration {
  readonly definition: RuleDefinition;
  readonly type: TokenType;
}

export interface ModeDeclaration extends Omit<ParsedMode, "rules" | "writtenRules"> {
  readonly own: RuleDeclaration[];
  readonly include: readonly string[];
}

export const unknownName = (sort: string, name: string, field: string, known: readonly string[]): string =>
  `unknown ${sort} "${name}" in ${field}; ${suggest(name, known)}`;

export const toList = <Item>(items: Item | readonly Item[] | undefined): readonly Item[] =>
  items === undefined ? [] : Array.isArray(items) ? items : [items as Item];

function modeDefinitions(definition: LexerDefinition): [string, ModeDefinition][] {
  const fault = faultInFields(definition, DEFINITION_FIELDS);
  if (fault) throw new DefinitionError(`lexer definition: ${fault}`);
  const modes = Object.entries(definition.modes ?? {});
  for (const [name, mode] of modes) {
    const fault = faultInFields(mode, MODE_FIELDS);
    if (fault) throw new DefinitionError(`mode "${name}": ${fault}`);
  }
  if (definition.literals || definition.rules || definition.include) {
    if (definition.modes?.main) {
      throw new DefinitionError(
        'mode "main" is defined twice; move the literals and rules at the top into modes.main',
      );
    }
    modes.unshift(["main", definition]);
  }
  if (modes.length === 0)
    throw new DefinitionError("lexer definition: there are no rules; give it literals, rules or modes");
  return modes;
}

const COMMON_BRACKETS = ["()", "[]", "{}"];

/** Adds the kinds of indentation, and gives the start mode rules for line breaks and blanks. */
function declareIndentation(
  types: TokenType[],
  start: ModeDeclaration,
  options: IndentationOptions,
): Indentation {
  const kinds = types.map(({ kind }) => kind);
  const fault = faultInFields(options, INDENTATION_FIELDS);
  const unknown = !fault && options.brackets?.flat().find((kind) => !kinds.includes(kind));
  if (fault || unknown)
    throw new DefinitionError(
      `indentation: ${unknown ? unknownName("kind", unknown, "brackets", kinds) : fault}`,
    );

  const add = (kind: string, skip = false) => addType(types, kind, kind, { skip, category: "whitespace" });
  const added = {
    indent: add("Indent"),
    dedent: add("Dedent"),
    newline: add("Newline"),
    blank: add("Whitespace", true),
  };
  start.own.push({ definition: { match: /\r\n?|\n/ }, type: added.newline });
  start.own.push({ definition: { match: /[ \t]+/ }, type: added.blank });
  const pairs =
    options.brackets ?? COMMON_BRACKETS.filter((pair) => [...pair].every((kind) => kinds.includes(kind)));
  const brackets = new Map<string, number>();
  for (const [open, close] of pairs) brackets.set(open!, 1).set(close!, -1);
  return { ...added, brackets, tabWidth: options.tabWidth ?? 8, continuation: options.continuation };
}

export function declare(definition: LexerDefinition) {
  const types = builtInTypes();
  const defaultCategories = new Map<string, Category>();

  function declareRule(name: string, modeName: string, rule: RuleDefinition): RuleDeclaration {
    const kind = rule.kind ?? name;
    if (kind === "" || kind === "EOF" || rule.kinds?.includes("EOF")) {
      throw ruleError(name, modeName, 'the kinds "" and "EOF" are reserved; choose another name or set kind');
    }
    if (rule.match === kind) defaultCategories.set(kind, categoryOfSpelling(kind));
    const type = addType(types, name, kind, rule, rule.match === kind || undefined);
    if (rule.kinds) for (const extra of rule.kinds) addType(types, extra, extra, rule);
    return { definition: rule, type };
  }

  function declareOwn(modeName: string, mode: ModeDefinition, field: string): RuleDeclaration[] {
    if (field === "literals") {
      const caseless = mode.caseless ?? definition.caseless;
      return [...new Set(mode.literals)].map((match) => declareRule(match, modeName, { match, caseless }));
    }
    return Object.entries(field === "rules" ? (mode.rules ?? {}) : {}).map(([name, given]) => {
      const rule = (isRecord(given) ? given : { match: given }) as RuleDefinition;
      const fault =
        toList(rule.match).length === 0
          ? (faultInContainer(rule) ?? "it has nothing to match; set match")
          : faultInFields(rule, RULE_FIELDS);
      if (fault) throw ruleError(name, modeName, fault);
      if ((HOOK_FACTORIES as readonly unknown[]).includes(rule.scan)) {
        const problem = `scan must be a hook; call ${rule.scan!.name}(\u2026) to make one`;
        throw new TypeError(ruleError(name, modeName, problem).message);
      }
      return declareRule(name, modeName, rule);
    });
  }

  const modes = modeDefinitions(definition).map(([name, mode]): ModeDeclaration => {
    const own = Object.keys(mode).flatMap((field) => declareOwn(name, mode, field));
    const fallback = mode.fallback ?? definition.fallback;
    if (fallback) defaultCategories.set(fallback, "text");
    return {
      name,
      own,
      include: toList(mode.include),
      isManual: Boolean(mode.manual),
      prefersFirst: (mode.prefer ?? definition.prefer) === "first",
      fallback: fallback ? declareRule(fallback, name, { match: [] }).type : types[ERROR_TYPE]!,
      ruleKeys: Object.keys(mode.rules ?? {}),
    };
  });
  const names = modes.map(({ name }) => name);
  const {
    start = names.includes("main") ? "main" : names[0]!,
    indentation: layout,
    categories = {},
  } = definition;
  const startMode = names.indexOf(start);
  if (startMode < 0) throw new DefinitionError(unknownName("mode", start, "start", names));
  const indentation = layout
    ? declareIndentation(types, modes[startMode]!, layout === true ? {} : layout)
    : undefined;

  const kinds = types.map(({ kind }) => kind);
  const unknown = Object.keys(categories).find((kind) => !kinds.includes(kind));
  if (unknown) throw new DefinitionError(unknownName("kind", unknown, "categories", kinds.slice(ERROR_TYPE)));
  internalizeKinds(types);
  shareCategories(types, categories, defaultCategories);
  return { types, modes, startMode, indentation };
}
