export const byId = <Type extends HTMLElement = HTMLElement>(id: string) =>
  document.getElementById(id) as Type;

/** Makes an element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Like `replaceChildren`, but a child that has not changed stays, and so is not laid out and painted again. */
export function updateChildren(parent: Element, children: readonly Element[]): void {
  const old = [...parent.children];
  for (const [index, child] of children.entries()) {
    if (!old[index]) parent.append(child);
    else if (!old[index].isEqualNode(child)) old[index].replaceWith(child);
  }
  for (const surplus of old.slice(children.length)) surplus.remove();
}

/** A function that runs `action` once calls have paused. */
export function debounced(milliseconds: number, action: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(action, milliseconds);
  };
}

/** Settings that outlast the page, where the browser allows it. */
export const stored = {
  get(key: string): string | undefined {
    try {
      return localStorage.getItem(`lexwright:${key}`) ?? undefined;
    } catch {
      return undefined;
    }
  },
  set(key: string, value: string | undefined): void {
    try {
      if (value === undefined) localStorage.removeItem(`lexwright:${key}`);
      else localStorage.setItem(`lexwright:${key}`, value);
    } catch {
      // Storage is full or forbidden, and the page works without it.
    }
  },
};
