import type { Diagnostic } from "./diagnostic.js";
import { DiagnosticError } from "./errors.js";
import { formatDiagnostic } from "./render.js";

function byPosition(a: Diagnostic, b: Diagnostic): number {
  const [first, second] = [a.file ?? "", b.file ?? ""];
  return first === second ? a.line - b.line || a.column - b.column : first < second ? -1 : 1;
}

/** Collects diagnostics from lexers and parsers, of any number of files. */
export class DiagnosticList implements Iterable<Diagnostic> {
  /** @internal Not private, so that a deep comparison sees it. */
  items: Diagnostic[];

  constructor(diagnostics: Iterable<Diagnostic> = []) {
    this.items = [...diagnostics];
    // Each list has a function of its own, which would make equal lists compare unequal.
    Object.defineProperty(this, "add", { enumerable: false });
  }

  get length(): number {
    return this.items.length;
  }

  /** Adds one diagnostic. It is bound, so that it can be passed as `onError`. */
  readonly add = (diagnostic: Diagnostic): void => {
    this.items.push(diagnostic);
  };

  clear(): void {
    this.items = [];
  }

  /** Sorts by file, line and column. */
  sort(): this {
    this.items.sort(byPosition);
    return this;
  }

  /** Sorts, then keeps one diagnostic a line: its first error, or its first warning if it has no error. */
  keepFirstOfEachLine(): this {
    const kept: Diagnostic[] = [];
    for (const item of this.sort()) {
      const last = kept.at(-1);
      if (last?.line !== item.line || last.file !== item.file) kept.push(item);
      else if (last.severity === "warning" && item.severity === "error") kept[kept.length - 1] = item;
    }
    this.items = kept;
    return this;
  }

  /** All diagnostics as one `Error`, or `undefined` if there are none. */
  toError(): DiagnosticError | undefined {
    const [first, ...rest] = this.items;
    if (!first) return undefined;
    const more = rest.length > 0 ? ` (and ${rest.length} more)` : "";
    return new DiagnosticError(formatDiagnostic(first) + more, [first, ...rest]);
  }

  /** One diagnostic a line. */
  toString(): string {
    return this.items.map(formatDiagnostic).join("\n");
  }

  [Symbol.iterator](): Iterator<Diagnostic> {
    return this.items.values();
  }
}
