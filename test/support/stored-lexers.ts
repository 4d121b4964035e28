// Lexers of programs that have been through JSON. Nothing here imports the compiler.
import { DRAFTS } from "../../src/parts/drafts.js";
import { DRAFTS_WITH_HOOKS } from "../../src/parts/hooks.js";
import { askHost } from "../../src/parts/host-patterns.js";
import { INDENTATION } from "../../src/parts/indentation.js";
import { confirm } from "../../src/parts/rivals.js";
import { TokenDocument } from "../../src/reading/document/document.js";
import { Scanner } from "../../src/reading/scanner/scanner.js";
import { sourceOf } from "../../src/reading/source.js";
import { STREAMS } from "../../src/reading/stream/pipes.js";
import { lexerOf, loadProgram } from "../../src/stored/load.js";
import { storeProgram } from "../../src/stored/store.js";

export { Walker } from "../../src/scan/walker.js";

export const jsonOf = (lexer, definition) => JSON.stringify(storeProgram(lexer.program, definition));

/** Only the parts that the program's rules need, so that a scan fails if it reaches for another. */
function partsFor({ rules, indentation, table }) {
  const hasHooks = rules.some(({ scan }) => scan);
  const hasEffects = rules.some(
    ({ needsStep, pop, next, push }) => needsStep || pop || next >= 0 || push >= 0,
  );
  return {
    drafts: hasHooks ? DRAFTS_WITH_HOOKS : hasEffects || indentation ? DRAFTS : undefined,
    indentation: indentation && INDENTATION,
    confirm: table.matchLists.flat().some(({ delay, rule }) => delay || rule.host) ? confirm : undefined,
    askHost: rules.some(({ host }) => host) ? askHost : undefined,
  };
}

export function lexerFrom(json, definition) {
  const program = loadProgram(JSON.parse(json), definition);
  return lexerOf(program, {
    ...partsFor(program),
    sourceOf,
    encodingOf: definition.encodingOf,
    openScanner: (...values) => new Scanner(...values),
    streams: STREAMS,
    openDocument: (...values) => new TokenDocument(...values),
  });
}
