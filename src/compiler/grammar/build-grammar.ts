// The second pass over a definition: resolves names and parses patterns.
import type { LexerDefinition, RuleDefinition } from "../../definition/definition.js";
import { internalizeKinds, MAX_IDS, shareCategories } from "../../program/token-types.js";
import { DefinitionError } from "../../text/errors.js";
import { hasCases } from "../../text/letter-case.js";
import { suggest } from "../../text/suggest.js";
import { UnsupportedPattern } from "../patterns/parse-pattern.js";
import { canBeEmpty, type Pattern, trimSharedPatterns } from "../patterns/pattern.js";
import { patternsOf, type RulePatterns } from "../patterns/rule-patterns.js";
import { declare, type ModeDeclaration, type RuleDeclaration, toList } from "./declarations.js";
import {
  ERROR_TYPE,
  type ForeignTraits,
  type Grammar,
  type Indentation,
  layoutRoleOf,
  NATIVE_TRAITS,
  NO_MODE,
  type Rule,
  type RuleList,
  ruleError,
  ruleListOf,
  rulesOfMode,
  START_TYPE,
  type TokenType,
} from "./grammar.js";
import { canTakeLineFeed, declareIndentation, withoutLineBreaks } from "./indentation.js";

export interface ForeignOptions extends Partial<ForeignTraits> {
  /**
   * For a rule's name, the names of the later rules in its mode that win in its place if they match more text, as
   * with Chevrotain's `longer_alt`. All these rules must be regular and have no hook.
   */
  readonly longerAlternatives?: ReadonlyMap<string, readonly string[]>;
}

const NO_RULES: readonly Rule[] = [];

function errorOf({ error }: RuleDefinition): Rule["error"] {
  if (error === undefined) return undefined;
  const {
    message,
    code = "invalid-token",
    severity = "error",
  } = typeof error === "string" ? { message: error } : error;
  return { code, message, severity };
}

class RuleBuilder {
  readonly rules: Rule[] = new Array(1);
  /** The trivia that indentation has kept from taking line breaks. */
  readonly lostLineBreaks = new Set<TokenType>();
  readonly #idsByName = new Map<string, number[]>();

  constructor(
    readonly types: readonly TokenType[],
    readonly modeNames: readonly string[],
    readonly indentation: Indentation | undefined,
    readonly isLinear: boolean,
    readonly traits: ForeignTraits,
  ) {}

  build({ definition, type }: RuleDeclaration, modeName: string): Rule[] {
    const fail = (problem: string) => ruleError(type.name, modeName, problem);
    const { scan, caseless = false } = definition;
    const appliesAfter = this.#appliesAfter(definition, fail);
    const next = this.#modeIndex(definition, "next", fail);
    const push = this.#modeIndex(definition, "push", fail);
    const error = errorOf(definition);
    const affectsLayout = layoutRoleOf(this, type) !== undefined;
    const sources = toList(definition.match);

    const rules: Rule[] = [];
    for (const source of sources) {
      if (this.rules.length > MAX_IDS)
        throw fail(
          `a lexer can have at most ${MAX_IDS} literals and patterns${this.indentation ? ", of which indentation takes two" : ""}`,
        );
      const { pattern, trailer, isRegular, host } = this.#patternsOf(source, definition, type, fail);
      if (host && this.isLinear)
        throw fail(
          `${source} has ${host.cause}, so the host's RegExp must match it, and that may take more than linear time; rewrite it, or remove linear: true`,
        );
      // Where such rules are not refused, or not surely, only the runtime can stop one that makes empty tokens without end.
      const mayLoop = (this.traits.toleratesAnyRule || host?.isApproximate) && canBeEmpty(pattern);
      const isPlain = !scan && !error && !mayLoop && (trailer?.isPlain ?? true);
      const pop = Boolean(definition.pop);
      const rule = {
        id: this.rules.length,
        modeName,
        type,
        siblings: rules,
        source,
        caseless,
        pattern,
        trailer,
        isRegular,
        host,
        longerAlternatives: NO_RULES,
        appliesAfter,
        error,
        scan,
        pop,
        next,
        push,
        isPlain,
        affectsLayout,
      };
      this.rules.push(rule);
      rules.push(rule);
    }
    const [only] = sources;
    const isOneLiteral = sources.length === 1 && typeof only === "string";
    if (isOneLiteral && !(caseless && hasCases(only)) && !(this.indentation && type.trivia)) type.text = only;
    return rules;
  }

