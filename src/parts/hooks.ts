import type { HookCursor } from "../definition/cursor.js";
import type { Rule } from "../program/rules.js";
import type { Draft } from "../scan/draft.js";
import { MAX_OVERSHOOT } from "../scan/engine.js";
import { draftOf, matcherOf } from "../scan/rule-step.js";
import type { HookPart, Scan } from "../scan/scan.js";
import { BaseCursor } from "./cursor.js";

/** A rule's match, which its hook may change or decline. A scan has one, and uses it for match after match. */
export class RuleCursor extends BaseCursor implements HookCursor {
  hasDeclined = false;

  get kind(): string {
    return this.type.kind;
  }

  set kind(name: string) {
    if (name !== this.type.kind) this.type = this.typeNamed(name);
  }

  get lexer(): unknown {
    return this.scan.setup.lexer;
  }

  decline(): void {
    this.hasDeclined = true;
  }
}

function runHooks(scan: Scan, mode: number, draft: Draft): Draft | undefined {
  const cursor = draft as RuleCursor;
  for (let declined: readonly Rule[] | undefined; ; ) {
    const { rule, previousType: previous, from, to } = cursor;
    cursor.hasDeclined = false;
    rule.scan?.(cursor);
    if (!scan.isCertain(cursor.seenEnd)) return undefined;
    if (!cursor.hasDeclined) return cursor;

    const matcher = matcherOf(scan);
    if (to - from > MAX_OVERSHOOT) matcher.memoizeDeclined(mode, previous, from, declined);
    declined = declined ? [...declined, ...rule.siblings] : rule.siblings;
    const next = matcher.match(mode, previous, from, declined);
    if (!scan.isCertain(next.seenEnd, next.openMatch) || !next.rule) return undefined;
    draftOf(scan, next.rule, previous, from, next.end);
  }
}

export const HOOKS: HookPart = { Cursor: RuleCursor, run: runHooks };
