// F-strings and t-strings. Their literal text is read in a mode, and each `{` enters the mode `field`. Nearly all are
// `f"…"` or `f'…'`, which have modes of plain rules. The other forms, and format specs, share a mode for each prefix,
// whose hook learns the quotes from the mode's data.
import { type HookCursor, pattern } from "../../index.js";
import { sharedData } from "../shared/mode-data.js";
import { reportUnclosed } from "../shared/quoted.js";
import { replaceEvery } from "../shared/replace.js";
import { checkEscapes, decodeText, rawText } from "./escapes.js";
import { endKindOf, recoverAtLineEnd, reportOpenField, type Template, templateOf } from "./nesting.js";

const modeOf = ({ isRaw, letter }: Template): string => `${isRaw ? "r" : ""}${letter}-string`;

function enter(cursor: HookCursor, template: Template): void {
  const mode = modeOf(template);
  cursor.push(mode, sharedData(`${mode}${template.quotes}${template.isSpec}`, template));
}

function enterTemplate(cursor: HookCursor): void {
  const opener = cursor.text.toLowerCase();
  const isRaw = opener.includes("r");
  const letter = opener.includes("f") ? "f" : "t";
  enter(cursor, { letter, isRaw, quotes: opener.slice(isRaw ? 2 : 1), isSpec: false });
}

/** Replaces the field with its format spec, which is read by the rules of the string around it. */
function enterSpec(cursor: HookCursor): void {
  cursor.moveTo(cursor.start + 1);
  cursor.pop();
  const template = templateOf(cursor);
  if (template) enter(cursor, { ...template, isSpec: true });
}

/** Takes a backslash and what it hides, which is never a brace, except for those of `\N{…}`. */
function skipEscape(cursor: HookCursor, isRaw: boolean): void {
  cursor.next();
  if (!isRaw && cursor.acceptText("N{")) {
    cursor.acceptRun(/[\w -]/);
    cursor.accept("}");
  } else if (!cursor.acceptText("\r\n")) cursor.accept(/[^{}]/);
}

/** Takes a run of literal text. Returns the character that ends it, or `""` at the end of the input. */
function skipText(cursor: HookCursor, { quotes, isRaw, isSpec }: Template): string {
  const stops = quotes.length === 1 ? `{}\\\r\n${quotes}` : `{}\\${quotes[0]}`;
  // CPython doubles no brace in a format spec, except for `{{` after a field of the spec's own.
  const doublesOpener = !isSpec || cursor.previous === "}";
  for (;;) {
    const stop = cursor.skipToAny(stops);
    if (stop === "\\") skipEscape(cursor, isRaw);
    else if (stop === "}" && !isSpec) skipClosingBrace(cursor);
    else if (stop === quotes[0] && !cursor.lookingAt(quotes)) cursor.next();
    else if (!(doublesOpener && cursor.acceptText("{{"))) return stop;
  }
}

function skipClosingBrace(cursor: HookCursor): void {
  cursor.next();
  if (cursor.accept("}")) return;
  cursor.error("a single } is not allowed here; write }}", {
    code: "unexpected-character",
    start: cursor.offset - 1,
  });
}

/** Leaves the string, and the format specs that are open in it. */
function leaveText(cursor: HookCursor): void {
  while (templateOf(cursor)?.isSpec) cursor.pop();
  cursor.pop();
}

/** Reads one token in a mode for literal text: a run of text, or else what ends one. */
function readText(cursor: HookCursor): void {
  const template = templateOf(cursor);
  if (!template) return;
  cursor.moveTo(cursor.start);
  const stop = skipText(cursor, template);
  const hasText = cursor.offset > cursor.start;
  if (hasText && !template.isRaw) checkEscapes(cursor);

  if (stop === "" || stop === "\r" || stop === "\n") {
    if (!hasText) cursor.kind = endKindOf(template);
    reportUnclosed(cursor, `${template.letter}-string`);
    leaveText(cursor);
    recoverAtLineEnd(cursor);
  } else if (hasText) {
    return;
  } else if (cursor.acceptText(template.quotes)) {
    cursor.kind = endKindOf(template);
    if (template.isSpec) reportOpenField(cursor);
    leaveText(cursor);
  } else {
    cursor.kind = cursor.next();
    if (stop === "{") cursor.push("field");
    else cursor.pop();
  }
}

const withSingleBraces = (text: string): string => replaceEvery(text, /\{\{|\}\}/g, (pair) => pair[0]!);
const textValue = (text: string): string | undefined => decodeText(withSingleBraces(text));
const rawValue = (text: string): string => rawText(withSingleBraces(text));

const START = { category: "string", scan: enterTemplate } as const;
const COMMON_START = { kind: "FStringStart", category: "string" } as const;
const quotes = /"""|'''|"|'/;

export const TEMPLATE_RULES = {
  DoubleQuotedStart: { ...COMMON_START, match: /[fF]"/, push: 'f"' },
  SingleQuotedStart: { ...COMMON_START, match: /[fF]'/, push: "f'" },
  FStringStart: { ...START, match: pattern`(?:[fF][rR]?|[rR][fF])${quotes}` },
  TStringStart: { ...START, match: pattern`(?:[tT][rR]?|[rR][tT])${quotes}`, kinds: ["TStringEnd"] },
} as const;

/** Outside further brackets a colon starts the format spec, even in `:=`. */
export const SpecColon = { match: [":", ":="], kind: ":", scan: enterSpec } as const;

const OpenField = { match: /\{(?!\{)/, kind: "{", push: "field" } as const;

function textMode<const Kind extends string, Value>(kind: Kind, value: (text: string) => Value) {
  return {
    rules: { OpenField, Text: { match: /[\s\S]|$/, kind, value, category: "string", scan: readText } },
  } as const;
}

/** Text with a rare escape or a fault is left to the hook. */
function commonMode(quote: string, character: RegExp) {
  const FStringMiddle = {
    match: pattern`(?:${character}|\{\{|\}\}|\\[^xuUN\r{}])+`,
    followedBy: pattern`${quote}|\{(?!\{)`,
    value: textValue,
    category: "string",
  } as const;
  const FStringEnd = { match: quote, pop: true, category: "string" } as const;
  return { rules: { FStringMiddle, FStringEnd }, include: "f-string" } as const;
}

export const TEMPLATE_MODES = {
  'f"': commonMode('"', /[^"\\{}\r\n]/),
  "f'": commonMode("'", /[^'\\{}\r\n]/),
  "f-string": textMode("FStringMiddle", textValue),
  "rf-string": textMode("FStringMiddle", rawValue),
  "t-string": textMode("TStringMiddle", textValue),
  "rt-string": textMode("TStringMiddle", rawValue),
} as const;
