import type { Rule, TokenType } from "../compiler/grammar/grammar.js";
import type { HookCursor } from "../definition/cursor.js";
import type { Scan } from "../scan/scan.js";
import { kindOfPrevious } from "../scan/state.js";
import { BaseCursor } from "./cursor.js";

/** A rule's match, which its hook may change or decline. A scan has one, and uses it for match after match. */
export class RuleCursor extends BaseCursor implements HookCursor {
  rule!: Rule;
  type!: TokenType;
  previousType = 0;
  hasDeclined = false;

  static at(scan: Scan, rule: Rule, previousType: number, start: number, end: number): RuleCursor {
    scan.hookCursor ??= new RuleCursor(scan);
    const cursor = scan.hookCursor as RuleCursor;
    cursor.begin(start, end);
    cursor.rule = rule;
    cursor.type = rule.type;
    cursor.previousType = previousType;
    cursor.hasDeclined = false;
    return cursor;
  }

  override get previous(): string | undefined {
    return kindOfPrevious(this.scan.program.grammar, this.previousType);
  }

  get kind(): string {
    return this.type.kind;
  }

  set kind(name: string) {
    if (name !== this.type.kind) this.type = this.scan.program.typeNamed(name, this.scan.frame.mode);
  }

  decline(): void {
    this.hasDeclined = true;
  }
}
