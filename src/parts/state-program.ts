import { faultInContainer, faultInFields, TRAIT_FIELDS } from "../definition/check-fields.js";
import type { StateKinds, TokenTraits } from "../definition/definition.js";
import type { Program } from "../program/program.js";
import { addType, builtInTypes, ERROR_TYPE } from "../program/token-types.js";
import { DefinitionError } from "../text/errors.js";

/** A lexer of state functions has kinds, but no rules and only one mode. */
export function stateProgramOf(definition: { kinds: StateKinds; start: unknown }): Program {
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
  const modes = [
    { name: "main", rules: [], writtenRules: [], fallback: types[ERROR_TYPE]!, prefersFirst: false },
  ];
  const program = {
    types,
    rules: [],
    modes,
    startMode: 0,
    indentation: undefined,
    table: undefined,
    startData: definition.start,
  };
  // The lint of any release takes a program with a grammar and no automaton for one of state functions.
  return Object.defineProperty(program, "grammar", { value: program });
}
