// The tokens of rules that do more than give one: that report an error, change the mode, or affect indentation.

import { changesMode, NO_MODE, type Rule } from "../program/rules.js";
import { OWN_TEXT_BIT } from "../program/token-records.js";
import { Draft } from "../scan/draft.js";
import { tryChangeMode } from "../scan/frames.js";
import { takeUnmatched, typeInLayout } from "../scan/rule-step.js";
import type { DraftPart, Scan } from "../scan/scan.js";

/**
 * Limits the empty tokens that hooks make in one place. Each counts 1, plus 2 for a mode that it enters and minus 2
 * for one that it leaves. So any stack can be unwound, and the empty tokens of a whole text stay linear in number.
 */
const EMPTY_TOKEN_BUDGET = 100;

/** The scan's one draft, set to a rule's match. */
export function draftOf(scan: Scan, rule: Rule, previous: number, start: number, end: number): Draft {
  scan.draft ??= new scan.setup.parts.drafts!.Draft(scan);
  const { draft } = scan;
  draft.begin(scan.frame, previous, start, end);
  draft.rule = rule;
  draft.type = rule.type;
  return draft;
}

export function takeMatch(scan: Scan, mode: number, draft: Draft): void {
  const { rule } = draft;
  if (rule.error) draft.error(rule.error.message, rule.error);
  if (changesMode(rule)) draft.changeMode(rule);
  if (!scan.isCertain(draft.seenEnd)) return;

  // The compiler has shown that other empty tokens cannot loop.
  const mayLoop =
    draft.to === draft.from &&
    (rule.needsStep || draft.problems || scan.modeOverride !== NO_MODE || scan.layout);
  if (mayLoop && isStuck(scan, draft)) {
    const cause = `: rule "${rule.type.name}" makes empty tokens here without end`;
    return takeUnmatched(scan, mode, scan.position, cause);
  }
  const type = typeInLayout(scan, draft.type, draft.to, draft.frame);
  if (!type) return;
  if (mayLoop) {
    const cost = 1 + 2 * (draft.frame.depth - scan.frame.depth);
    scan.emptyTokenBudget = Math.max(1, (scan.emptyTokenBudget || EMPTY_TOKEN_BUDGET) - cost);
  }
  draft.commit(scan);
  // A hook may give any text the kind of a literal.
  scan.emit(type, draft.to, rule.scan && type.text !== undefined ? OWN_TEXT_BIT : 0);
}

function isStuck({ frame, previous, emptyTokenBudget }: Scan, draft: Draft): boolean {
  return (
    emptyTokenBudget === 1 || (draft.frame === frame && (draft.type.trivia || draft.type.id === previous))
  );
}

export const DRAFTS: DraftPart = {
  tryChangeMode,
  Draft,
  make: (scan, _, rule, previous, start, end) => draftOf(scan, rule, previous, start, end),
  take: takeMatch,
};
