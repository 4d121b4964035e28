/** Edits between two words, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
          ? rows[i - 2]![j - 2]! + 1
          : Infinity;
      row.push(
        Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1), swap),
      );
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

const MOST_LISTED = 20;

/** The end of a message about an unknown name: the nearest known one, or else the choices. */
export function suggest(unknown: unknown, known: Iterable<string>): string {
  const word = String(unknown).slice(0, 100).toLowerCase();
  const names = [...new Set(known)];
  const [nearest] = names
    .map((name) => ({ name, edits: distance(word, name.toLowerCase()) }))
    .filter(({ edits }) => edits <= Math.min(2, word.length / 2))
    .sort((a, b) => a.edits - b.edits);
  if (nearest) return `did you mean ${JSON.stringify(nearest.name)}?`;
  const listed = names.slice(0, MOST_LISTED).map((name) => JSON.stringify(name));
  return `use one of ${listed.join(", ")}${names.length > MOST_LISTED ? ", \u2026" : ""}`;
}
