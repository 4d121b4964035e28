// Checks of arguments, for callers without a type checker.
import { quoteText } from "./characters.js";

/** The built-in class of an object, also of one from another realm such as a `vm` context. */
export const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isRegExp = (value: unknown): value is RegExp => classOf(value) === "RegExp";

export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && classOf(value).startsWith("Uint8");

/** What a wrong argument is, for a message. */
const describeType = (value: unknown): string =>
  typeof value === "object" ? (value?.constructor?.name ?? String(value)) : typeof value;

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  const found = typeof value === "string" ? `the string ${quoteText(value)}` : describeType(value);
  return new TypeError(`${name} must be ${expected}, not ${found}`);
}

export function checkType(name: string, value: unknown, type: "string" | "number" | "function"): void {
  if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
}

/** Options may be absent. A string in their place is usually meant as a name. */
export function checkOptions(name: string, options: unknown): void {
  if (options !== undefined && (typeof options !== "object" || Array.isArray(options)))
    throw wrongType(name, "an object", options);
}
