// Only the rows in sight exist. They sit in a sticky window, and a tall spacer gives the scroll bar its length.
import type { Token, TokenList } from "lexwright";
import type { Palette } from "./colors.js";
import { element, updateChildren } from "./dom.js";
import { describeValue, messageOf, oneLine } from "./format.js";

/** As in style.css. */
const ROW_HEIGHT = 24;
/** Browsers limit an element's height, so beyond this a pixel of scrolling moves the rows by more than one. */
const TALLEST_SPACER = 8_000_000;

interface TableListener {
  /** The user has moved to a token. */
  select(index: number): void;
  /** The user wants to edit the selected token. */
  open(): void;
}

const cell = (text: string, className = "") =>
  element("div", { role: "gridcell", className, title: text }, text);

function valueCell(token: Token): HTMLElement {
  try {
    return cell(token.value === token.text ? "" : oneLine(describeValue(token.value)));
  } catch (error) {
    return element(
      "div",
      { role: "gridcell" },
      element(
        "span",
        { className: "color-red", title: messageOf(error) },
        `threw: ${oneLine(messageOf(error))}`,
      ),
    );
  }
}

export class TokenTable {
  readonly #rows = element("div", { role: "rowgroup" });
  readonly #spacer = element("div");
  #content: { tokens: TokenList; palette: Palette } | undefined;
  #selected = -1;
  readonly #root: HTMLElement;
  readonly #listener: TableListener;

  constructor(root: HTMLElement, listener: TableListener) {
    this.#root = root;
    this.#listener = listener;
    const titles = ["At", "Kind", "Text", "Value"].map((title) =>
      element("div", { role: "columnheader" }, title),
    );
    const head = element("div", { role: "row", className: "row head", ariaRowIndex: "1" }, ...titles);
    Object.assign(root, { role: "grid", tabIndex: 0, ariaLabel: "Tokens" });
    root.append(element("div", { className: "window" }, head, this.#rows), this.#spacer);
    root.addEventListener("scroll", () => this.#draw());
    root.addEventListener("keydown", (event) => this.#onKey(event));
    root.addEventListener("mousedown", (event) => this.#onPress(event));
    new ResizeObserver(() => this.#draw()).observe(root);
  }

  /** Shows tokens, and brings the selected one into sight. */
  show(content: { tokens: TokenList; palette: Palette } | undefined, selected: number): void {
    this.#content = content;
    this.#selected = selected;
    this.#spacer.style.height = `${Math.min(TALLEST_SPACER, this.#fullHeight)}px`;
    this.#root.ariaRowCount = String(this.#length + 1);
    const scale = this.#scale;
    const top = this.#root.scrollTop * scale;
    const [lowest, highest] = [(selected + 2) * ROW_HEIGHT - this.#root.clientHeight, selected * ROW_HEIGHT];
    if (selected >= 0 && top > highest) this.#root.scrollTop = Math.floor(highest / scale);
    else if (selected >= 0 && top < lowest) this.#root.scrollTop = Math.ceil(lowest / scale);
    this.#draw();
  }

  get #length(): number {
    return this.#content?.tokens.length ?? 0;
  }

  get #fullHeight(): number {
    return (this.#length + 1) * ROW_HEIGHT;
  }

  get #scale(): number {
    const { clientHeight } = this.#root;
    return Math.max(1, (this.#fullHeight - clientHeight) / (TALLEST_SPACER - clientHeight));
  }

  #draw(): void {
    const root = this.#root;
    const top = root.scrollTop * this.#scale;
    const first = Math.max(0, Math.floor(top / ROW_HEIGHT));
    const end = Math.min(this.#length, Math.ceil((top + root.clientHeight) / ROW_HEIGHT) - 1);
    const rows = Array.from({ length: end - first }, (_, index) => this.#row(first + index));
    const placeWidth = Math.max(6, ...rows.map((row) => row.firstChild!.textContent!.length));
    root.style.setProperty("--place-width", `${placeWidth * 7.4}px`);
    this.#rows.style.marginTop = `${first * ROW_HEIGHT - top}px`;
    updateChildren(this.#rows, rows);
    if (this.#selected >= first && this.#selected < end)
      root.setAttribute("aria-activedescendant", `token-${this.#selected}`);
    else root.removeAttribute("aria-activedescendant");
  }

  #row(index: number): HTMLElement {
    const token = this.#content!.tokens.at(index)!;
    const ariaSelected = String(index === this.#selected);
    return element(
      "div",
      { id: `token-${index}`, role: "row", className: "row", ariaRowIndex: String(index + 2), ariaSelected },
      cell(`${token.line}:${token.column}`),
      cell(oneLine(token.kind), this.#content!.palette.classOf(token.kind, token.category)),
      cell(oneLine(token.text)),
      valueCell(token),
    );
  }

  #onPress(event: MouseEvent): void {
    const row = (event.target as Element).closest(".row[id]");
    if (!row) return;
    event.preventDefault();
    this.#root.focus();
    this.#listener.select(Number(row.ariaRowIndex) - 2);
    if (event.detail === 2) this.#listener.open();
  }

  #onKey(event: KeyboardEvent): void {
    const page = Math.floor(this.#root.clientHeight / ROW_HEIGHT) - 1;
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (event.key === "Enter") this.#listener.open();
    else if (step && this.#length > 0)
      this.#listener.select(Math.max(0, Math.min(this.#length - 1, this.#selected + step)));
    else return;
    event.preventDefault();
  }
}
