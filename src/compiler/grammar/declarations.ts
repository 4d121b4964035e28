// The first pass over a definition: checks its shape, expands shorthands and gives every rule its token type.

import {
  DEFINITION_FIELDS,
  faultInContainer,
  faultInFields,
  isRecord,
  MODE_FIELDS,
  RULE_FIELDS,
} from "../../definition/check-fields.js";
import type {
  Category,
  LexerDefinition,
  ModeDefinition,
  RuleDefinition,
} from "../../definition/definition.js";
import { HOOK_FACTORIES } from "../../definition/hooks.js";
import type { TokenType } from "../../program/token-types.js";
import { addType, builtInTypes } from "../../program/token-types.js";
import { DefinitionError, ruleError } from "../../text/errors.js";
import { categoryOfSpelling } from "./kinds.js";

export interface RuleDeclaration {
  readonly definition: RuleDefinition;
  readonly type: TokenType;
}

export interface ModeDeclaration {
  readonly name: string;
  readonly own: RuleDeclaration[];
  readonly include: readonly string[];
  readonly fallback: TokenType | undefined;
  readonly isManual: boolean;
  readonly prefersFirst: boolean;
}

export interface Declarations {
  readonly types: TokenType[];
  readonly modes: readonly ModeDeclaration[];
  readonly defaultCategories: Map<string, Category>;
}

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

export function declare(definition: LexerDefinition): Declarations {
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
        const { message } = ruleError(
          name,
          modeName,
          `scan must be a hook; call ${rule.scan!.name}(\u2026) to make one`,
        );
        throw new TypeError(message);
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
      fallback: fallback ? declareRule(fallback, name, { match: [] }).type : undefined,
    };
  });
  return { types, modes, defaultCategories };
}
