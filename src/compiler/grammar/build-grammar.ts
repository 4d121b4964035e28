// The second pass over a definition: resolves names and parses patterns.
import type { LexerDefinition, RuleDefinition } from "../../definition/definition.js";
import { UnsupportedPattern } from "../../definition/regexp/read-pattern.js";
import { layoutRoleOf } from "../../program/program.js";
import { NO_MODE } from "../../program/rules.js";
import { ERROR_TYPE, MAX_IDS, START_TYPE, type TokenType } from "../../program/token-types.js";
import { DefinitionError, ruleError } from "../../text/errors.js";
import { hasCases } from "../../text/letter-case.js";
import { canTakeLineFeed, withoutLineBreaks } from "../patterns/line-breaks.js";
import { canBeEmpty, type Pattern, trimSharedPatterns } from "../patterns/pattern.js";
import { enginesCanCut, patternsOf } from "../patterns/rule-patterns.js";
import { declare, type ModeDeclaration, type RuleDeclaration, toList, unknownName } from "./declarations.js";
import {
  type Grammar,
  type GrammarOptions,
  type ParsedMode,
  type ParsedRule,
  type RuleList,
  ruleListOf,
  rulesOfMode,
} from "./grammar.js";

function errorOf({ error }: RuleDefinition): ParsedRule["error"] {
  const given = typeof error === "string" ? { message: error } : error;
  return (
    given && {
      code: given.code ?? "invalid-token",
      message: given.message,
      severity: given.severity ?? "error",
    }
  );
}

type Fail = (problem: string) => Error;

/** Tells after which types a rule applies. A name stands for all types that are no trivia and have it as name or kind. */
function appliesAfterIn(types: readonly TokenType[]) {
  const idsByName = new Map<string | null, number[]>();
  function idsOf(name: string | null, field: string, fail: Fail): readonly number[] {
    if (idsByName.size === 0) {
      const add = (key: string | null, id: number) =>
        idsByName.get(key)?.push(id) ?? idsByName.set(key, [id]);
      types.forEach(({ id, name, kind, trivia }) => {
        if (!trivia) add(id === START_TYPE ? null : kind, id);
        if (!trivia && name !== kind) add(name, id);
      });
    }
    if (idsByName.has(name)) return idsByName.get(name)!;
    throw types.some(({ kind }) => kind === name)
      ? fail(`"${name}" in ${field} is trivia, which ${field} cannot see; use a lookbehind or a mode`)
      : fail(unknownName("kind", name!, field, [...idsByName.keys()].slice(ERROR_TYPE) as string[]));
  }
  return ({ after, notAfter }: RuleDefinition, fail: Fail): boolean[] | undefined => {
    if (after === undefined && notAfter === undefined) return undefined;
    const applies = new Array<boolean>(types.length).fill(after === undefined);
    for (const name of toList(after)) for (const id of idsOf(name, "after", fail)) applies[id] = true;
    for (const name of toList(notAfter)) for (const id of idsOf(name, "notAfter", fail)) applies[id] = false;
    return applies;
  };
}

/** Adds a mode and all that it includes to `found`, each once, in the order of their rules. */
function addIncluded(
  found: Set<ModeDeclaration>,
  path: ModeDeclaration[],
  modes: readonly ModeDeclaration[],
): void {
  const mode = path.at(-1)!;
  const names = (list: readonly ModeDeclaration[]) => list.map(({ name }) => name);
  if (path.indexOf(mode) < path.length - 1) {
    throw new DefinitionError(
      `mode "${mode.name}" includes itself (${names(path.slice(path.indexOf(mode))).join(" \u2192 ")}); move the shared rules to a mode of their own`,
    );
  }
  if (found.has(mode)) return;
  found.add(mode);
  for (const name of mode.include) {
    const included = modes.find((other) => other.name === name);
    if (!included)
      throw new DefinitionError(`mode "${mode.name}": ${unknownName("mode", name, "include", names(modes))}`);
    addIncluded(found, [...path, included], modes);
  }
}

