import { byCodePoints } from "./regexp/code-points.js";
import { atomAt, GROUP_PIECES, groupNamesOf, MIXED_PIECES, nameIn } from "./regexp/pieces.js";
import { isOpenClass, spellForUnicode } from "./regexp/unicode-spelling.js";

/** A part whose groups have none of the names in `others`, so that it can stand in a pattern twice. */
function withOwnNames(source: string, others: string): string {
  const own = groupNamesOf(source);
  const taken = groupNamesOf(others);
  const renamed = (name: string) => {
    let count = 2;
    while ([...taken, ...own].includes(`${name}$${count}`)) count++;
    return `${name}$${count}`;
  };
  return source.replace(GROUP_PIECES, (piece) => {
    const name = nameIn(piece);
    return name && own.includes(name) && taken.includes(name)
      ? `${piece.slice(0, 3)}${renamed(name)}>`
      : piece;
  });
}

/** `before` is the source so far, whose groups shift the part's numbered backreferences. */
function sourceOfPart(part: RegExp | string, before: string): string {
  if (typeof part === "string") return part.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
  if (typeof part?.source !== "string")
    throw new TypeError(`a part of a pattern must be a RegExp or a string, not ${typeof part}`);
  if (/[imsv]/.test(part.flags)) {
    throw new RangeError(
      `${part} cannot be part of a pattern, because its flags would be lost; write it without them`,
    );
  }
  const source = part.unicode ? part.source : byCodePoints(part.source);
  if (source === undefined) {
    throw new RangeError(
      `${part} cannot be part of a pattern, because a capturing group, a repeat or a lookaround parts the halves of a surrogate pair; write the whole character`,
    );
  }
  if (part.unicode && !/\\[1-9]/.test(source)) return source;
  return source.replace(MIXED_PIECES, (piece) => {
    const group = piece[0] === "\\" && piece[1] !== "0" ? Number(piece.slice(1)) : 0;
    const isBackreference = group > 0 && group <= groupNamesOf(source).length;
    return isBackreference ? `\\${group + groupNamesOf(before).length}` : spellForUnicode(piece, true);
  });
}

/** The template's own text up to its next part, or to its end. */
function sourceOfText(text: string, isBeforePart: boolean): string {
  return text.replace(MIXED_PIECES, (piece, index: number) => {
    // A template can only write a dollar sign before a brace with a backslash. Any other lone brace is a mistake.
    const isOpenBrace = piece === "{" && text[index - 1] !== "$";
    if (isBeforePart && (isOpenBrace || isOpenClass(piece))) {
      throw new RangeError(
        `a part of a pattern is a group, so it cannot stand inside ${isOpenBrace ? "braces" : "a character class"}, as after ${text.slice(index)}; ` +
          (isOpenBrace ? "write \\{ for a brace itself" : "make the whole class one part"),
      );
    }
    return isOpenBrace ? piece : spellForUnicode(piece, false);
  });
}

/**
 * Builds a RegExp with the `u` flag from named parts: pattern`${digits}\.${digits}?`.
 * Each part is one group, and a string stands for itself.
 */
export function pattern(template: TemplateStringsArray, ...parts: readonly (RegExp | string)[]): RegExp {
  let source = "";
  template.raw.forEach((text, index) => {
    source += sourceOfText(text, index < parts.length);
    if (index >= parts.length) return;
    const part = sourceOfPart(parts[index]!, source);
    // A class needs no group, and each group takes time to parse.
    if (part[0] === "[" && atomAt(part, 0, "u") === part) source += part;
    else if (!(part.includes("(?<") && part.includes(">"))) source += `(?:${part})`;
    else source += `(?:${withOwnNames(part, source + template.raw.slice(index + 1).join(""))})`;
  });
  return new RegExp(source, "u");
}
