/** The kind for another library's token type. The core keeps `EOF` and the empty name for itself. */
export const kindFor = (name: string): string => (name === "EOF" || name === "" ? `${name}_` : name);

/** A key for a rule that is not yet taken. A key of digits alone would lose its place in an object. */
export function claimName(wanted: string, taken: Set<string>): string {
  const stem = /^\d+$/.test(wanted) ? `#${wanted}` : kindFor(wanted);
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem} ${count}`;
  taken.add(name);
  return name;
}