export function buildGrammar(definition: LexerDefinition, options?: Partial<GrammarOptions>): Grammar {
  const { readsUnits = false, toleratesAnyRule = false } = options ?? {};
  const { types, modes, startMode, indentation } = declare(definition);
  const modeNames = modes.map(({ name }) => name);
  const appliesAfterOf = appliesAfterIn(types);
  const rules: ParsedRule[] = new Array(1);
  /** The trivia that indentation has kept from taking line breaks. */
  const lostLineBreaks = new Set<TokenType>();

  function modeIndexOf(name: string | undefined, field: string, fail: Fail): number {
    if (name === undefined) return NO_MODE;
    if (!modeNames.includes(name)) throw fail(unknownName("mode", name, field, modeNames));
    return modeNames.indexOf(name);
  }

  function parse(source: RegExp | string, { definition: given, type }: RuleDeclaration, fail: Fail) {
    function keepLineBreaks(pattern: Pattern): Pattern {
      if (!canTakeLineFeed(pattern)) return pattern;
      lostLineBreaks.add(type);
      return withoutLineBreaks(pattern);
    }
    try {
      return patternsOf(source, given, readsUnits, indentation && type.trivia ? keepLineBreaks : undefined);
    } catch (error) {
      throw error instanceof UnsupportedPattern ? fail(error.message) : error;
    }
  }

  function addRules(declaration: RuleDeclaration, modeName: string): ParsedRule[] {
    const { definition: given, type } = declaration;
    const { scan, caseless = false } = given;
    const fail = (problem: string) => ruleError(type.name, modeName, problem);
    const appliesAfter = appliesAfterOf(given, fail);
    const next = modeIndexOf(given.next, "next", fail);
    const push = modeIndexOf(given.push, "push", fail);
    const error = errorOf(given);
    const siblings: ParsedRule[] = [];
    for (const source of toList(given.match)) {
      if (rules.length > MAX_IDS)
        throw fail(
          `a lexer can have at most ${MAX_IDS} literals and patterns${indentation ? ", of which indentation takes two" : ""}`,
        );
      const { pattern, trailer, hasExtendedSyntax, host } = parse(source, declaration, fail);
      if (host && definition.linear)
        throw fail(
          `${source} has ${host.cause}, so the host's RegExp must match it, and that may take more than linear time; rewrite it, or remove linear: true`,
        );
      // Where such rules are not refused, or not surely, only a step can stop one that makes empty tokens without end.
      const mayLoop = (toleratesAnyRule || host?.isApproximate) && canBeEmpty(pattern);
      siblings.push({
        id: rules.length,
        modeName,
        type,
        siblings,
        source,
        caseless,
        pattern,
        trailer,
        hasExtendedSyntax,
        host,
        appliesAfter,
        error,
        scan,
        pop: Boolean(given.pop),
        next,
        push,
        needsStep: Boolean(scan || error || mayLoop || (trailer && !enginesCanCut(pattern, trailer))),
        affectsLayout: layoutRoleOf({ indentation }, type) !== undefined,
      });
      rules.push(siblings.at(-1)!);
    }
    const only = siblings.length === 1 && siblings[0]!.source;
    if (typeof only === "string" && !(caseless && hasCases(only)) && !(indentation && type.trivia))
      type.text = only;
    return siblings;
  }

  const ownRules = new Map<ModeDeclaration, RuleList>();
  try {
    for (const mode of modes)
      ownRules.set(mode, ruleListOf(mode.own.flatMap((rule) => addRules(rule, mode.name))));
  } finally {
    trimSharedPatterns();
  }
  const lineBreak = indentation && rules.find((rule) => rule?.type === indentation.newline);

  function parsedModeOf(mode: ModeDeclaration): ParsedMode {
    const included = new Set<ModeDeclaration>();
    addIncluded(included, [mode], modes);
    const lists = Array.from(included, (each) => ownRules.get(each)!);
    const needsLineBreak =
      lineBreak && lists.some(({ all }) => all.some(({ type }) => lostLineBreaks.has(type)));
    if (needsLineBreak && !lists.some(({ all }) => all.includes(lineBreak)))
      lists.push(ruleListOf([lineBreak]));
    const { name, prefersFirst, fallback, isManual, ruleKeys } = mode;
    return { name, ...rulesOfMode(lists, prefersFirst), prefersFirst, fallback, isManual, ruleKeys };
  }

  const isStartByOrder = definition.start === undefined && !modeNames.includes("main");
  return {
    readsUnits,
    toleratesAnyRule,
    types,
    rules,
    startMode,
    isStartByOrder,
    indentation,
    modes: modes.map(parsedModeOf),
  };
}
