import { codecOf } from "./codecs.js";

// The `coding:` comment. It counts in the second line only if the first holds no code.
const DECLARATION = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/;

/** Python passes over what follows these names, since Emacs adds endings such as `-unix`. */
const WITH_ENDING = /^(?:(utf[-_]?8|latin[-_]1|iso[-_]8859[-_]1)|iso[-_](latin[-_]1))(?:[-_].*)?$/i;

function declaredIn(head: string) {
  const name = DECLARATION.exec(head)?.[1];
  // The usual name needs no table.
  if (name === undefined || name === "utf-8") return name;
  const codec = codecOf(name.replace(WITH_ENDING, "$1$2")) ?? name;
  return typeof codec === "string" ? codec : { name, ...codec };
}

/** The decoder also takes an amended encoding, which the public type leaves out. */
export const encodingOf = declaredIn as (head: string) => string | undefined;
