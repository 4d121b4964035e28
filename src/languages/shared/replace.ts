import { ContentBuilder } from "./bytes.js";

/** The host's own replacing is faster, but holds every match until it is done, at up to a hundred bytes each. */
const LONGEST_TEXT_FOR_HOST = 100_000;

type Replacer = (found: string, ...groups: string[]) => string;

/**
 * Like `replaceAll`, in memory that does not grow with the number of matches. A match must not be empty, and a
 * replacement that is a string must not use the host's `$` patterns.
 */
export function replaceEvery(text: string, search: string | RegExp, replacement: string | Replacer): string {
  if (text.length > LONGEST_TEXT_FOR_HOST) return replaceOneByOne(text, search, replacement);
  // The host takes either sort of replacement, but its overloads do not take the union.
  return typeof search === "string"
    ? text.replaceAll(search, replacement as string)
    : text.replace(search, replacement as string);
}

function replaceOneByOne(text: string, search: string | RegExp, replacement: string | Replacer): string {
  const pattern = new RegExp(
    typeof search === "string" ? search.replace(/\W/g, "\\$&") : search,
    typeof search === "string" ? "g" : search.flags,
  );
  const built = new ContentBuilder();
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    built.add(text.slice(copied, match.index));
    built.add(typeof replacement === "string" ? replacement : replacement(...(match as unknown as [string])));
    copied = pattern.lastIndex;
  }
  built.add(text.slice(copied));
  return built.finish() as string;
}
