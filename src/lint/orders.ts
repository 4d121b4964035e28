// Where the first and the longest match differ. The automata of the two orders run side by side over all texts,
// shortest first, and each remembers the rule that it accepted last. Where these differ, the text is scanned in
// both orders, so that what is reported is what a scan gives.
import { type Grammar, type ParsedRule, ruleListOf, rulesOfMode } from "../compiler/grammar/grammar.js";
import { EDGE } from "../program/alphabet.js";
import { DEAD } from "../program/table.js";
import { START_TYPE, type TokenType } from "../program/token-types.js";
import { quoteText } from "../text/characters.js";
import { mayDecline } from "./hooks.js";
import { ModeMap } from "./modes.js";
import { type FirstToken, SampleScanner } from "./sample-scanner.js";
import { MAX_PRODUCT_STATES, rowOf, type Start, StateSpace, TooLargeError } from "./state-space.js";

/** The token that one order makes of a sample. */
export interface OrderOutcome {
  /** The rule's name; for a literal, its spelling. */
  readonly rule: string;
  readonly text: string;
}

/** Two rules, of which one wins a text if the first match counts, and the other if the longest does. */
export interface OrderDifference {
  /** The other fields as a sentence, on one line and with control characters escaped. */
  readonly message: string;
  /** The mode in which the sample is read. */
  readonly mode: string;
  /** A shortest text at whose start the orders differ in this way. */
  readonly sample: string;
  /** The name of a rule whose token must come before the sample, if that matters. */
  readonly after?: string;
  /** A character that must stand before the sample, if that matters. */
  readonly behind?: string;
  readonly first: OrderOutcome;
  readonly longest: OrderOutcome;
}

/** The states of both automata after a text, and the ids of the rules that they accepted last. */
interface ProductState {
  readonly text: string;
  readonly start: Start;
  readonly states: readonly [first: number, longest: number];
  readonly accepted: readonly [first: number, longest: number];
  /** Whether those two matches have one length. */
  readonly isTie: boolean;
}

/** A state does not tell whether an irregular rule matches, so it is tried with texts of each length up to this. */
const LENGTHS_TRIED = 4;

const withOrder = (grammar: Grammar, prefersFirst: boolean): Grammar => ({
  ...grammar,
  modes: grammar.modes.map((mode) => ({
    ...mode,
    prefersFirst,
    ...rulesOfMode([ruleListOf(mode.writtenRules)], prefersFirst),
  })),
});

export class OrderComparison {
  readonly #space: StateSpace;
  readonly #first: SampleScanner;
  readonly #longest: SampleScanner;
  readonly #found = new Map<string, { difference: OrderDifference; length: number }>();

  constructor(readonly grammar: Grammar) {
    this.#space = new StateSpace(grammar);
    this.#first = new SampleScanner(withOrder(grammar, true));
    this.#longest = new SampleScanner(withOrder(grammar, false));
  }

