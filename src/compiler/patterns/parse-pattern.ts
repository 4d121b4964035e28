// A RegExp as a Pattern for the automaton, whose sets hold all their cases and are shared with other patterns.
import { isAnchor, isUnicode, mayRefer, PROPERTY_OF_STRINGS } from "../../definition/regexp/pieces.js";
import { capturesOf, type ReadPattern, readPattern } from "../../definition/regexp/read-pattern.js";
import { LINE_TERMINATORS, WORD_CHARACTERS } from "../../definition/regexp/set-members.js";
import { complement, pointsOf, setOf } from "./char-set.js";
import { parseClassOfStrings, parseSet } from "./parse-set.js";
import { type Condition, characterPattern, not, type Pattern, share, sharedPattern } from "./pattern.js";

/** Any other ASCII character stands for itself, as in a literal. Only Unicode's case folding gives it more cases. */
const SYNTAX = "\\[.^$";

function conditionOfAnchor(anchor: string, flags: string): Condition {
  if (anchor.length === 1) {
    const withinLine = setOf(complement(flags.includes("m") ? LINE_TERMINATORS : []));
    return not({ type: anchor === "^" ? "behind" : "ahead", set: withinLine });
  }
  const foldsToWord = flags.includes("i") && isUnicode(flags) ? "\u017f\u212a" : "";
  const set = setOf([...WORD_CHARACTERS, ...pointsOf(foldsToWord)]);
  const behind: Condition = { type: "behind", set };
  const ahead: Condition = { type: "ahead", set };
  const both = (...conditions: Condition[]): Condition => ({ type: "all", conditions });
  const boundary: Condition = {
    type: "any",
    conditions: [both(behind, not(ahead)), both(not(behind), ahead)],
  };
  return anchor === "\\B" ? not(boundary) : boundary;
}

function parseAtom(atom: string, flags: string, joinsPairs: boolean): Pattern {
  if (isAnchor(atom)) return { type: "assert", condition: conditionOfAnchor(atom, flags) };
  const strings = flags.includes("v") && parseClassOfStrings(atom, flags);
  return strings || { type: "set", set: parseSet(atom, flags, joinsPairs) };
}

/** Unless it `readsUnits`, a lexer reads code points, so that two surrogates in a pattern are one character. */
export function parsePattern(regExp: RegExp, readsUnits: boolean): ReadPattern {
  const { source } = regExp;
  const outerFlags = regExp.flags.replace(/[dgy]/g, "");
  const joinsPairs = !readsUnits && !isUnicode(outerFlags);
  let hasStrings = false;

  function patternOfAtom(atom: string, flags: string): Pattern {
    const caseless = flags.includes("i");
    if (atom < "\x80" && !SYNTAX.includes(atom[0]!) && !(caseless && isUnicode(flags)))
      return characterPattern(atom.charCodeAt(0), caseless);
    if (flags.includes("v") && PROPERTY_OF_STRINGS.test(atom)) {
      hasStrings = true;
      return { type: "strings", source: atom, caseless, hasEmpty: new RegExp(atom, "v").test("") };
    }
    const key = `${flags}${joinsPairs ? "/" : "|"}${atom}`;
    return sharedPattern(key) ?? share(key, parseAtom(atom, flags, joinsPairs));
  }

  const captures = mayRefer(source) ? capturesOf(source) : [];
  const { pattern, hasExtendedSyntax } = readPattern(source, outerFlags, joinsPairs, captures, patternOfAtom);
  return { pattern, hasExtendedSyntax: hasExtendedSyntax || hasStrings };
}
