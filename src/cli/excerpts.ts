// A chunk of a stream may end in the line that a diagnostic shows. That diagnostic waits for the rest of its excerpt.
import { type Diagnostic, Source } from "../index.js";
import { SHOWN_IN_ALL } from "../text/render.js";

type Shown = [diagnostic: Diagnostic, source: Source];

const endOf = ({ start, text }: Source): number => start.offset + text.length;

function lacksText([{ start }, source]: Shown): boolean {
  const end = endOf(source);
  return (
    start >= source.start.offset && end - start <= SHOWN_IN_ALL && !/[\r\n]/.test(source.slice(start, end))
  );
}

/** Only what an excerpt can show is kept, since the text before it may be a huge token. */
function extended([diagnostic, source]: Shown, more: string): Shown {
  const start = source.positionAt(Math.max(source.start.offset, diagnostic.start - 2 * SHOWN_IN_ALL));
  return [diagnostic, new Source(source.slice(start.offset, endOf(source)) + more, { start })];
}

export class Excerpts {
  #waiting: Shown[] = [];

  /** Takes the diagnostics of the next batch, and gives all that can be shown, in order. */
  add(diagnostics: readonly Diagnostic[], next: Source, isLast: boolean): Shown[] {
    const all = this.#waiting.map((shown) => {
      const end = endOf(shown[1]);
      return lacksText(shown) ? extended(shown, next.slice(end, end + SHOWN_IN_ALL + 1)) : shown;
    });
    for (const diagnostic of diagnostics) all.push([diagnostic, next]);
    const first = isLast ? -1 : all.findIndex(lacksText);
    this.#waiting = first < 0 ? [] : all.splice(first);
    return all;
  }

  /** Those that still wait when an input fails half way. */
  giveUp(): Shown[] {
    return this.#waiting.splice(0).map((shown) => (lacksText(shown) ? extended(shown, "…") : shown));
  }
}
