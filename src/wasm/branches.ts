// Ways to pick a case by a small number. A case writes code that ends in a jump.
import { type Expression, i32 } from "./encoder.js";
import type { ModuleBuilder } from "./module-builder.js";

export type Case = () => void;

const MOST_COMPARES = 5;
let labelCount = 0;

/** Runs `cases[index]`, or the last case for any greater index. */
export function writeJumpTable({ code }: ModuleBuilder, index: Expression, cases: readonly Case[]): void {
  const labels = new Map([...new Set(cases)].map((body) => [body, `case ${labelCount++}`]));
  code.sections(
    () =>
      code.jumpTo(
        index,
        cases.map((body) => labels.get(body)!),
      ),
    [...labels].map(([body, label]) => [label, body]),
  );
}

/** Runs `cases[builder.byte]`, where a case left out cannot occur. A few compares beat a jump table. */
export function writeBranch(builder: ModuleBuilder, cases: readonly (Case | undefined)[]): void {
  const { code, byte } = builder;
  const ranges: { first: number; last: number; body: Case }[] = [];
  const rangeCounts = new Map<Case, number>();
  for (let value = 0, open: (typeof ranges)[number] | undefined; value < cases.length; value++) {
    const body = cases[value];
    if (open && open.body === body) open.last = value;
    else if (body) {
      open = { first: value, last: value, body };
      ranges.push(open);
      rangeCounts.set(body, (rangeCounts.get(body) ?? 0) + 1);
    }
  }
  const bodies = [...rangeCounts.keys()];
  const commonest = bodies.reduce((most, body) =>
    rangeCounts.get(body)! > rangeCounts.get(most)! ? body : most,
  );
  if (ranges.length - rangeCounts.get(commonest)! > MOST_COMPARES) {
    const table = builder.tables.add(new Uint8Array(cases.map((body) => Math.max(0, bodies.indexOf(body!)))));
    writeJumpTable(builder, i32.load8(table, byte), bodies);
    return;
  }
  for (const { first, last, body } of ranges) {
    if (body !== commonest)
      code.if(first === last ? i32.eq(byte, first) : i32.le(i32.sub(byte, first), last - first), body);
  }
  commonest();
}
