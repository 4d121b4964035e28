import type { Hook } from "../definition/cursor.js";
import { closedBy, nested } from "../definition/hooks.js";

const MODE_METHODS = new Set(["push", "pop", "setMode"]);
const ONLY_PARAMETER = /^(?:[\w$\s]*\(\s*([\w$]+)\s*\)|([\w$]+)\s*=>)/;

/**
 * Whether a hook may change the mode. It may, unless it is one of the package's own or its source shows that it
 * uses its cursor for nothing but other members.
 */
export function mayChangeMode(hook: Hook): boolean {
  const source = String(hook);
  if (source === String(nested("(", ")")) || source === String(closedBy())) return false;
  const head = ONLY_PARAMETER.exec(source);
  if (!head) return true;
  const cursor = head[1] ?? head[2];
  const words = source.slice(head[0].length).matchAll(/([\w$]+)(?=(?:\s*\.\s*([\w$]+))?)/g);
  return [...words].some(
    ([, word, member]) => word === "arguments" || (word === cursor && (!member || MODE_METHODS.has(member))),
  );
}
