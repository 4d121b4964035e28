// A backreference to a group with only a few texts is regular: `(['"]).*?\1` is `'.*?'|".*?"`.
import { hasCases } from "../../text/letter-case.js";
import {
  type Capture,
  choiceOf,
  hasPart,
  literalPattern,
  mapParts,
  type Pattern,
  sequenceOf,
} from "./pattern.js";

const MOST_TEXTS = 8;
const LONGEST_TEXT = 1000;

/** The texts that a pattern matches, in the order that it tries them, if they are few. */
function textsOf(pattern: Pattern): string[] | undefined {
  let texts: string[] = [];
  if (pattern.type === "set") {
    const { ranges, properties, negated } = pattern.set;
    if (negated || properties.length > 0) return undefined;
    for (const [first, last] of ranges)
      for (let code = first; code <= last && texts.length <= MOST_TEXTS; code++)
        texts.push(String.fromCodePoint(code));
  } else if (pattern.type === "choice") {
    const options = pattern.options.map(textsOf);
    if (options.includes(undefined)) return undefined;
    texts = options.flat() as string[];
  } else if (pattern.type === "sequence" && !pattern.capture) {
    texts = [""];
    for (const item of pattern.items) {
      const endings = textsOf(item);
      if (!endings || texts.length > MOST_TEXTS) return undefined;
      texts = texts.flatMap((text) => endings.map((ending) => text + ending));
    }
  } else if (pattern.type === "repeat" && pattern.max <= MOST_TEXTS) {
    const { body, min, max, greedy } = pattern;
    if (max === 0) return [""];
    // An optional repetition that matches nothing is rejected, which a list of texts cannot say.
    const rounds = textsOf(body);
    if (!rounds || rounds.includes("")) return undefined;
    texts = [""];
    for (let count = max; count > 0 && texts.length <= MOST_TEXTS; count--) {
      const more = rounds.flatMap((round) => texts.map((rest) => round + rest));
      texts = count <= min ? more : greedy ? [...more, ""] : ["", ...more];
    }
  } else return undefined;
  const isPlain = (text: string) => text.length <= LONGEST_TEXT && !/[\ud800-\udfff]/.test(text);
  return texts.length <= MOST_TEXTS && texts.every(isPlain) ? texts : undefined;
}

function withText(pattern: Pattern, capture: Capture, text: string): Pattern {
  if (pattern.type !== "backreference") return mapParts(pattern, (part) => withText(part, capture, text));
  const isExact = !(pattern.caseless && hasCases(text));
  return pattern.capture === capture && isExact ? literalPattern(text, false) : pattern;
}

export const isBackreference = ({ type }: Pattern): boolean => type === "backreference";

export const refersTo = (pattern: Pattern, capture: Capture): boolean =>
  hasPart(pattern, (part) => part.type === "backreference" && part.capture === capture);

/** The pattern with its backreferences written out, if all can be; otherwise as it is. */
export function withoutBackreferences(whole: Pattern): Pattern {
  // Each group that is written out multiplies what follows it.
  let copiesLeft = 4 * MOST_TEXTS;
  function expand(pattern: Pattern): Pattern {
    if (pattern.type === "lookaround" || pattern.type === "halves") return pattern;
    if (pattern.type !== "sequence") return mapParts(pattern, expand);
    for (const [index, group] of pattern.items.entries()) {
      if (group.type !== "sequence" || !group.capture) continue;
      const { capture } = group;
      const rest = sequenceOf(pattern.items.slice(index + 1));
      const texts = refersTo(rest, capture) && textsOf(group.items[0]!);
      if (!texts || texts.length > copiesLeft) continue;
      copiesLeft -= texts.length;
      const options = texts.map((text) =>
        sequenceOf([literalPattern(text, false), expand(withText(rest, capture, text))]),
      );
      return sequenceOf([...pattern.items.slice(0, index).map(expand), choiceOf(options)]);
    }
    return mapParts(pattern, expand);
  }
  const expanded = expand(whole);
  return hasPart(expanded, isBackreference) ? whole : expanded;
}
