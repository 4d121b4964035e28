import type { Partition } from "../../program/table.js";
/** Splits `count` items into the fewest groups such that no subset has only part of a group. */
export function partition(count: number, subsets: Iterable<readonly number[]>): Partition {
  const groups = new Int32Array(count);
  /** For each group, the one that its members move to. It holds only if that is a group of the subset in hand. */
  const movedTo = [0];
  for (const members of subsets) {
    const firstFresh = movedTo.length;
    for (let index = 0; index < members.length; index++) {
      const group = groups[members[index]!]!;
      if (movedTo[group]! < firstFresh) movedTo[group] = movedTo.push(0) - 1;
      groups[members[index]!] = movedTo[group]!;
    }
  }
  // Groups are numbered in the order of their first items.
  const numbers = new Map<number, number>();
  const samples: number[] = [];
  const groupOf = groups.map(
    (group, item) => numbers.get(group) ?? numbers.set(group, samples.push(item) - 1).size - 1,
  );
  return { groupOf, samples };
}
