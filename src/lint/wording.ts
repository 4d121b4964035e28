import type { Grammar, ParsedRule } from "../compiler/grammar/grammar.js";
import { escapeControls, quoteText } from "../text/characters.js";

/** A literal or a pattern as it was written. */
export const written = (source: RegExp | string): string =>
  typeof source === "string" ? quoteText(source) : escapeControls(String(source));

/** A rule's name, with its mode if the grammar has several. */
export const nameAndMode = ({ modes }: Grammar, { type, modeName }: ParsedRule): string =>
  quoteText(type.name) + (modes.length > 1 ? ` in mode ${quoteText(modeName)}` : "");
