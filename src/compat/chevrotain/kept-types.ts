// A lexer keeps what each token type said when the lexer was made, so programs may change a type for the next one.
import { isAbstract, isSkippedGroup, longerAlternativesOf } from "./token-types.js";
import type { IMultiModeLexerDefinition, TokenType } from "./types.js";

export interface KeptType {
  /** What tokens get as their `tokenType`. */
  readonly original: TokenType;
  readonly name: string;
  readonly PATTERN: unknown;
  readonly typeIndex: number;
  readonly isSkipped: boolean;
  readonly group: string | undefined;
  /** Unset if the pattern decides. */
  readonly hasLineBreaks: boolean | undefined;
  readonly pop: boolean;
  readonly push: string | undefined;
  /** Those of `longer_alt` that can match. */
  alternatives: readonly KeptType[];
}

const nameOrNothing = (name: unknown): string | undefined => (name === undefined ? undefined : String(name));

function keep(original: TokenType, hasModes: boolean): KeptType {
  const { name, PATTERN, GROUP, PUSH_MODE, LINE_BREAKS, tokenTypeIdx } = original;
  const isSkipped = isSkippedGroup(GROUP);
  return {
    original,
    name: String(name),
    PATTERN,
    typeIndex: tokenTypeIdx!,
    isSkipped,
    group: isSkipped ? undefined : nameOrNothing(GROUP),
    hasLineBreaks: Object.hasOwn(original, "LINE_BREAKS") ? Boolean(LINE_BREAKS) : undefined,
    // Chevrotain asks only whether the key is there, so even `pop_mode: false` pops.
    pop: hasModes && Object.hasOwn(original, "POP_MODE"),
    push: hasModes ? nameOrNothing(PUSH_MODE) : undefined,
    alternatives: [],
  };
}

/** The types that can match, by mode. In a definition that is a plain list, `push_mode` and `pop_mode` do nothing. */
export function keepTypes(
  modes: IMultiModeLexerDefinition["modes"],
  hasModes: boolean,
): Map<string, KeptType[]> {
  const kept = new Map<TokenType, KeptType>();
  for (const type of new Set(Object.values(modes).flat()))
    if (!isAbstract(type)) kept.set(type, keep(type, hasModes));
  const keptOf = (types: Iterable<TokenType>) => Array.from(types, (type) => kept.get(type)!).filter(Boolean);
  for (const [original, type] of kept) {
    if (original.LONGER_ALT)
      type.alternatives = keptOf(longerAlternativesOf(original)).filter((other) => other !== type);
  }
  return new Map(Object.entries(modes).map(([name, types]) => [name, keptOf(new Set(types))]));
}