  #patternsOf(
    source: RegExp | string,
    definition: RuleDefinition,
    type: TokenType,
    fail: (problem: string) => Error,
  ): RulePatterns {
    const keepLineBreaks = (pattern: Pattern) => {
      if (!canTakeLineFeed(pattern)) return pattern;
      this.lostLineBreaks.add(type);
      return withoutLineBreaks(pattern);
    };
    try {
      return patternsOf(
        source,
        definition,
        this.traits.readsUnits,
        this.indentation && type.trivia ? keepLineBreaks : undefined,
      );
    } catch (error) {
      throw error instanceof UnsupportedPattern ? fail(error.message) : error;
    }
  }

  #modeIndex(definition: RuleDefinition, field: "next" | "push", fail: (problem: string) => Error): number {
    const name = definition[field];
    if (name === undefined) return NO_MODE;
    const index = this.modeNames.indexOf(name);
    if (index < 0) throw fail(`unknown mode "${name}" in ${field}; ${suggest(name, this.modeNames)}`);
    return index;
  }

  #appliesAfter(definition: RuleDefinition, fail: (problem: string) => Error): boolean[] | undefined {
    if (definition.after === undefined && definition.notAfter === undefined) return undefined;
    const { after, notAfter } = definition;
    const applies = new Array<boolean>(this.types.length).fill(after === undefined);
    for (const name of toList(after))
      for (const id of this.#previousTypes(name, "after", fail)) applies[id] = true;
    for (const name of toList(notAfter))
      for (const id of this.#previousTypes(name, "notAfter", fail)) applies[id] = false;
    return applies;
  }

  /** The ids of the types that a name in `after` or `notAfter` stands for. */
  #previousTypes(name: string | null, field: string, fail: (problem: string) => Error): readonly number[] {
    if (name === null) return [START_TYPE];
    if (this.#idsByName.size === 0) {
      const add = (key: string, id: number) =>
        this.#idsByName.get(key)?.push(id) ?? this.#idsByName.set(key, [id]);
      this.types.forEach((type) => {
        if (type.trivia || type.id === START_TYPE) return;
        add(type.kind, type.id);
        if (type.name !== type.kind) add(type.name, type.id);
      });
    }
    const ids = this.#idsByName.get(name);
    if (ids) return ids;
    throw this.types.some(({ kind }) => kind === name)
      ? fail(`"${name}" in ${field} is trivia, which ${field} cannot see; use a lookbehind or a mode`)
      : fail(`unknown kind "${name}" in ${field}; ${suggest(name, [...this.#idsByName.keys()].slice(1))}`);
  }
}

/** A mode and all that it includes, each once, in the order of their rules. */
function includedModes(
  mode: ModeDeclaration,
  modes: readonly ModeDeclaration[],
  path: ModeDeclaration[],
  found: Set<ModeDeclaration>,
) {
  if (path.includes(mode)) {
    const cycle = [...path.slice(path.indexOf(mode)), mode].map(({ name }) => name).join(" \u2192 ");
    throw new DefinitionError(
      `mode "${mode.name}" includes itself (${cycle}); move the shared rules to a mode of their own`,
    );
  }
  if (found.has(mode)) return found;
  found.add(mode);
  for (const name of mode.include) {
    const included = modes.find((other) => other.name === name);
    if (!included) {
      throw new DefinitionError(
        `mode "${mode.name}": unknown mode "${name}" in include; ${suggest(
          name,
          modes.map((other) => other.name),
        )}`,
      );
    }
    includedModes(included, modes, [...path, mode], found);
  }
  return found;
}

function linkLongerAlternatives(rules: readonly Rule[], names: ReadonlyMap<string, readonly string[]>): void {
  const byName = new Map(rules.map((rule) => [rule.type.name, rule]));
  for (const rule of rules)
    rule.longerAlternatives =
      names.get(rule.type.name)?.flatMap((name) => byName.get(name) ?? []) ?? NO_RULES;
}

export function buildGrammar(
  definition: LexerDefinition,
  { longerAlternatives, ...foreign }: ForeignOptions = {},
): Grammar {
  const traits = { ...NATIVE_TRAITS, ...foreign };
  const declarations = declare(definition);
  const { types, modes } = declarations;
  const modeNames = modes.map(({ name }) => name);
  const startMode = modeNames.indexOf(
    definition.start ?? (modeNames.includes("main") ? "main" : modeNames[0]!),
  );
  if (startMode < 0)
    throw new DefinitionError(
      `unknown mode "${definition.start}" in start; ${suggest(definition.start, modeNames)}`,
    );
  const indentation = definition.indentation
    ? declareIndentation(
        declarations,
        modes[startMode]!,
        definition.indentation === true ? {} : definition.indentation,
      )
    : undefined;

  const kinds = types.map(({ kind }) => kind);
  const unknown = Object.keys(definition.categories ?? {}).find((kind) => !kinds.includes(kind));
  if (unknown)
    throw new DefinitionError(
      `unknown kind "${unknown}" in categories; ${suggest(unknown, kinds.slice(ERROR_TYPE))}`,
    );
  internalizeKinds(types);
  shareCategories(types, definition.categories ?? {}, declarations.defaultCategories);

  const builder = new RuleBuilder(types, modeNames, indentation, Boolean(definition.linear), traits);
  const ownRules = new Map<ModeDeclaration, RuleList>();
  try {
    for (const mode of modes)
      ownRules.set(mode, ruleListOf(mode.own.flatMap((rule) => builder.build(rule, mode.name))));
  } finally {
    trimSharedPatterns();
  }
  const lineBreak = builder.rules.find((rule) => rule && rule.type === indentation?.newline);
  return {
    ...traits,
    types,
    rules: builder.rules,
    startMode,
    isStartByOrder: definition.start === undefined && !modeNames.includes("main"),
    indentation,
    modes: modes.map((mode) => {
      const lists = Array.from(
        includedModes(mode, modes, [], new Set()),
        (included) => ownRules.get(included)!,
      );
      const needsLineBreak =
        lineBreak && lists.some(({ all }) => all.some(({ type }) => builder.lostLineBreaks.has(type)));
      if (needsLineBreak && !lists.some(({ all }) => all.includes(lineBreak)))
        lists.push(ruleListOf([lineBreak]));
      const { prefersFirst } = mode;
      const { rules, writtenRules } = rulesOfMode(lists, prefersFirst);
      if (longerAlternatives) linkLongerAlternatives(writtenRules, longerAlternatives);
      return {
        name: mode.name,
        rules,
        writtenRules,
        prefersFirst,
        fallback: mode.fallback ?? types[ERROR_TYPE]!,
        isManual: mode.isManual,
        ruleKeys: Object.keys((definition.modes?.[mode.name] ?? definition).rules ?? {}),
      };
    }),
  };
}
