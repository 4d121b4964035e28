/** A copy of `defaults` with the fields that `given` defines. A misspelt field is refused, not ignored. */
export function withDefaults<T extends object>(what: string, defaults: T, given?: Partial<T> | null): T {
  const result = { ...defaults };
  for (const [field, value] of Object.entries(given ?? {})) {
    if (!Object.hasOwn(defaults, field)) throw new TypeError(`there is no ${what} "${field}"`);
    if (value !== undefined) result[field as keyof T] = value as T[keyof T];
  }
  return result;
}
