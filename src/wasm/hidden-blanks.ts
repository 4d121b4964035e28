// Blanks that could only become a hidden token need no scan: the code steps over them. These tests say where it may.
import type { Indentation } from "../program/program.js";
import { changesMode } from "../program/rules.js";
import { DEAD } from "../program/table.js";
import { isHidden, type TokenType } from "../program/token-types.js";
import { type GroupBuilder, startsOf } from "./mode-group.js";
import type { ModuleBuilder } from "./module-builder.js";

export const TAB = 9;
export const SPACE = 32;

/** The rule of a state that only loops on itself, and always accepts one hidden rule that does nothing else. */
function hiddenRuleAt({ table, program, hidden }: ModuleBuilder, state: number) {
  const { next, accept, alphabet } = table;
  const rule = program.rules[accept[state]!];
  if (!rule || rule.needsStep || rule.trailer || changesMode(rule) || !isHidden(rule.type, hidden))
    return undefined;
  for (let cell = state; cell < state + alphabet.size; cell++)
    if (accept[cell] !== rule.id || (next[cell] !== DEAD && next[cell] !== state)) return undefined;
  return rule;
}

/** Whether a space at a token's start begins a hidden run, the rest of which would be read as such a run too. */
export function canSkipSpace(builder: GroupBuilder): boolean {
  const { starts, keywordMatchers } = builder;
  const { next, alphabet, behind } = builder.table;
  const space = alphabet.ascii[SPACE]!;
  return starts.every((start, index) => {
    const state = next[start + space]!;
    const rule = hiddenRuleAt(builder, state);
    if (!rule || keywordMatchers.has(rule)) return false;
    const startAfterSpace = starts[index - (index % behind.samples.length) + behind.groupOf[space]!]!;
    const row = next.subarray(state, state + alphabet.size);
    return row.every((target, column) => target === DEAD || next[startAfterSpace + column] === state);
  });
}

/** Whether the blanks after a line break of this type are exactly one hidden token, in every mode that has the type. */
export function canSkipMargin(builder: ModuleBuilder, { blank }: Indentation, lineBreak: TokenType): boolean {
  const { table, program } = builder;
  const { next, alphabet } = table;
  const blanks = [alphabet.ascii[SPACE]!, alphabet.ascii[TAB]!];
  const takesOnlyBlanks = (state: number, mode: number) => {
    const rule = hiddenRuleAt(builder, state);
    const isBlank = rule?.type === blank && !table.keywordsOf(mode).mayBeKeyword[rule.id];
    return isBlank && blanks.every((column) => next[state + column] === state);
  };
  return [...builder.compiledModes].every(
    (mode) =>
      !program.modes[mode]!.rules.some(({ type }) => type === lineBreak) ||
      startsOf(table, mode).every((start) =>
        blanks.every((column) => takesOnlyBlanks(next[start + column]!, mode)),
      ),
  );
}
