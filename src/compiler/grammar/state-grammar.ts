import { faultInContainer, faultInFields, TRAIT_FIELDS } from "../../definition/check-fields.js";
import type { StateKinds, TokenTraits } from "../../definition/definition.js";
import { addType, builtInTypes } from "../../program/token-types.js";
import { DefinitionError } from "../../text/errors.js";
import { ERROR_TYPE, type Grammar, NATIVE_TRAITS } from "./grammar.js";

/** A lexer of state functions has kinds, but no rules and only one mode. */
export function buildStateGrammar(definition: { kinds: StateKinds; start: unknown }): Grammar {
  const kinds = definition?.kinds;
  if (typeof kinds !== "object" || kinds === null || typeof definition.start !== "function") {
    throw new DefinitionError("a state lexer needs kinds, as a list or an object, and a start function");
  }
  const misfit = faultInContainer(kinds);
  if (misfit) throw new DefinitionError(`kinds: ${misfit}`);
  const types = builtInTypes();
  const entries: [string, TokenTraits][] = Array.isArray(kinds)
    ? kinds.map((kind) => [kind, {}])
    : Object.entries(kinds);
  for (const [kind, traits] of entries) {
    const fault =
      kind === "EOF"
        ? "that name is reserved; return null to end the scan"
        : faultInFields(traits, TRAIT_FIELDS);
    if (fault) throw new DefinitionError(`kind "${kind}": ${fault}`);
    addType(types, kind, kind, traits);
  }
  addType(types, "Ignored", "Ignored", { skip: true, category: "whitespace" });
  return {
    ...NATIVE_TRAITS,
    types,
    rules: [],
    modes: [
      {
        name: "main",
        rules: [],
        writtenRules: [],
        fallback: types[ERROR_TYPE]!,
        isManual: false,
        prefersFirst: false,
      },
    ],
    startMode: 0,
    indentation: undefined,
  };
}
