import type { HookCursor } from "../../definition/cursor.js";
import type { Rule, TokenType } from "../../grammar/grammar.js";
import { BaseCursor } from "./cursor.js";
import type { Scan } from "./scan.js";
import { kindOfPrevious } from "./state.js";

/** A rule's match, which its hook may change or decline. */
export class RuleCursor extends BaseCursor implements HookCursor {
  type: TokenType;
  hasDeclined = false;

  constructor(
    scan: Scan,
    readonly rule: Rule,
    readonly previousType: number,
    start: number,
    end: number,
  ) {
    super(scan, start, end, end);
    this.type = rule.type;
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
