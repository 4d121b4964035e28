type Inspect = (value: unknown, options: object) => string;

/**
 * Tells Node's console how to show the objects of a class. A method with a computed name would do the same, but
 * esbuild keeps a class that has one even if it is unused. It does drop one that calls this for a static field.
 */
export function showInConsole<Item extends object>(
  { prototype }: { prototype: Item },
  show: (item: Item, inspect: Inspect, options: object) => string,
): object {
  return Object.assign(prototype, {
    [Symbol.for("nodejs.util.inspect.custom")](this: Item, _: number, options: object, inspect: Inspect) {
      return show(this, inspect, options);
    },
  });
}
