import { byId, element } from "./dom.js";

/** A line in the list of diagnostics or of lint findings. */
export interface Note {
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  readonly place?: string | undefined;
  /** Takes the user to the fault. */
  readonly visit?: (() => void) | undefined;
}

export const MOST_NOTES = 100;

/** Fills a list with the first notes of `total`, or with `whenEmpty`. */
export function showNotes(id: string, notes: readonly Note[], whenEmpty: string, total = notes.length): void {
  const items = notes.slice(0, MOST_NOTES).map(({ severity, message, place = "", visit }) => {
    const properties = { type: "button", className: severity, onclick: visit ?? null } as const;
    return element(
      "li",
      {},
      element("button", properties, element("span", { className: "place" }, place), message),
    );
  });
  const remark =
    total === 0
      ? whenEmpty
      : total > items.length && `and ${(total - items.length).toLocaleString("en")} more`;
  if (remark) items.push(element("li", { className: "remark" }, remark));
  byId(id).replaceChildren(...items);
  const [badge, count] = [byId(`${id}-count`), total ? total.toLocaleString("en") : ""];
  // Screen readers speak each change.
  if (badge.textContent !== count) badge.textContent = count;
}
