// How the automaton runs: pick the start state for the mode, the previous token and the character behind.
// Then, for the class of each next character (EDGE at the end), look at the cell `state + class`:
// `accept` names the rule that matches just before this character, and `next` is the state after it, or 0.
// The last accept wins. Accepting before the character is what gives one character of lookahead.
import { stepBack } from "../text/utf16.js";
import type { Alphabet } from "./alphabet.js";
import type { Keywords } from "./keywords.js";
import { representatives } from "./partition.js";
import type { Side } from "./surroundings.js";

type Part = "alphabet" | "behind" | "ahead" | "contextOf" | "starts" | "next" | "accept" | "keywords";

/** A state is the index of its first cell, so that a step needs no multiplication. */
export class Automaton {
  readonly alphabet: Alphabet;
  readonly behind: Side;
  readonly ahead: Side;
  /** For each token type, its context: types that no `after` tells apart share one. */
  readonly contextOf: Int32Array;
  /** One type from each context. */
  readonly contextSamples: readonly number[];
  /** By mode, then context, then the group of the character behind. */
  readonly starts: Int32Array;
  readonly next: Int32Array;
  readonly accept: Uint16Array;
  /** By mode. */
  readonly keywords: readonly Keywords[];
  readonly #traits: StateTraits[] = [];

  constructor(parts: Pick<Automaton, Part>) {
    this.alphabet = parts.alphabet;
    this.behind = parts.behind;
    this.ahead = parts.ahead;
    this.contextOf = parts.contextOf;
    this.contextSamples = representatives(parts.contextOf);
    this.starts = parts.starts;
    this.next = parts.next;
    this.accept = parts.accept;
    this.keywords = parts.keywords;
  }

  /** The start state for a token at `position` that follows one of type `previous`. */
  startAt(mode: number, previous: number, text: string, position: number): number {
    const groups = this.behind.samples.length;
    const first = (mode * this.contextSamples.length + this.contextOf[previous]!) * groups;
    if (groups === 1 || position === 0) return this.starts[first]!;
    const unit = text.charCodeAt(position - 1);
    const behindClass = this.alphabet.classOf(
      unit < 0x80 ? unit : text.codePointAt(stepBack(text, position))!,
    );
    return this.starts[first + this.behind.groupOf[behindClass]!]!;
  }

  /** The start states of a mode, by context and then by the group of the character behind. */
  startsOf(mode: number): Int32Array {
    const count = this.contextSamples.length * this.behind.samples.length;
    return this.starts.subarray(mode * count, (mode + 1) * count);
  }

  /** What is known of a state before the next character is seen. */
  traitsOf(state: number): StateTraits {
    const index = state / this.alphabet.size;
    this.#traits[index] ??= this.#findTraits(state);
    return this.#traits[index];
  }

  /** Whether the match so far must be remembered on leaving `cell`, in case no longer one follows. */
  needsMark(cell: number): boolean {
    return this.accept[cell] !== 0 && !this.traitsOf(this.next[cell]!).alwaysAccepts;
  }

  #findTraits(state: number): StateTraits {
    const end = state + this.alphabet.size;
    const accept = this.accept.subarray(state, end);
    const isSettled =
      accept.every((rule) => rule === accept[0]) && !this.next.subarray(state, end).some(Boolean);
    return { alwaysAccepts: !accept.includes(0), isSettled };
  }
}

export interface StateTraits {
  readonly alwaysAccepts: boolean;
  /** The token is over, with the same rule whatever comes next. */
  readonly isSettled: boolean;
}
