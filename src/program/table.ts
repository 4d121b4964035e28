// The one DFA of all modes. It has a row for each state and a column for each class of characters, and a state is
// the index of its row's first cell, so that a step needs no multiplication.
//
// For the class of each next character (EDGE at the end), a walk looks at the cell `state + class`: it tells which
// rules match just before this character, and the state after it, or DEAD. The last match on the way wins. Matching
// before the character is what gives one character of lookahead.
import { stepBack } from "../text/utf16.js";
import type { Alphabet } from "./alphabet.js";
import type { Keywords } from "./keywords.js";
import type { Rule } from "./rules.js";

export const DEAD = 0;
/** In `next` and `starts`, for what no text has reached yet. */
export const UNBUILT = -1;
/** In `accept`, for a match that ended some characters ago, or that the host has to confirm. */
export const TENTATIVE = -1;

export interface TableMatch {
  readonly rule: Rule;
  /** How many characters ago it ended. For a rule that needs the host it stops counting at 1. */
  readonly delay: number;
}

export const isTentative = ({ rule, delay }: TableMatch): boolean =>
  delay > 0 || rule.host?.isApproximate === true;

export const acceptOf = (matches: readonly TableMatch[]): number =>
  matches.length === 0 ? 0 : isTentative(matches[0]!) ? TENTATIVE : matches[0]!.rule.id;

/** Items sorted into groups, so that no rule tells the members of a group apart. */
export interface Partition {
  readonly groupOf: Int32Array;
  /** The first item of each group. */
  readonly samples: readonly number[];
}

/** Fills in a table as texts reach its parts. A finished table has none. */
export interface TableBuilder {
  /** Empties the table if it has grown too large, and gives the number that a state has after that. */
  makeRoom(state: number): number;
  buildCell(cell: number): void;
  buildStart(index: number): number;
  chooseKeywords(mode: number): Keywords;
  /** Builds all that some states lead to. Returns `false` if that is too much. */
  complete(states: Iterable<number>): boolean;
}

/** The arrays are replaced when they grow, so read them again after anything that may build a cell. */
export class Cells {
  next = new Int32Array(0);
  /** The id of the best rule that matches, TENTATIVE, or 0. Engines need no more. */
  accept = new Int16Array(0);
  /** An index into `matchLists`. */
  matchList = new Int32Array(0);
  /** The rules that match in a cell, from the best down to the first that never gives way to another. */
  matchLists: (readonly TableMatch[])[] = [[]];
  stateCount = 0;
  /** How often the cells have been emptied. A state's number holds only within one generation. */
  generation = 0;

  /** The best match in a built cell, of the rules that are not left out. */
  matchAt(cell: number, leftOut?: readonly Rule[]): TableMatch | undefined {
    const matches = this.matchLists[this.matchList[cell]!]!;
    for (let index = 0; index < matches.length; index++)
      if (!leftOut?.includes(matches[index]!.rule)) return matches[index];
    return undefined;
  }
}

export class Table extends Cells {
  builder: TableBuilder | undefined = undefined;
  /** By mode. */
  readonly keywords: (Keywords | undefined)[] = [];

  constructor(
    readonly alphabet: Alphabet,
    /** Whether a surrogate pair is two characters. */
    readonly readsUnits: boolean,
    /** The token types as `after` sees them. A group of them is a context. */
    readonly contexts: Partition,
    /** The classes as lookbehinds see them. */
    readonly behind: Partition,
    /**
     * The first lists of rules are those of the modes. Where the first match wins, a rule that gives way leaves the
     * rules after it: this has, by mode and by that rule's id, the number of their list.
     */
    readonly listsAfter: readonly Readonly<Record<number, number>>[],
    /** By list of rules, then context, then the group of the character behind. */
    readonly starts: Int32Array,
  ) {
    super();
  }

  /** The character at a position: a code point, unless the table reads UTF-16 units. */
  characterAt(text: string, position: number): number {
    return this.readsUnits ? text.charCodeAt(position) : text.codePointAt(position)!;
  }

  /** The position some characters before another. */
  stepBack(text: string, position: number, count: number): number {
    for (; count > 0; count--) position = this.readsUnits ? position - 1 : stepBack(text, position);
    return position;
  }

  /** The state in which a list of rules starts on a token at `position`, after one of type `previous`. */
  startAt(list: number, previous: number, text: string, position: number): number {
    const { contexts, behind } = this;
    const count = contexts.samples.length;
    let index = (list * count + (count > 1 ? contexts.groupOf[previous]! : 0)) * behind.samples.length;
    if (behind.samples.length > 1 && position > 0) {
      const unit = text.charCodeAt(position - 1);
      const character = unit < 0x80 ? unit : this.characterAt(text, this.stepBack(text, position, 1));
      index += behind.groupOf[this.alphabet.classOf(character)]!;
    }
    return this.start(index);
  }

  start(index: number): number {
    const state = this.starts[index]!;
    return state !== UNBUILT ? state : this.builder!.buildStart(index);
  }

  keywordsOf(mode: number): Keywords {
    this.keywords[mode] ??= this.builder!.chooseKeywords(mode);
    return this.keywords[mode];
  }

  /** The next state of a cell, which is built if need be. */
  nextAt(cell: number): number {
    if (this.next[cell] === UNBUILT) this.builder!.buildCell(cell);
    return this.next[cell]!;
  }

  /** Whether no match can start with the character of a start state's cell. */
  rejects(cell: number): boolean {
    return this.nextAt(cell) === DEAD && this.accept[cell] === 0;
  }
}

export const startsPerListOf = ({ contexts, behind }: Table): number =>
  contexts.samples.length * behind.samples.length;

/** Whether the token is over in a state, with the same match whatever comes next. */
export function endsToken(table: Table, state: number, leftOut?: readonly Rule[]): boolean {
  for (let cell = state; cell < state + table.alphabet.size; cell++) {
    if (table.nextAt(cell) !== DEAD) return false;
    const [match, first] = [table.matchAt(cell, leftOut), table.matchAt(state, leftOut)];
    if (match?.rule !== first?.rule || match?.delay !== first?.delay) return false;
  }
  return true;
}
