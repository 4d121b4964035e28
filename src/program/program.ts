// A compiled lexer as the runtime sees it: plain data and the user's functions. No scan changes it.
import { suggest } from "../text/suggest.js";
import type { Rule } from "./rules.js";
import type { Table } from "./table.js";
import type { TokenType } from "./token-types.js";

export interface Mode {
  readonly name: string;
  /** In the order that decides, or that breaks ties if the longest match wins. */
  readonly rules: readonly Rule[];
  readonly prefersFirst: boolean;
  /** The type of text that no rule matches. */
  readonly fallback: TokenType;
}

export interface Indentation {
  readonly indent: TokenType;
  readonly dedent: TokenType;
  readonly newline: TokenType;
  /** The type of a line break that ends no logical line. */
  readonly blank: TokenType;
  /** 1 for each kind that opens a bracket, -1 for each that closes one. */
  readonly brackets: ReadonlyMap<string, number>;
  readonly tabWidth: number;
  readonly continuation: string | undefined;
}

export interface Program {
  readonly types: readonly TokenType[];
  /** By id; the first is a hole. */
  readonly rules: readonly Rule[];
  readonly modes: readonly Mode[];
  readonly startMode: number;
  readonly indentation: Indentation | undefined;
  /** A lexer of state functions has no table, and starts with the first function as its mode's data. */
  readonly table: Table | undefined;
  readonly startData?: unknown;
}

export function layoutRoleOf(
  { indentation }: Pick<Program, "indentation">,
  { kind, trivia }: TokenType,
): "line break" | "bracket" | undefined {
  if (!indentation || trivia) return undefined;
  return kind === "Newline" ? "line break" : indentation.brackets.has(kind) ? "bracket" : undefined;
}

export function modeNamed({ modes }: Pick<Program, "modes">, name: string): number {
  for (let index = 0; index < modes.length; index++) if (modes[index]!.name === name) return index;
  const names = modes.map((mode) => mode.name);
  throw new RangeError(`unknown mode "${name}"; ${suggest(name, names)}`);
}
