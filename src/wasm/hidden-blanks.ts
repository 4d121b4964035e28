// Blanks that could only become a hidden token need no scan: the code steps over them. These tests say where it may.

import type { Indentation } from "../program/program.js";
import type { Rule } from "../program/rules.js";
import { changesMode } from "../program/rules.js";
import { DEAD } from "../program/table.js";
import type { TokenType } from "../program/token-types.js";
import { isHidden } from "../program/token-types.js";
import type { ModeGroup } from "./mode-group.js";
import { startsOf } from "./mode-group.js";
import type { ModuleBuilder } from "./module-builder.js";

export const TAB = 9;
export const SPACE = 32;

interface HiddenRun {
  readonly rule: Rule;
  /** The classes with which the run goes on. */
  readonly columns: readonly number[];
}

/** The run that a state is in, if it only loops on itself and always accepts one hidden rule that does nothing else. */
function hiddenRunAt({ table, program, hidden }: ModuleBuilder, state: number): HiddenRun | undefined {
  const { next, accept, alphabet } = table;
  const rule = program.rules[accept[state]!];
  if (!rule || rule.needsStep || rule.trailer || changesMode(rule) || !isHidden(rule.type, hidden))
    return undefined;
  const columns: number[] = [];
  for (let column = 0; column < alphabet.size; column++) {
    const target = next[state + column];
    if (accept[state + column] !== rule.id || (target !== DEAD && target !== state)) return undefined;
    if (target === state) columns.push(column);
  }
  return { rule, columns };
}

/** Whether a space at a token's start begins a hidden run, the rest of which would be read as such a run too. */
export function canSkipSpace(builder: ModuleBuilder, { starts, keywordMatchers }: ModeGroup): boolean {
  const { next, alphabet, behind } = builder.table;
  const space = alphabet.ascii[SPACE]!;
  return starts.every((start, index) => {
    const state = next[start + space]!;
    const run = hiddenRunAt(builder, state);
    if (!run || keywordMatchers.has(run.rule)) return false;
    const startAfterSpace = starts[index - (index % behind.samples.length) + behind.groupOf[space]!]!;
    return run.columns.every((column) => next[startAfterSpace + column] === state);
  });
}

/** Whether the blanks behind a line break of this type are exactly one hidden token, in every mode that has the type. */
export function canSkipMargin(builder: ModuleBuilder, { blank }: Indentation, lineBreak: TokenType): boolean {
  const { table, program } = builder;
  const { next, alphabet } = table;
  const blanks = [alphabet.ascii[SPACE]!, alphabet.ascii[TAB]!];
  const takesOnlyBlanks = (state: number, mode: number) => {
    const run = hiddenRunAt(builder, state);
    return (
      run?.rule.type === blank &&
      !table.keywordsOf(mode).mayBeKeyword[run.rule.id] &&
      blanks.every((column) => run.columns.includes(column))
    );
  };
  return [...builder.modes].every(
    (mode) =>
      !program.modes[mode]!.rules.some(({ type }) => type === lineBreak) ||
      startsOf(table, mode).every((start) =>
        blanks.every((column) => takesOnlyBlanks(next[start + column]!, mode)),
      ),
  );
}
