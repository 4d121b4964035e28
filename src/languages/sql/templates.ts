// Jinja's templates, as dbt and its like put them into SQL.

import { closedBy, type HookCursor } from "../../index.js";
import { COMMENT } from "../shared/comments.js";
import { ADVICE } from "./tolerant-advice.js";

/** Stands behind an opening quote, and moves behind its closer or to the end. */
function skipString(cursor: HookCursor, quote: string): void {
  while (cursor.skipToAny(`${quote}\\`) !== "" && cursor.next() === "\\") cursor.next();
}

/** Stands behind `{{` or `{%`. A closer inside a string, or that of a dictionary, does not end the template. */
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

export const TEMPLATES = {
  TemplateComment: { ...COMMENT, match: "{#", scan: closedBy(() => "#}", `comment is not closed${ADVICE}`) },
  Template: { match: ["{{", "{%"], scan: scanTemplate, category: "attribute" },
} as const;
