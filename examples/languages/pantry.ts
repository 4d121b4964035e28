// What is in the pantry, by shelf.
export interface Jar {
  readonly label: `${string} jam` | "honey";
  grams?: number;
}

export function byShelf<T extends Jar>(jars: readonly T[], perShelf = 12): Map<number, Array<T>> {
  const shelves = new Map<number, Array<T>>();
  jars.forEach((jar, index) => {
    const shelf = Math.floor(index / perShelf);
    shelves.set(shelf, [...(shelves.get(shelf) ?? []), jar]);
  });
  return shelves;
}

export const kilograms = (jar: Jar): number => jar.grams! / 1_000;
export const isJam = ({ label }: Jar) => /\bjam$/.test(label);
