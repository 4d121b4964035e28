// The pieces of a RegExp that match one character, or under the `v` flag one of some strings, with the flags worked in.
import { isCompound, isUnicode } from "../../definition/regexp/pieces.js";
import { membersOf, stringsOf } from "../../definition/regexp/set-members.js";
import { casesOf, foldCase } from "./case-folding.js";
import { type CharSet, property, setOf } from "./char-set.js";
import { type Pattern, sequenceOf } from "./pattern.js";

const askingHost = (source: string, flags: string): CharSet => ({
  ranges: [],
  properties: [new RegExp(source, flags)],
  negated: false,
});

/** The set of `source`, which is a dot, an atom or a class. `flags` holds those of `i`, `s`, `u` and `v` that apply. */
export function parseSet(source: string, flags: string, joinsPairs: boolean): CharSet {
  if (isCompound(source, flags)) return askingHost(source, flags);
  const { ranges, properties, negated } = membersOf(source, flags, joinsPairs);
  if (!flags.includes("i"))
    return { ranges, properties: properties.map((atom) => property(atom, "u")), negated };
  if (properties.length > 0) return askingHost(source, flags);
  const [first, last] = ranges[0] ?? [];
  if (ranges.length > 1 || first !== last || first === undefined)
    return setOf(foldCase(ranges, source, flags));
  // A lone character's own spelling may mean something else on its own, as `\2` or `{` can.
  if (isUnicode(flags)) return setOf(foldCase(ranges, `\\u{${first.toString(16)}}`, flags));
  return setOf(casesOf(first).map((member) => [member, member]));
}

/** Under the `v` flag a class may hold strings, which are tried longest first. */
export function parseClassOfStrings(source: string, flags: string): Pattern | undefined {
  const strings = stringsOf(source);
  if (strings.length === 0) return undefined;
  const whole = new RegExp(`^${source}$`, flags.replace("m", ""));
  const options = strings
    .filter((points) => points.length !== 1 && whole.test(String.fromCodePoint(...points)))
    .map((points) => points.map((point) => parseSet(`\\u{${point.toString(16)}}`, flags, false)))
    .concat([[askingHost(`[${source}&&\\p{Any}]`, flags)]])
    .sort((a, b) => b.length - a.length)
    .map((sets) => sequenceOf(sets.map((set) => ({ type: "set", set }))));
  return { type: "choice", options, sources: options.map(() => source) };
}
