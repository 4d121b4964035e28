// Ways to pick a case by a small number. Equal cases share their code, which `write` must end with a jump.

import type { ModuleBuilder } from "./builder.js";
import { type Expression, i32, type Section } from "./encoder.js";

const MOST_COMPARES = 5;

/** Runs `cases[index]`, or the last case for any greater index. */
export function writeJumpTable<Case>(
  { code }: ModuleBuilder,
  index: Expression,
  cases: readonly Case[],
  write: (item: Case) => void,
): void {
  const labelOf = new Map([...new Set(cases)].map((item, number) => [item, `case ${number}`]));
  const labels = cases.map((item) => labelOf.get(item)!);
  const sections = [...labelOf].map(([item, label]): Section => [label, () => write(item)]);
  code.sections(() => code.jumpTo(index, labels), sections);
}

/** Runs `cases[index]`, where a case left out cannot occur. A few compares beat a jump table. */
export function writeBranch<Case>(
  builder: ModuleBuilder,
  index: Expression,
  cases: readonly (Case | undefined)[],
  write: (item: Case) => void,
): void {
  const ranges: { first: number; last: number; item: Case }[] = [];
  const rangeCounts = new Map<Case, number>();
  for (let value = 0, open: (typeof ranges)[number] | undefined; value < cases.length; value++) {
    const item = cases[value];
    if (open && open.item === item) open.last = value;
    else if (item) {
      open = { first: value, last: value, item };
      ranges.push(open);
      rangeCounts.set(item, (rangeCounts.get(item) ?? 0) + 1);
    }
  }
  const [commonest] = [...rangeCounts].reduce((most, other) => (other[1] > most[1] ? other : most));
  const others = ranges.filter(({ item }) => item !== commonest);
  if (others.length > MOST_COMPARES) {
    const distinct = [...rangeCounts.keys()];
    const numbers = cases.map((item) => Math.max(0, distinct.indexOf(item!)));
    const array = distinct.length > 256 ? new Uint16Array(numbers) : new Uint8Array(numbers);
    return writeJumpTable(builder, builder.constants.at(array, index), distinct, write);
  }
  for (const { first, last, item } of others) {
    const isInRange = first === last ? i32.eq(index, first) : i32.le(i32.sub(index, first), last - first);
    builder.code.if(isInRange, () => write(item));
  }
  write(commonest);
}
