// Users' rules are a real ES module, so what works here works unchanged in a file.
import type { Lexer } from "lexwright";
import { javascript } from "lexwright/languages/javascript";
import { element } from "./dom.js";
import { messageOf } from "./format.js";
import { loopGuards } from "./loop-guard.js";

export interface RulesFailure {
  readonly message: string;
  readonly line?: number | undefined;
}

/** The package exports `Lexer` only as a type, so the class is taken from a lexer. */
const LexerClass = javascript.constructor;

/** Points imports of "lexwright" at the page's copy, and guards loops. Lines stay where they are. */
function prepare(source: string): string {
  const tokens = [...javascript.tokenize(source, { trivia: false })];
  const guards = loopGuards(tokens);
  const library = JSON.stringify(new URL("lexwright.js", document.baseURI));
  const pieces = tokens.map(({ kind, start, text }, index) => {
    const before = tokens[index - 1];
    const isLibrary = kind === "String" && before?.text === "from" && text.slice(1, -1) === "lexwright";
    return source.slice(before?.end ?? 0, start) + (isLibrary ? library : text) + (guards.get(index) ?? "");
  });
  return pieces.join("") + source.slice(tokens.at(-1)?.end ?? 0);
}

/** `import()` does not say where a syntax error is, but a script element's error event does. */
function lineOfSyntaxError(url: string): Promise<number | undefined> {
  return new Promise((resolve) => {
    let line: number | undefined;
    const onError = (event: ErrorEvent) => {
      if (event.filename !== url) return;
      event.preventDefault();
      line = event.lineno;
    };
    const finish = () => {
      removeEventListener("error", onError);
      script.remove();
      resolve(line);
    };
    const script = element("script", { type: "module", src: url, onload: finish, onerror: finish });
    addEventListener("error", onError);
    document.head.append(script);
  });
}

async function lineOf(error: unknown, url: string): Promise<number | undefined> {
  if (!(error instanceof Error)) return undefined;
  const afterUrl = error.stack?.split(`${url}:`)[1];
  if (afterUrl) return Number.parseInt(afterUrl, 10);
  return error instanceof SyntaxError ? lineOfSyntaxError(url) : undefined;
}

/** Runs a module and gives the lexer that it exports, or what went wrong. */
export async function loadRules(source: string): Promise<{ lexer: Lexer } | { failure: RulesFailure }> {
  const url = URL.createObjectURL(new Blob([prepare(source)], { type: "text/javascript" }));
  try {
    const exported = await import(url);
    const lexer = [exported.default, ...Object.values(exported)].find((value) => value instanceof LexerClass);
    if (!lexer)
      return { failure: { message: "the module exports no lexer; write export default defineLexer({ … })" } };
    // A lazy lexer finds its faults only when it is first used.
    void lexer.kinds;
    return { lexer };
  } catch (error) {
    return { failure: { message: messageOf(error), line: await lineOf(error, url) } };
  } finally {
    URL.revokeObjectURL(url);
  }
}
