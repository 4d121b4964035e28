// The second pass over a definition: resolves names and parses patterns.
import type { LexerDefinition, RuleDefinition } from "../../definition/definition.js";
import type { Indentation } from "../../program/program.js";
import { layoutRoleOf } from "../../program/program.js";
import { NO_MODE } from "../../program/rules.js";
import type { TokenType } from "../../program/token-types.js";
import { ERROR_TYPE, MAX_IDS, START_TYPE } from "../../program/token-types.js";
import { DefinitionError, ruleError } from "../../text/errors.js";
import { hasCases } from "../../text/letter-case.js";
import { suggest } from "../../text/suggest.js";
import { UnsupportedPattern } from "../patterns/parse-pattern.js";
import { canBeEmpty, type Pattern, trimSharedPatterns } from "../patterns/pattern.js";
import { enginesCanCut, patternsOf, type RulePatterns } from "../patterns/rule-patterns.js";
import { declare, type ModeDeclaration, type RuleDeclaration, toList } from "./declarations.js";
import {
  type Grammar,
  type GrammarOptions,
  type ParsedRule,
  type RuleList,
  ruleListOf,
  rulesOfMode,
} from "./grammar.js";
import { canTakeLineFeed, declareIndentation, withoutLineBreaks } from "./indentation.js";
import { internalizeKinds, shareCategories } from "./kinds.js";

function errorOf({ error }: RuleDefinition): ParsedRule["error"] {
  if (error === undefined) return undefined;
  const {
    message,
    code = "invalid-token",
    severity = "error",
  } = typeof error === "string" ? { message: error } : error;
  return { code, message, severity };
}

class RuleBuilder {
  readonly rules: ParsedRule[] = new Array(1);
  /** The trivia that indentation has kept from taking line breaks. */
  readonly lostLineBreaks = new Set<TokenType>();
  readonly #idsByName = new Map<string, number[]>();

  constructor(
    readonly types: readonly TokenType[],
    readonly modeNames: readonly string[],
    readonly indentation: Indentation | undefined,
    readonly isLinear: boolean,
    readonly traits: GrammarOptions,
  ) {}

  build({ definition, type }: RuleDeclaration, modeName: string): ParsedRule[] {
    const fail = (problem: string) => ruleError(type.name, modeName, problem);
    const { scan, caseless = false } = definition;
    const appliesAfter = this.#appliesAfter(definition, fail);
    const next = this.#modeIndex(definition, "next", fail);
    const push = this.#modeIndex(definition, "push", fail);
    const error = errorOf(definition);
    const affectsLayout = layoutRoleOf(this, type) !== undefined;
    const sources = toList(definition.match);

    const rules: ParsedRule[] = [];
    for (const source of sources) {
      if (this.rules.length > MAX_IDS)
        throw fail(
          `a lexer can have at most ${MAX_IDS} literals and patterns${this.indentation ? ", of which indentation takes two" : ""}`,
        );
      const { pattern, trailer, hasExtendedSyntax, host } = this.#patternsOf(source, definition, type, fail);
      if (host && this.isLinear)
        throw fail(
          `${source} has ${host.cause}, so the host's RegExp must match it, and that may take more than linear time; rewrite it, or remove linear: true`,
        );
      // Where such rules are not refused, or not surely, only the runtime can stop one that makes empty tokens without end.
      const mayLoop = (this.traits.toleratesAnyRule || host?.isApproximate) && canBeEmpty(pattern);
      const needsStep = Boolean(scan || error || mayLoop || (trailer && !enginesCanCut(pattern, trailer)));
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
        hasExtendedSyntax,
        host,
        appliesAfter,
        error,
        scan,
        pop,
        next,
        push,
        needsStep,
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

export function buildGrammar(definition: LexerDefinition, options?: Partial<GrammarOptions>): Grammar {
  const { readsUnits = false, toleratesAnyRule = false } = options ?? {};
  const traits = { readsUnits, toleratesAnyRule };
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
