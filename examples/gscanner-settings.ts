// Parses settings of the form `name = -1.5;` with GScanner: npx tsx examples/gscanner-settings.ts [FILE]
import { readFileSync } from "node:fs";
import {
  G_TOKEN_EOF,
  G_TOKEN_EQUAL_SIGN,
  G_TOKEN_FLOAT,
  G_TOKEN_SYMBOL,
  GList,
  GScanner,
} from "lexwright/glib";

const NAMES = ["gain", "pan", "tempo"] as const;
const MINUS = "-".charCodeAt(0);
const SEMICOLON = ";".charCodeAt(0);

type Name = (typeof NAMES)[number];

/** One parsed statement. */
export interface Setting {
  name: Name;
  value: number;
}

/** Parses one statement. Returns it, or the token that should have stood where the current one does. */
function parseSetting(scanner: GScanner<Name>): Setting | number {
  if (scanner.getNextToken() !== G_TOKEN_SYMBOL) return G_TOKEN_SYMBOL;
  const name = scanner.value as Name;
  if (scanner.getNextToken() !== G_TOKEN_EQUAL_SIGN) return G_TOKEN_EQUAL_SIGN;

  // Numbers have no sign: the minus is a token of its own.
  const isNegative = scanner.peekNextToken() === MINUS;
  if (isNegative) scanner.getNextToken();
  if (scanner.getNextToken() !== G_TOKEN_FLOAT) return G_TOKEN_FLOAT;
  const magnitude = scanner.value as number;

  if (scanner.getNextToken() !== SEMICOLON) return SEMICOLON;
  return { name, value: isNegative ? -magnitude : magnitude };
}

/** The good statements, in order. Each bad one is reported on standard error and passed over. */
export function parseSettings(
  text: string | Uint8Array,
  inputName: string,
): { settings: Setting[]; errors: number } {
  const scanner = new GScanner<Name>({ int2Float: true, scanOctal: false, scanIdentifier1char: true });
  for (const name of NAMES) scanner.addSymbol(name, name);
  scanner.inputName = inputName;
  scanner.inputText(text);

  let settings: GList<Setting> | null = null;
  while (scanner.peekNextToken() !== G_TOKEN_EOF) {
    const result = parseSetting(scanner);
    if (typeof result !== "number") {
      settings = GList.prepend(settings, result);
      continue;
    }
    const foundName = scanner.token === G_TOKEN_SYMBOL ? (scanner.value as Name) : null;
    const hint = result === G_TOKEN_SYMBOL ? `choose from ${NAMES.join(", ")}` : null;
    scanner.unexpToken(result, "word", "setting", foundName, hint);
    while (scanner.token !== SEMICOLON && scanner.token !== G_TOKEN_EOF) scanner.getNextToken();
  }
  return { settings: [...GList.values(GList.reverse(settings))], errors: scanner.parseErrors };
}

const SAMPLE = `# A mixer's channel
gain = -1.5;
pan = .25; /* slightly to the right */
Tempo = 120;
`;

if (process.argv[1] === import.meta.filename) {
  const path = process.argv[2];
  const { settings, errors } = parseSettings(path ? readFileSync(path) : SAMPLE, path ?? "sample");
  for (const { name, value } of settings) console.log(`${name} is ${value}`);
  if (errors > 0) process.exitCode = 1;
}
