// Takes the place of `src/index.ts` for the packs. A lexer is then only its definition, which holds the functions.
export { closedBy, closedByLine, nested } from "../../src/definition/hooks.js";
export { pattern } from "../../src/definition/pattern-tag.js";
export { describeCharacter } from "../../src/text/characters.js";
export { DiagnosticError } from "../../src/text/errors.js";
export { formatDiagnostic } from "../../src/text/render.js";
export { InternTable } from "../../src/text/symbols.js";

export const defineLexer = (definition) => definition;
