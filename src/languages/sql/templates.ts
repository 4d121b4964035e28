// What another program replaces before a server sees the script: templates, and the placeholders of drivers.

import { closedBy, type HookCursor, pattern } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { once } from "../shared/lazy.js";
import { IDENTIFIER, OPERATOR, PARAMETER } from "./common.js";
import { ADVICE } from "./tolerant-advice.js";
import { TSQL_LETTER } from "./tsql.js";

/** Stands after an opening quote, and moves after its closer or to the end. */
function skipString(cursor: HookCursor, quote: string): void {
  while (cursor.skipToAny(`${quote}\\`) !== "" && cursor.next() === "\\") cursor.next();
}

/** Stands after `{{` or `{%`. A closer inside a string, or that of a dictionary, does not end the template. */
function scanTemplate(cursor: HookCursor): void {
  const openerEnd = cursor.offset;
  const closer = cursor.text === "{{" ? "}}" : "%}";
  let depth = 0;
  while (cursor.skipToAny("{}%'\"") !== "") {
    if (depth <= 0 && cursor.acceptText(closer)) return;
    const character = cursor.next();
    if (character === "{") depth++;
    else if (character === "}") depth--;
    else if (character !== "%") skipString(cursor, character);
  }
  cursor.error(`template is not closed${ADVICE}`, { code: "unclosed", end: openerEnd });
}

const TEMPLATE = { kind: "Template", category: "attribute" } as const;
/** `${schema}`, which may hold another, as in `${a:-${b}}`. */
export const DollarTemplate = { ...TEMPLATE, match: /\$\{(?:[^{}\r\n]|\{[^{}\r\n]*\})*\}/ } as const;

/** Python's `%(name)s` and `%s`. */
const PERCENT_PLACEHOLDER = /%(?:\([\w.-]+\)[sdf]|s)(?![\w$]|[^\0-\x7f])/;
const OPERANDS = ["Identifier", "QuotedIdentifier", "Number", "String", "Parameter", "Variable", ")", "]"];

/** `a %s` is a remainder. */
function declineRemainder(cursor: HookCursor): void {
  if (cursor.text === "%s" && OPERANDS.includes(cursor.previous ?? "")) cursor.decline();
}

/** Each is longer than the token that a dialect would find in its place. */
export const templateRules = once(
  () =>
    ({
      TemplateComment: {
        ...COMMENT,
        match: "{#",
        scan: closedBy(() => "#}", `comment is not closed${ADVICE}`),
      },
      Template: { ...TEMPLATE, match: ["{{", "{%"], scan: scanTemplate },
      DollarTemplate,
      PercentPlaceholder: { ...PARAMETER, match: PERCENT_PLACEHOLDER, scan: declineRemainder },
    }) as const,
);

/** A dialect's names would take the `$` of `log_${year}`. These letters are those that all dialects have. */
export const nameBeforeTemplate = once(
  () =>
    ({ ...IDENTIFIER, match: pattern`${TSQL_LETTER}(?:${TSQL_LETTER}|[\d$])*`, followedBy: "${" }) as const,
);

/** PostgreSQL's operators would take the `%` of `a=%(b)s`. */
export const OperatorBeforePlaceholder = {
  ...OPERATOR,
  match: [/[-+*/<=>]/, /[<>!]=|<>|\|\|/],
  followedBy: PERCENT_PLACEHOLDER,
} as const;
