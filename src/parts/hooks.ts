import type { HookCursor } from "../definition/cursor.js";
import type { Rule } from "../program/rules.js";
import type { Draft } from "../scan/draft.js";
import { MAX_OVERSHOOT } from "../scan/engine.js";
import { matcherOf } from "../scan/rule-step.js";
import type { DraftPart, Scan } from "../scan/scan.js";
import { BaseCursor } from "./cursor.js";
import { DRAFTS, draftOf } from "./drafts.js";
import { matchWithout, walkWithout } from "./rivals.js";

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

/** A hook declines for all the rules of its `match` list. */
function withSiblings(
  declined: readonly Rule[] | undefined,
  { id, type }: Rule,
  rules: readonly Rule[],
): Rule[] {
  while (rules[id - 1]?.type === type) id--;
  const all = declined ? [...declined, rules[id]!] : [rules[id]!];
  while (rules[++id]?.type === type) all.push(rules[id]!);
  return all;
}

/** While hooks decline, it tries the other rules. */
function runHooks(
  scan: Scan,
  mode: number,
  first: Rule,
  previous: number,
  start: number,
  end: number,
): Draft | undefined {
  const cursor = draftOf(scan, first, previous, start, end) as RuleCursor;
  for (let declined: readonly Rule[] | undefined; ; ) {
    const { rule, to } = cursor;
    cursor.hasDeclined = false;
    rule.scan?.(cursor);
    if (!scan.isCertain(cursor.seenEnd)) return undefined;
    if (!cursor.hasDeclined) return cursor;

    const matcher = matcherOf(scan);
    // A long match leaves a memo, so that the tokens inside it do not each read it again.
    if (to - start > MAX_OVERSHOOT) walkWithout(matcher, mode, previous, start, declined, true);
    declined = withSiblings(declined, rule, matcher.program.rules);
    const next = matchWithout(matcher, mode, previous, start, declined);
    if (!scan.isCertain(next.seenEnd, next.openMatch) || !next.rule) return undefined;
    draftOf(scan, next.rule, previous, start, next.end);
  }
}

export const DRAFTS_WITH_HOOKS: DraftPart = { ...DRAFTS, Draft: RuleCursor, make: runHooks };
