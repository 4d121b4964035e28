/** Negative if `a` belongs before `b`, positive if after, and 0 if they are equal. */
export type GCompareFunc<A, B = A> = (a: A, b: B) => number;

/**
 * A node of GLib's doubly linked list. A list is its first node, and null is the empty list, so the functions
 * are static, and those that change a list return its new head: `list = GList.append(list, 1)`.
 */
export class GList<T> {
  data: T;
  next: GList<T> | null = null;
  prev: GList<T> | null = null;

  /** A list of one node. */
  constructor(data: T) {
    this.data = data;
  }

  /** The data from this node on. */
  [Symbol.iterator](): IterableIterator<T> {
    return GList.values(this);
  }

  /** The data of a list that may be empty. The loop may remove the node it is at. */
  static *values<T>(list: GList<T> | null): IterableIterator<T> {
    for (let node = list; node; ) {
      const { data, next } = node;
      yield data;
      node = next;
    }
  }

  /** Calls `visit` with each node's data. It may remove the node it is at. */
  static foreach<T, D = undefined>(
    list: GList<T> | null,
    visit: (data: T, userData: D) => void,
    userData?: D,
  ): void {
    for (const data of GList.values(list)) visit(data, userData as D);
  }

  /** Adds at the end, which walks the whole list. To build a long one, prepend and then reverse. */
  static append<T>(list: GList<T> | null, data: T): GList<T> {
    return GList.concat(list, new GList(data))!;
  }

  /** Adds just before `list`, and returns the new node. */
  static prepend<T>(list: GList<T> | null, data: T): GList<T> {
    const node = new GList(data);
    link(list?.prev ?? null, node);
    link(node, list);
    return node;
  }

  /** Adds at a position from 0, or at the end if there is no such position. */
  static insert<T>(list: GList<T> | null, data: T, position: number): GList<T> {
    return GList.insertBefore(list, GList.nth(list, position), data);
  }

  /** Adds before `sibling`, or at the end if that is null. */
  static insertBefore<T>(list: GList<T> | null, sibling: GList<T> | null, data: T): GList<T> {
    if (!list || !sibling) return GList.append(list, data);
    const node = GList.prepend(sibling, data);
    return sibling === list ? node : list;
  }

  /** Adds before the first node that does not belong before `data`. */
  static insertSorted<T>(list: GList<T> | null, data: T, compare: GCompareFunc<T>): GList<T> {
    let sibling = list;
    while (sibling && compare(data, sibling.data) > 0) sibling = sibling.next;
    return GList.insertBefore(list, sibling, data);
  }

  /** Joins `second` to the end of `first`. No node is copied. */
  static concat<T>(first: GList<T> | null, second: GList<T> | null): GList<T> | null {
    link(GList.last(first), second);
    return first ?? second;
  }

  /** Removes the first node that holds `data`. */
  static remove<T>(list: GList<T> | null, data: T): GList<T> | null {
    return GList.removeLink(list, GList.find(list, data));
  }

  /** Removes every node that holds `data`. */
  static removeAll<T>(list: GList<T> | null, data: T): GList<T> | null {
    let head = list;
    for (let node = GList.find(list, data); node; ) {
      const { next } = node;
      head = GList.removeLink(head, node);
      node = GList.find(next, data);
    }
    return head;
  }

  /** Takes `node` out, and leaves it as a list of its own. */
  static removeLink<T>(list: GList<T> | null, node: GList<T> | null): GList<T> | null {
    if (!node) return list;
    const { prev, next } = node;
    link(prev, next);
    node.prev = node.next = null;
    return node === list ? next : list;
  }

  /** The same as `removeLink`, since nothing needs freeing. */
  static deleteLink<T>(list: GList<T> | null, node: GList<T> | null): GList<T> | null {
    return GList.removeLink(list, node);
  }

  /** New nodes with the same data. */
  static copy<T>(list: GList<T> | null): GList<T> | null {
    return chain(nodesOf(list).map((node) => new GList(node.data)));
  }

  /** Turns the list round in place. */
  static reverse<T>(list: GList<T> | null): GList<T> | null {
    return chain(nodesOf(list).reverse());
  }

  /** Sorts the nodes, and keeps equal ones in their order. If `compare` throws, the list stays as it was. */
  static sort<T>(list: GList<T> | null, compare: GCompareFunc<T>): GList<T> | null {
    return chain(nodesOf(list).sort((a, b) => compare(a.data, b.data)));
  }

  /** The number of nodes from `list` on. */
  static length<T>(list: GList<T> | null): number {
    let count = 0;
    for (let node = list; node; node = node.next) count++;
    return count;
  }

  /** The head of the list that `node` is in. */
  static first<T>(node: GList<T> | null): GList<T> | null {
    while (node?.prev) node = node.prev;
    return node;
  }

  /** The last node of the list that `node` is in. */
  static last<T>(node: GList<T> | null): GList<T> | null {
    while (node?.next) node = node.next;
    return node;
  }

  /** The node `n` places on, or null. */
  static nth<T>(list: GList<T> | null, n: number): GList<T> | null {
    return walk(list, "next", n);
  }

  /** The node `n` places back, or null. */
  static nthPrev<T>(list: GList<T> | null, n: number): GList<T> | null {
    return walk(list, "prev", n);
  }

  /** The data `n` places on, or null. */
  static nthData<T>(list: GList<T> | null, n: number): T | null {
    const node = GList.nth(list, n);
    return node ? node.data : null;
  }

  /** The first node whose data is `===` to `data`, or null. */
  static find<T>(list: GList<T> | null, data: T): GList<T> | null {
    let node = list;
    while (node && node.data !== data) node = node.next;
    return node;
  }

  /** The first node for which `compare(node.data, key)` is 0, or null. */
  static findCustom<T, K>(list: GList<T> | null, key: K, compare: GCompareFunc<T, K>): GList<T> | null {
    let node = list;
    while (node && compare(node.data, key) !== 0) node = node.next;
    return node;
  }

  /** The position of `wanted` from 0, or −1. */
  static position<T>(list: GList<T> | null, wanted: GList<T> | null): number {
    for (let node = list, position = 0; node; node = node.next, position++)
      if (node === wanted) return position;
    return -1;
  }

  /** The position of the first node that holds `data`, or −1. */
  static index<T>(list: GList<T> | null, data: T): number {
    return GList.position(list, GList.find(list, data));
  }
}

function link<T>(before: GList<T> | null, after: GList<T> | null): void {
  if (before) before.next = after;
  if (after) after.prev = before;
}

function walk<T>(from: GList<T> | null, way: "next" | "prev", steps: number): GList<T> | null {
  let node = steps >= 0 ? from : null;
  for (let step = 0; node && step < steps; step++) node = node[way];
  return node;
}

function nodesOf<T>(list: GList<T> | null): GList<T>[] {
  const nodes = [];
  for (let node = list; node; node = node.next) nodes.push(node);
  return nodes;
}

/** Links the nodes in this order. */
function chain<T>(nodes: GList<T>[]): GList<T> | null {
  let head: GList<T> | null = null;
  for (let index = nodes.length - 1; index >= 0; index--) {
    link(nodes[index]!, head);
    head = nodes[index]!;
  }
  link(null, head);
  return head;
}
