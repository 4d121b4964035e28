// What `type`, `value` and `error` become in the ordinary lexer that a stand-in offers.

import type { TokenType } from "../../compiler/grammar/grammar.js";
import type { HookCursor } from "../../definition/cursor.js";
import type { RuleDefinition } from "../../definition/definition.js";
import type { RuleCursor } from "../../parts/hooks.js";
import { addType } from "../../program/token-types.js";
import type { Lexer } from "../../reading/lexer.js";
import { kindFor } from "../shared/names.js";
import { typesOfMapper } from "./keywords.js";
import type { FullRule } from "./rules.js";

/** How many kinds the `type` functions of a lexer may add to it. Only running them shows which there are. */
const MOST_ADDED_KINDS = 2048;

export const nameOf = ({ defaultType }: FullRule): string =>
  typeof defaultType === "string" ? defaultType : "token";

/**
 * Enlarges the table in which the engines look up each type's context for `after`, so that it covers the types that
 * are added later. No rule of moo's has `after`, so all entries are 0.
 */
export function makeRoomForKinds(lexer: Lexer): void {
  const { automaton, grammar } = lexer.program;
  Object.assign(automaton!, { contextOf: new Int32Array(grammar.types.length + MOST_ADDED_KINDS) });
}

function typeOfKind({ scan, type: own }: RuleCursor, kind: string): TokenType {
  const { grammar, automaton } = scan.program;
  const declared = grammar.types.find((type) => type.kind === kind && type.value === own.value);
  if (declared) return declared;
  if (grammar.types.length < automaton!.contextOf.length)
    return addType(grammar.types as TokenType[], kind, kind, { value: own.value });
  throw new RangeError(
    `the type function of "${own.kind}" gives too many different types; a lexer can take ${MOST_ADDED_KINDS}`,
  );
}

function hookOf(mapper: (text: string) => string | undefined): (cursor: HookCursor) => void {
  const types = new Map<string, TokenType>();
  return (hookCursor) => {
    const cursor = hookCursor as RuleCursor;
    const chosen = mapper(cursor.text);
    if (!chosen) return;
    if (!types.has(chosen)) types.set(chosen, typeOfKind(cursor, kindFor(String(chosen))));
    cursor.type = types.get(chosen)!;
  };
}

export function meaningOf(rule: FullRule): Partial<RuleDefinition> {
  const { type, value, error } = rule;
  return {
    kind: kindFor(nameOf(rule)),
    ...(typeof value === "function" && { value }),
    ...(error && { error: "invalid syntax" }),
    ...(typeof type === "function" && {
      kinds: typesOfMapper.get(type)?.map(kindFor),
      scan: hookOf(type.bind(rule)),
    }),
  };
}
