/** Whether so many edits can make one word of the other, where swapping two neighbours counts as one. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1));
  const afterEdit = (fromA: number, fromB: number) =>
    edits > 0 && isWithin(edits - 1, a.slice(fromA), b.slice(fromB));
  return (
    afterEdit(1, 0) ||
    afterEdit(0, 1) ||
    afterEdit(1, 1) ||
    (a[0] === b[1] && a[1] === b[0] && afterEdit(2, 2))
  );
}

const MOST_LISTED = 20;

/** The end of a message about an unknown name: the nearest known one, or else the choices. */
export function suggest(unknown: unknown, known: Iterable<string>): string {
  const word = String(unknown).slice(0, 100).toLowerCase();
  const names = [...new Set(known)];
  for (let edits = 0; edits <= Math.min(2, word.length / 2); edits++) {
    const nearest = names.find((name) => isWithin(edits, word, name.toLowerCase()));
    if (nearest !== undefined) return `did you mean ${JSON.stringify(nearest)}?`;
  }
  const listed = names.slice(0, MOST_LISTED).map((name) => JSON.stringify(name));
  return `use one of ${listed.join(", ")}${names.length > MOST_LISTED ? ", \u2026" : ""}`;
}
