// What a hook cannot do. Running a hook shows only what it does with one text, so the one proof to be had is in its
// source: a hook that uses its cursor only as `cursor.member` can reach no other member. Any other hook may do anything.

import type { ParsedRule } from "../compiler/grammar/grammar.js";
import type { Hook, HookCursor } from "../definition/cursor.js";
import { closedBy, closedByLine, nested } from "../definition/hooks.js";

const ONLY_PARAMETER = /^(?:[\w$\s]*\(\s*([\w$]+)\s*\)|([\w$]+)\s*=>)/;

/** Builds of the package format the same function differently. */
const withoutFormatting = (source: unknown): string => String(source).replace(/[\s;()]/g, "");

/**
 * The shipped hooks pass their cursor to a helper, but only to report an error. They are known by their source, since
 * they may come from another copy of the package.
 */
const SHIPPED_HOOKS = new Set([nested("(", ")"), closedBy(), closedByLine()].map(withoutFormatting));

function mayUse(hook: Hook | undefined, members: readonly (keyof HookCursor)[]): boolean {
  if (!hook) return false;
  const source = Function.prototype.toString.call(hook);
  if (SHIPPED_HOOKS.has(withoutFormatting(source))) return false;
  const head = ONLY_PARAMETER.exec(source);
  if (!head) return true;
  const cursor = head[1] ?? head[2];
  const words = source.slice(head[0].length).matchAll(/([\w$]+)(?=(?:\s*\.\s*([\w$]+))?)/g);
  return [...words].some(
    ([, word, member]) =>
      word === "arguments" ||
      word === "eval" ||
      (word === cursor && (!member || members.includes(member as keyof HookCursor))),
  );
}

export const mayChangeMode = ({ scan }: ParsedRule): boolean => mayUse(scan, ["push", "pop", "setMode"]);

export const mayDecline = ({ scan }: ParsedRule): boolean => mayUse(scan, ["decline"]);
