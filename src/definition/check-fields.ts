// Checks the shape of a definition, for callers without a type checker.
import { classOf, isRegExp } from "../text/arguments.js";
import { suggest } from "../text/suggest.js";
import { IS_LEXER } from "./definition.js";

type FieldChecks = Readonly<
  Record<string, readonly [expected: string, isValid: (value: unknown) => boolean]>
>;

const isString = (value: unknown) => typeof value === "string";
const isPattern = (value: unknown) => isString(value) || isRegExp(value);
const listOf = (isItem: (value: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(isItem);
const isName = (value: unknown) => isString(value) && value !== "";
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isPattern(value);

const FLAG = ["true or false", (value: unknown) => typeof value === "boolean"] as const;
const NAME = ["a name", isName] as const;
const FUNCTION = ["a function", (value: unknown) => typeof value === "function"] as const;
const RECORD = ["an object", isRecord] as const;
const KINDS = [
  "a kind or a list of kinds",
  (value: unknown) =>
    value === null || isName(value) || listOf((item) => item === null || isName(item))(value),
] as const;

export const TRAIT_FIELDS: FieldChecks = { trivia: FLAG, skip: FLAG, value: FUNCTION, category: NAME };

export const RULE_FIELDS: FieldChecks = {
  ...TRAIT_FIELDS,
  match: ["a RegExp, a string or a list of them", (value) => isPattern(value) || listOf(isPattern)(value)],
  followedBy: ["a RegExp or a string", isPattern],
  kind: NAME,
  caseless: FLAG,
  error: [
    "a message or { message, code, severity }",
    (value) =>
      isRecord(value)
        ? isName(value.message) && [undefined, "error", "warning"].includes(value.severity as string)
        : isName(value),
  ],
  pop: ["true or false", (value) => typeof value === "boolean" || value === 1],
  next: NAME,
  push: NAME,
  after: KINDS,
  notAfter: KINDS,
  scan: FUNCTION,
  kinds: ["a list of kinds", listOf(isName)],
};

export const MODE_FIELDS: FieldChecks = {
  literals: ["a list of strings that are not empty", listOf(isName)],
  rules: RECORD,
  include: ["a mode or a list of modes", (value) => isName(value) || listOf(isName)(value)],
  caseless: FLAG,
  fallback: NAME,
  manual: FLAG,
  prefer: ['"longest" or "first"', (value) => value === "longest" || value === "first"],
};

export const DEFINITION_FIELDS: FieldChecks = {
  ...MODE_FIELDS,
  modes: RECORD,
  start: NAME,
  indentation: [
    "true or { brackets, tabWidth, continuation }",
    (value) => typeof value === "boolean" || isRecord(value),
  ],
  categories: RECORD,
  encodingOf: FUNCTION,
  lazy: FLAG,
  linear: FLAG,
};

export const INDENTATION_FIELDS: FieldChecks = {
  brackets: [
    "a list of pairs of kinds",
    listOf((pair) => listOf(isName)(pair) && (pair as unknown[]).length === 2),
  ],
  tabWidth: ["a whole number from 1", (value) => Number.isInteger(value) && (value as number) >= 1],
  continuation: ["a string that is not empty", isName],
};

/** What an object is, if it looks empty because it does not keep its content in fields. */
export function faultInContainer(object: object): string | undefined {
  if (IS_LEXER in object || (Object.keys(object).length === 0 && "tokenize" in object))
    return "a compiled lexer, or a spread of one, brings none of its rules; share the definition that it was made from";
  const name = classOf(object);
  return /^(?:Map|Set|Promise)$/.test(name) ? `expected a plain object, not a ${name}` : undefined;
}

/** What is wrong with an object's fields, if anything. */
export function faultInFields(object: unknown, checks: FieldChecks): string | undefined {
  if (!isRecord(object)) return "expected an object";
  const fault = faultInContainer(object);
  if (fault) return fault;
  for (const field of Object.keys(object)) {
    if (!Object.hasOwn(checks, field))
      return `unknown field "${field}"; ${suggest(field, Object.keys(checks))}`;
    const check = checks[field]!;
    const value = object[field];
    const fault = isRecord(value) && faultInContainer(value);
    if (fault) return `${field}: ${fault}`;
    if (value !== undefined && !check[1](value)) return `${field} must be ${check[0]}`;
  }
  return undefined;
}
