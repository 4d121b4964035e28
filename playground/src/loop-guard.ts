// A hook such as `while (cursor.next() !== '"') {}` never ends on a text without the quote, which is what every
// text is while it is being typed. So each loop in a user's rules asks at every turn whether time is up.
import type { Token } from "lexwright";

const GUARD = "$lexwrightLoopGuard";
const LIMIT_MS = 1000;
const TURNS_BETWEEN_CHECKS = 1024;

let turns = 0;
/** When loops began to run in the current task. */
let since: number | undefined;

function guard(): true {
  if (++turns % TURNS_BETWEEN_CHECKS !== 0) return true;
  if (since === undefined) {
    since = performance.now();
    queueMicrotask(() => {
      since = undefined;
    });
  }
  if (performance.now() - since < LIMIT_MS) return true;
  // From here to the end of the task every turn fails, so that an outer loop cannot catch this and go on.
  turns = -1;
  throw new Error("a loop ran for more than a second and was stopped");
}

Object.assign(globalThis, { [GUARD]: guard });

/** The text to put after some tokens, by index, for every `while` and three-part `for` to call the guard. */
export function loopGuards(tokens: readonly Token[]): Map<number, string> {
  const insertions = new Map<number, string>();
  const open: { isFor: boolean; semicolons: number }[] = [];
  for (const [index, { kind }] of tokens.entries()) {
    const keyword = tokens[index - 1]?.kind;
    if (kind === "(" && keyword === "while") insertions.set(index, `${GUARD}(),`);
    if (kind === "(" || kind === "{" || kind === "TemplateHead")
      open.push({ isFor: kind === "(" && keyword === "for", semicolons: 0 });
    else if (kind === ")" || kind === "}" || kind === "TemplateTail") open.pop();
    else if (kind === ";" && open.at(-1)?.isFor && ++open.at(-1)!.semicolons === 2)
      insertions.set(index, `${GUARD}()${tokens[index + 1]?.kind === ")" ? "" : ","}`);
  }
  return insertions;
}
