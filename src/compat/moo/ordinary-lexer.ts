// What `type`, `value` and `error` become in the ordinary lexer that a stand-in offers.

import type { HookCursor } from "../../definition/cursor.js";
import type { RuleDefinition } from "../../definition/definition.js";
import type { RuleCursor } from "../../parts/hooks.js";
import { addType, type TokenType } from "../../program/token-types.js";
import { kindFor } from "../shared/names.js";
import { typesOfMapper } from "./keywords.js";
import type { FullRule } from "./rules.js";

/** How many kinds the `type` functions of a lexer may add to it. Only running them shows which there are. */
const MOST_ADDED_KINDS = 2048;

export const nameOf = ({ defaultType }: FullRule): string =>
  typeof defaultType === "string" ? defaultType : "token";

/**
 * The table of types that the lexer's scans are handed. The kinds that `type` functions give are listed after the
 * program's own, and keep their numbers, by which adapters know them. No rule of moo's has `after`, which could not
 * place them.
 */
export class AddedKinds {
  #types: TokenType[] = [];
  #limit = 0;

  after(declared: readonly TokenType[]): readonly TokenType[] {
    this.#types = [...declared];
    this.#limit = declared.length + MOST_ADDED_KINDS;
    return this.#types;
  }

  /** A type of the kind with the values of `own`. */
  typeOf(kind: string, own: TokenType): TokenType {
    const known = this.#types.find((type) => type.kind === kind && type.value === own.value);
    if (known) return known;
    if (this.#types.length < this.#limit) return addType(this.#types, kind, kind, { value: own.value });
    throw new RangeError(
      `the type function of "${own.kind}" gives too many different types; a lexer can take ${MOST_ADDED_KINDS}`,
    );
  }
}

function hookOf(
  mapper: (text: string) => string | undefined,
  added: AddedKinds,
): (cursor: HookCursor) => void {
  const types = new Map<string, TokenType>();
  return (hookCursor) => {
    const cursor = hookCursor as RuleCursor;
    const chosen = mapper(cursor.text);
    if (!chosen) return;
    if (!types.has(chosen)) types.set(chosen, added.typeOf(kindFor(String(chosen)), cursor.type));
    cursor.type = types.get(chosen)!;
  };
}

export function meaningOf(rule: FullRule, added: AddedKinds): Partial<RuleDefinition> {
  const { type, value, error } = rule;
  return {
    kind: kindFor(nameOf(rule)),
    ...(typeof value === "function" && { value }),
    ...(error && { error: "invalid syntax" }),
    ...(typeof type === "function" && {
      kinds: typesOfMapper.get(type)?.map(kindFor),
      scan: hookOf(type.bind(rule), added),
    }),
  };
}
