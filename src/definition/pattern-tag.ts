import { isOpenClass, PIECES, spellForUnicode } from "./unicode-syntax.js";

const countGroups = (source: string): number =>
  source.match(PIECES)?.filter((piece) => piece[0] === "(").length ?? 0;

const ONE_CLASS = /^\[[^\\\]]*(?:\\.[^\\\]]*)*\]$/;
const NAMED_GROUP = /\(\?<[^=!]/;
const NAMED = /\\k<([^>]+)>|\\[\s\S]|\[(?:\\[\s\S]|[^\\\]])*\]|\(\?<([^=!>][^>]*)>/g;

const namesIn = (source: string): string[] =>
  Array.from(source.matchAll(NAMED)).flatMap(([, , name]) => name ?? []);

/** A part whose groups have none of the names in `others`, so that it can stand in a pattern twice. */
function withOwnNames(source: string, others: string): string {
  const own = namesIn(source);
  const taken = namesIn(others);
  const renamed = (name: string) => {
    let count = 2;
    while ([...taken, ...own].includes(`${name}$${count}`)) count++;
    return `${name}$${count}`;
  };
  return source.replace(NAMED, (piece, referred?: string, opened?: string) => {
    const name = referred ?? opened;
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
  const { source } = part;
  if (part.unicode && !/\\[1-9]/.test(source)) return source;
  return source.replace(PIECES, (piece) => {
    const group = /^\\[1-9]/.test(piece) ? Number(piece.slice(1)) : 0;
    const isBackreference = group > 0 && group <= countGroups(source);
    return isBackreference ? `\\${group + countGroups(before)}` : spellForUnicode(piece, true);
  });
}

/** The template's own text up to its next part, or to its end. */
function sourceOfText(text: string, isBeforePart: boolean): string {
  return text.replace(PIECES, (piece, index: number) => {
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

/** The tag `pattern`, for parts that have no halves of surrogate pairs. */
export function assemble(template: TemplateStringsArray, ...parts: readonly (RegExp | string)[]): RegExp {
  let source = "";
  template.raw.forEach((text, index) => {
    source += sourceOfText(text, index < parts.length);
    if (index >= parts.length) return;
    const part = sourceOfPart(parts[index]!, source);
    // A class needs no group, and each group takes time to parse.
    if (ONE_CLASS.test(part)) source += part;
    else if (!NAMED_GROUP.test(part)) source += `(?:${part})`;
    else source += `(?:${withOwnNames(part, source + template.raw.slice(index + 1).join(""))})`;
  });
  return new RegExp(source, "u");
}
