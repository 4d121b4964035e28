// Programs do with a stand-in whatever the original lets them: they wrap it, extend it and give it fields.
import { wrongType } from "../../text/arguments.js";

/**
 * The key of all that a stand-in has beyond the original's fields. A symbol clashes with no name of a subclass. Its
 * value is a plain object of closures, which unlike `#` members work through a Proxy or an heir, and which keep even a
 * deep Proxy away from the core's objects.
 */
export const INNER = /* @__PURE__ */ Symbol("lexwright");

/** Lets a program's own field take the place of the accessor `lexer`, a name that the originals leave free. */
export function replaceLexerOf(standIn: object, value: unknown): void {
  Object.defineProperty(standIn, "lexer", { value, writable: true, enumerable: true, configurable: true });
}

/** Whether it is a string or a `String` object, also of another realm. */
export const isString = (value: unknown): boolean =>
  typeof value === "string" || Object.prototype.toString.call(value) === "[object String]";

export function textOf(name: string, text: unknown): string {
  if (isString(text)) return String(text);
  throw wrongType(name, "a string", text);
}

type OrUndefined<Members> = { [Key in keyof Members]: Members[Key] | undefined };

/**
 * Members that a stand-in has beyond the original's declarations. They are optional, so that an original or a wrapper
 * fits the stand-in's type, and yet they read without `undefined`: inferring through a mapped type keeps the one and
 * drops the other.
 */
export type Extra<Members> = Partial<Members> extends OrUndefined<infer Read> ? Read : never;
