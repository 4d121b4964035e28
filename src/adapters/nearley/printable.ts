// nearley puts an unexpected token's value into its message with `JSON.stringify`, which throws at a bigint or a cycle
// and so hides the syntax error. Postprocessors must get the value itself, and nothing tells a lexer which of the two
// is reading. So the value is lent a `toJSON` for as long as its token is the newest.

const isRisky = (member: unknown): boolean =>
  typeof member === "bigint" || (typeof member === "object" && member !== null);

/** Only the first level is looked at, since a value may lead to data of any size. */
function mayFailAsJson(value: object): boolean {
  if (Array.isArray(value)) return value.some(isRisky);
  if (ArrayBuffer.isView(value)) return isRisky(Reflect.get(value, 0));
  for (const key in value) if (isRisky(value[key as keyof object])) return true;
  return false;
}

/** Makes a value print as `text` where JSON would throw at it. Gives the value if `takeBackToJson` is due. */
export function lendToJson(value: object, text: string): object | undefined {
  return mayFailAsJson(value) && !("toJSON" in value) && lend(value, text) ? value : undefined;
}

function lend(value: object, text: string): boolean {
  // The key is empty only for the value that is being printed, and not for a member of another.
  const toJSON = (key: string) => {
    try {
      if (key === "") JSON.stringify([value]);
      return value;
    } catch {
      return text;
    }
  };
  return Reflect.defineProperty(value, "toJSON", { value: toJSON, configurable: true, writable: true });
}

export function takeBackToJson(value: object): void {
  Reflect.deleteProperty(value, "toJSON");
}
