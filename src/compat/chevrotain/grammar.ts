// Token types as lexwright rules. A matcher function becomes a hook that may decline, and `longer_alt` goes into the
// automaton where that can hold it, and into a hook where not.

import { buildGrammar } from "../../compiler/grammar/build-grammar.js";
import { parsePattern } from "../../compiler/patterns/parse-pattern.js";
import { allParts, compileGrammar } from "../../define.js";
import type { HookCursor } from "../../definition/cursor.js";
import type { ModeDefinition, RuleDefinition } from "../../definition/definition.js";
import type { RuleCursor } from "../../parts/hooks.js";
import { Lexer, type Parts } from "../../reading/lexer.js";
import { DefinitionError } from "../../text/errors.js";
import { linkLongerAlternatives, WITH_LONGER_ALTERNATIVES } from "../shared/longer-alternatives.js";
import { claimName, kindFor } from "../shared/names.js";
import { type KeptType, keepTypes } from "./kept-types.js";
import { hasKnownStarts, hintOf } from "./start-hints.js";
import { flagsOf, isCustom, matcherOf } from "./token-types.js";
import { Tokenization } from "./tokenization.js";
import type { IMultiModeLexerDefinition, IToken, TokenType } from "./types.js";

/** What a matcher gets for the earlier tokens and groups in an ordinary lexer, which has none to give. */
function missingTokens({ name }: TokenType): IToken[] {
  const refuse = () => {
    throw new DefinitionError(
      `the matcher of "${name}" reads earlier tokens, which only the stand-in's own tokenize can give it`,
    );
  };
  return new Proxy([], { get: refuse, set: refuse, has: refuse, ownKeys: refuse });
}

function partsForWholeTexts({ name }: TokenType): Parts {
  const refusal = (reading: string) => () => {
    throw new DefinitionError(
      `this lexer cannot serve a ${reading}: the pattern of "${name}" is a function, which needs the whole text`,
    );
  };
  const parts = allParts();
  return {
    ...parts,
    streams: { ...parts.streams!, open: refusal("stream") },
    openDocument: refusal("document"),
  };
}

function sourceOf(type: TokenType, hint?: string): string | RegExp {
  const pattern = type.PATTERN as string | RegExp;
  if (isCustom(type)) return hint ? new RegExp(hint) : /[\s\S]/;
  if (typeof pattern === "string") return pattern || /(?!)/;
  const source = hint ? `(?=${hint})(?:${pattern.source})` : pattern.source;
  return new RegExp(source, flagsOf(pattern));
}

