// Blanks that could only become a hidden token need no scan: the code steps over them. These tests say where it may.
import { changesMode } from "../program/rules.js";
import { DEAD } from "../program/table.js";
import { isHidden, type TokenType } from "../program/token-types.js";
import type { GroupBuilder } from "./builder.js";

export const TAB = 9;
export const SPACE = 32;

/** The type of a state that only loops on itself, and always accepts one hidden rule that does nothing else. */
function hiddenTypeAt({ table, program, hidden, keywordMatchers }: GroupBuilder, state: number) {
  const { next, accept, alphabet } = table;
  const rule = program.rules[accept[state]!];
  if (!rule || rule.needsStep || rule.trailer || changesMode(rule) || keywordMatchers.has(rule))
    return undefined;
  for (let cell = state; cell < state + alphabet.size; cell++)
    if (accept[cell] !== rule.id || (next[cell] !== DEAD && next[cell] !== state)) return undefined;
  return isHidden(rule.type, hidden) ? rule.type : undefined;
}

/** Whether a space at a token's start begins a hidden run, the rest of which would be read as such a run too. */
export function canSkipSpace(builder: GroupBuilder): boolean {
  const { next, alphabet, behind } = builder.table;
  const space = alphabet.ascii[SPACE]!;
  return builder.starts.every((start, index, starts) => {
    const state = next[start + space]!;
    const startAfterSpace = starts[index - (index % behind.samples.length) + behind.groupOf[space]!]!;
    const goesOnAlike = (target: number, column: number) =>
      target === DEAD || next[startAfterSpace + column] === state;
    return hiddenTypeAt(builder, state) && next.subarray(state, state + alphabet.size).every(goesOnAlike);
  });
}

/** Whether any spaces and tabs at a token's start are exactly one hidden token of the type `blank`. */
export function canSkipMargin(builder: GroupBuilder, blank: TokenType): boolean {
  const { next, alphabet } = builder.table;
  const targetsOf = (state: number) => [SPACE, TAB].map((byte) => next[state + alphabet.ascii[byte]!]!);
  const takesAllBlanks = (state: number) =>
    hiddenTypeAt(builder, state)?.id === blank.id && targetsOf(state).every((target) => target === state);
  return builder.starts.flatMap(targetsOf).every(takesAllBlanks);
}