  differences(): OrderDifference[] {
    const { modes, startMode } = this.grammar;
    for (const mode of new Set([startMode, ...new ModeMap(this.grammar, () => true).scanned])) {
      this.#search(mode, new Set());
      // A rule whose match may still be rejected hides the rules that would then win, so search without it too.
      const unsure = modes[mode]!.rules.filter((rule) => rule.host?.isApproximate || mayDecline(rule));
      if (unsure.length > 0) this.#search(mode, new Set(unsure));
      this.#space.automaton.clear();
    }
    return Array.from(this.#found.values(), ({ difference }) => difference);
  }

  #search(mode: number, leftOut: ReadonlySet<ParsedRule>): void {
    const space = this.#space;
    const products = new Map<string, ProductState>();
    const lengths = this.grammar.modes[mode]!.rules.some(({ hasExtendedSyntax }) => hasExtendedSyntax)
      ? LENGTHS_TRIED
      : 0;
    function visit(product: ProductState): void {
      const key = `${product.states}:${product.accepted}:${product.isTie}:${Math.min(product.text.length, lengths)}`;
      if (!products.has(key)) products.set(key, product);
      if (products.size > MAX_PRODUCT_STATES) throw new TooLargeError();
    }

    for (const start of space.startsOf(mode)) {
      // No token comes before the start of the input.
      if (start.previous[0] !== START_TYPE && space.characterBehind(start) === "") continue;
      const stateOf = ({ grammar }: SampleScanner) => {
        const { rules, prefersFirst } = grammar.modes[mode]!;
        const competing = rules.filter((rule) => !leftOut.has(rule));
        return space.stateAt(start, competing, prefersFirst);
      };
      const states = [stateOf(this.#first), stateOf(this.#longest)] as const;
      visit({ text: "", start, states, accepted: [0, 0], isTie: true });
    }
    for (const product of products.values()) {
      for (const state of product.states) rowOf(space.automaton, state);
      this.#examine(this.#step(product, EDGE, ""));
      if (product.states.every((state) => state === DEAD)) continue;
      for (const [column, character] of space.characters) visit(this.#step(product, column, character));
    }
  }

  #step(
    { text, start, states, accepted, isTie }: ProductState,
    column: number,
    character: string,
  ): ProductState {
    const { next } = this.#space.automaton.cells;
    const [first, longest] = [states[0] + column, states[1] + column];
    const [byFirst, byLongest] = [this.#space.acceptAt(first), this.#space.acceptAt(longest)];
    return {
      text: text + character,
      start,
      states: [next[first]!, next[longest]!],
      accepted: [byFirst || accepted[0], byLongest || accepted[1]],
      isTie: byFirst || byLongest ? Boolean(byFirst && byLongest) : isTie,
    };
  }

  #examine({ text, start, accepted }: ProductState): void {
    const [one, other] = accepted.map((id) => this.grammar.rules[id]);
    if (!one || !other) return;
    const length = this.grammar.readsUnits ? text.length : [...text].length;
    const isNew = (first: TokenType, longest: TokenType) =>
      length < (this.#found.get(`${first.id}:${longest.id}`)?.length ?? Infinity);
    // With a hook or an irregular pattern, only a scan tells which rule wins.
    const isPredictable = [one, other].every((rule) => !rule.hasExtendedSyntax && !rule.scan);
    if (isPredictable && (one === other || !isNew(one.type, other.type))) return;

    const previous = start.previous[0]!;
    const needsBehind = start.behind !== 0 || (previous !== START_TYPE && this.#looksBehind);
    const behind = needsBehind ? this.#space.characterBehind(start) : "";
    const [first, longest] = [this.#first, this.#longest].map((scanner) =>
      scanner.firstToken(start.mode, previous, behind, text),
    );
    if (!first || !longest || !isNew(first.type, longest.type)) return;
    if (first.type === longest.type && first.text === longest.text) return;
    const difference = this.#describe(text, start, behind, first, longest);
    this.#found.set(`${first.type.id}:${longest.type.id}`, { difference, length });
  }

  get #looksBehind(): boolean {
    return this.#space.automaton.behind.samples.length > 1;
  }

  #describe(
    sample: string,
    start: Start,
    behind: string,
    first: FirstToken,
    longest: FirstToken,
  ): OrderDifference {
    const { modes, types } = this.grammar;
    const mode = modes[start.mode]!.name;
    const after = start.previous[0] === START_TYPE ? undefined : types[start.previous[0]!]!.name;
    const situation = [
      modes.length > 1 ? ` in mode ${quoteText(mode)}` : "",
      after === undefined ? "" : ` after a token of rule ${quoteText(after)}`,
      behind && ` behind ${quoteText(behind)}`,
    ].join("");
    const gives = ({ type, text }: FirstToken) => `${quoteText(text)} to rule ${quoteText(type.name)}`;
    return {
      message: `of ${quoteText(sample)}${situation}, the first match gives ${gives(first)} and the longest ${gives(longest)}`,
      mode,
      sample,
      ...(after !== undefined && { after }),
      ...(behind && { behind }),
      first: { rule: first.type.name, text: first.text },
      longest: { rule: longest.type.name, text: longest.text },
    };
  }
}