/** Whether the automaton alone tells where a type matches. */
function isRegular(type: TokenType): boolean {
  if (isCustom(type)) return false;
  const source = sourceOf(type);
  return (
    typeof source === "string" ||
    !/\(\?<?[=!]|\\[1-9k]/.test(source.source) ||
    !parsePattern(source, true).hasExtendedSyntax
  );
}

/** A definition as it was when the lexer was made. */
export class ChevrotainGrammar {
  /** The types that can match, by mode. */
  readonly modes: ReadonlyMap<string, readonly KeptType[]>;
  /** The name of each type's rule. */
  readonly names = new Map<KeptType, string>();
  /** For the types that are tried only at some characters, those characters as the source of a class. */
  readonly hints = new Map<KeptType, string>();
  /** The modes in which Chevrotain obeys the hints. */
  readonly hintedModes: ReadonlySet<string>;
  readonly defaultMode: string;
  readonly #regular = new Map<KeptType, boolean>();

  constructor({ modes, defaultMode }: IMultiModeLexerDefinition, hasModes: boolean, ignoresHints: boolean) {
    this.defaultMode = String(defaultMode);
    this.modes = keepTypes(modes, hasModes);
    const taken = new Set<string>();
    for (const type of new Set([...this.modes.values()].flat())) {
      this.names.set(type, claimName(type.name, taken));
      const hint = ignoresHints ? undefined : hintOf(type.original);
      if (hint) this.hints.set(type, hint);
    }
    const obeysHints = (types: readonly KeptType[]) =>
      types.some((type) => this.hints.has(type)) && hasKnownStarts(types.map(({ original }) => original));
    this.hintedModes = new Set(
      [...this.modes].filter(([, types]) => obeysHints(types)).map(([name]) => name),
    );
  }

  /** The ordinary lexer: groups are trivia, and text that nothing matches is an error. */
  toLexer(): Lexer {
    return this.define((type) => ({
      kind: kindFor(type.name),
      skip: type.isSkipped,
      trivia: type.isSkipped || type.group !== undefined,
    }));
  }

  define(traitsOf: (type: KeptType) => Partial<RuleDefinition>, fallback?: string): Lexer {
    const longerAlternatives = new Map<string, string[]>();
    const modes = Array.from(this.modes, ([mode, types]): [string, ModeDefinition] => {
      const rules = types.map((type) => {
        const name = this.names.get(type)!;
        const match = sourceOf(type, this.hintedModes.has(mode) ? this.hints.get(type) : undefined);
        if (this.#needsHook(type)) return [name, { match, scan: this.#hookOf(type), ...traitsOf(type) }];
        const others = type.alternatives.map((other) => this.names.get(other)!);
        if (others.length > 0) longerAlternatives.set(name, others);
        return [name, { match, pop: type.pop, push: type.push, ...traitsOf(type) }];
      });
      return [mode, { rules: Object.fromEntries(rules), fallback }];
    });
    const grammar = buildGrammar(
      { prefer: "first", start: this.defaultMode, modes: Object.fromEntries(modes) },
      { readsUnits: true, toleratesAnyRule: true },
    );
    linkLongerAlternatives(grammar, longerAlternatives);
    const custom = [...this.names.keys()].find(isCustom);
    const parts = custom ? partsForWholeTexts(custom) : allParts();
    return new Lexer(() => compileGrammar(grammar, WITH_LONGER_ALTERNATIVES), parts);
  }

  #isRegular(type: KeptType): boolean {
    if (!this.#regular.has(type)) this.#regular.set(type, !this.hints.has(type) && isRegular(type));
    return this.#regular.get(type)!;
  }

  #needsHook(type: KeptType): boolean {
    if (type.alternatives.length === 0) return isCustom(type);
    // An alternative that wins must not run a hook of its own, so those of the alternatives count too.
    const related = new Set([type]);
    for (const member of related) for (const other of member.alternatives) related.add(other);
    return ![...related].every((member) => this.#isRegular(member));
  }

  #hookOf(type: KeptType): (cursor: HookCursor) => void {
    const candidateOf = (candidate: KeptType) => ({
      name: this.names.get(candidate)!,
      matcher: matcherOf(candidate),
      pop: candidate.pop,
      push: candidate.push,
    });
    const own = candidateOf(type);
    const ownMatcher = isCustom(type) ? own.matcher : undefined;
    const alternatives = type.alternatives.map(candidateOf);
    const missing = missingTokens([type, ...type.alternatives].find(isCustom) ?? type);

    return (hookCursor) => {
      const cursor = hookCursor as RuleCursor;
      const { scan, from } = cursor;
      const { text, input } = scan;
      const tokenization = input instanceof Tokenization ? input : undefined;
      tokenization?.catchUp();
      if (from === text.length || tokenization?.hasStopped) return cursor.decline();
      const tokens = tokenization?.tokens ?? missing;
      const groups = tokenization?.groups ?? missing;

      let match = ownMatcher?.(text, from, tokens, groups);
      if (ownMatcher && !match) return cursor.decline();
      if (tokenization && from > scan.position) {
        // The core is only looking for the end of unmatched text. Chevrotain calls the matcher again for the token
        // itself, which matters if the matcher keeps a state.
        tokenization.startsAfresh = true;
        return;
      }
      let length = match ? match[0]!.length : cursor.to - from;
      let winner = own;
      // There is no telling how far a matcher or an alternative's RegExp reads.
      cursor.see(text.length + 1);
      for (let index = 0; index < alternatives.length; index++) {
        const other = alternatives[index]!;
        const longer = other.matcher(text, from, tokens, groups);
        if (!longer || longer[0]!.length <= length) continue;
        match = longer;
        length = longer[0]!.length;
        winner = other;
        cursor.type = cursor.typeNamed(other.name);
        break;
      }
      cursor.to = Math.min(from + length, text.length);
      if (winner.pop) cursor.pop();
      if (winner.push !== undefined) cursor.push(winner.push);
      if (!tokenization) return;
      // A skipped token never reaches the tokenization, which would take its match for that of the next token.
      tokenization.match = (!cursor.type.skip && match) || null;
      // A matcher may give any number of empty tokens in a row, as for dedents, where the core would see a loop.
      tokenization.startsAfresh = length > 0 || ownMatcher !== undefined;
    };
  }
}
