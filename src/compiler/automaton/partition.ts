/**
 * Splits `count` items into the fewest groups such that no subset has only part of a group.
 * Returns each item's group; groups are numbered in the order of their first items.
 */
export function partition(count: number, subsets: Iterable<readonly number[]>): Int32Array {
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
  const numbers = new Map<number, number>();
  return groups.map((group) => numbers.get(group) ?? numbers.set(group, numbers.size).size - 1);
}

/** The first item of each group. */
export function representatives(groups: Int32Array): number[] {
  const firsts: number[] = [];
  groups.forEach((group, item) => {
    if (group === firsts.length) firsts.push(item);
  });
  return firsts;
}
