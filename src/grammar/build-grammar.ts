// The second pass over a definition: resolves names and parses patterns.
import type { LexerDefinition, RuleDefinition } from "../definition/definition.js";
import { DefinitionError } from "../text/errors.js";
import { suggest } from "../text/suggest.js";
import { declare, type ModeDeclaration, type RuleDeclaration, toList } from "./declarations.js";
import {
  ERROR_TYPE,
  type Grammar,
  type Indentation,
  layoutRoleOf,
  NO_MODE,
  type Rule,
  ruleError,
  START_TYPE,
  type TokenType,
  type Trailer,
} from "./grammar.js";
import { canTakeLineFeed, declareIndentation, withoutLineBreaks } from "./indentation.js";
import { parsePattern, UnsupportedPattern } from "./parse-pattern.js";
import { literalPattern, type Pattern } from "./pattern.js";
import { MAX_IDS, shareCategories } from "./token-types.js";
import { trailerOf } from "./trailer.js";

type Patterns = Pick<Rule, "pattern" | "trailer">;

/** By rule id: all that running an automaton needs to know of the rules' patterns. */
export type KnownTrailers = Readonly<Record<number, Omit<Trailer, "pattern">>>;

const NOT_PARSED: Pattern = { type: "choice", options: [], sources: [] };

const unparsed = (trailer: KnownTrailers[number] | undefined): Patterns => ({
  pattern: NOT_PARSED,
  trailer: trailer && {
    pattern: NOT_PARSED,
    from: trailer.from,
    length: trailer.length,
    isPlain: trailer.isPlain,
  },
});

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
  readonly #patterns = new Map<string, Pattern>();

  constructor(
    readonly types: readonly TokenType[],
    readonly modeNames: readonly string[],
    readonly indentation: Indentation | undefined,
    readonly knownTrailers: KnownTrailers | undefined,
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

    const rules = sources.map((source) => {
      if (this.rules.length >= MAX_IDS)
        throw fail(`a lexer can have at most ${MAX_IDS} literals and patterns`);
      const { pattern, trailer } = this.knownTrailers
        ? unparsed(this.knownTrailers[this.rules.length])
        : this.#patternsOf(source, definition, type, fail);
      const isPlain = !scan && !error && (trailer?.isPlain ?? true);
      const pop = Boolean(definition.pop);
      const rule = {
        id: this.rules.length,
        modeName,
        type,
        source,
        caseless,
        pattern,
        trailer,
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
      return rule;
    });
    const [only] = sources;
    if (sources.length === 1 && typeof only === "string" && !(this.indentation && type.trivia)) {
      const hasCases = caseless && only.toLowerCase() !== only.toUpperCase();
      if (!hasCases) type.text = only;
    }
    return rules;
  }

  #patternsOf(
    source: RegExp | string,
    { followedBy, caseless = false }: RuleDefinition,
    type: TokenType,
    fail: (problem: string) => Error,
  ): Patterns {
    let pattern = this.#parse(source, caseless, fail);
    if (this.indentation && type.trivia && canTakeLineFeed(pattern)) {
      pattern = withoutLineBreaks(pattern);
      this.lostLineBreaks.add(type);
    }
    if (followedBy === undefined) return { pattern, trailer: undefined };
    const trailer = trailerOf(pattern, this.#parse(followedBy, caseless, fail));
    if (!trailer)
      throw fail(
        "neither match nor followedBy has a fixed length; make one of them fixed, or use a scan hook",
      );
    return { pattern, trailer };
  }

  #parse(source: RegExp | string, caseless: boolean, fail: (problem: string) => Error): Pattern {
    if (typeof source === "string") return literalPattern(source, caseless);
    const key = String(source);
    try {
      if (!this.#patterns.has(key)) this.#patterns.set(key, parsePattern(source));
    } catch (error) {
      throw error instanceof UnsupportedPattern ? fail(error.message) : error;
    }
    return this.#patterns.get(key)!;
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
    const candidates = this.types.filter(({ trivia }) => !trivia);
    const known = new Set(candidates.flatMap(({ kind, name }) => [kind, name]));
    const [after, notAfter] = (["after", "notAfter"] as const).map((field) => {
      const names = new Set(toList(definition[field]));
      for (const name of names) {
        if (name === null || known.has(name)) continue;
        throw this.types.some(({ kind }) => kind === name)
          ? fail(`"${name}" in ${field} is trivia, which ${field} cannot see; use a lookbehind or a mode`)
          : fail(`unknown kind "${name}" in ${field}; ${suggest(name, [...known].slice(2))}`);
      }
      return ({ id, kind, name }: TokenType) =>
        id === START_TYPE ? names.has(null) : names.has(kind) || names.has(name);
    });
    return this.types.map((type) => (definition.after === undefined || after!(type)) && !notAfter!(type));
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
    const cycle = [...path.slice(path.indexOf(mode)), mode].map(({ name }) => name).join(" → ");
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

/** Given `knownTrailers` it parses no pattern, and the grammar serves only with an automaton that exists already. */
export function buildGrammar(definition: LexerDefinition, knownTrailers?: KnownTrailers): Grammar {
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
    throw new DefinitionError(`unknown kind "${unknown}" in categories; ${suggest(unknown, kinds.slice(2))}`);
  shareCategories(types, definition.categories ?? {}, declarations.defaultCategories);

  const builder = new RuleBuilder(types, modeNames, indentation, knownTrailers);
  const ownRules = new Map(
    modes.map((mode) => [mode, mode.own.flatMap((rule) => builder.build(rule, mode.name))]),
  );
  const lineBreak = builder.rules.find((rule) => rule && rule.type === indentation?.newline);
  const isLiteral = ({ source }: Rule) => typeof source === "string";
  return {
    types,
    rules: builder.rules,
    startMode,
    indentation,
    modes: modes.map((mode) => {
      const rules = [...includedModes(mode, modes, [], new Set())].flatMap(
        (included) => ownRules.get(included)!,
      );
      const needsLineBreak = rules.some(({ type }) => builder.lostLineBreaks.has(type));
      if (lineBreak && needsLineBreak && !rules.includes(lineBreak)) rules.push(lineBreak);
      return {
        name: mode.name,
        rules: [...rules.filter(isLiteral), ...rules.filter((rule) => !isLiteral(rule))],
        fallback: mode.fallback ?? types[ERROR_TYPE]!,
        isManual: mode.isManual,
      };
    }),
  };
}
