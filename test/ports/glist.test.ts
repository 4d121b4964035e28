import fc from "fast-check";
import { GList } from "lexwright/glib";
import { expect, test } from "vitest";

const listOf = (items) => items.reduceRight((list, item) => GList.prepend(list, item), null);
const ascending = (a, b) => a - b;

/** The data of a list, once its backward links are found to mirror the forward ones. */
function itemsOf(list) {
  for (let node = list, before = null; node; before = node, node = node.next) expect(node.prev).toBe(before);
  return [...GList.values(list)];
}

const without = (items, index) => items.filter((_, at) => at !== index);
const inserted = (items, index, item) => items.toSpliced(index < 0 ? items.length : index, 0, item);

// Each function beside what it means for an array; `n` serves as an item and as a position.
const CHANGES = {
  append: [(list, n) => GList.append(list, n), (items, n) => [...items, n]],
  prepend: [(list, n) => GList.prepend(list, n), (items, n) => [n, ...items]],
  insert: [(list, n) => GList.insert(list, 9, n), (items, n) => inserted(items, n, 9)],
  insertBefore: [
    (list, n) => GList.insertBefore(list, GList.nth(list, n), 9),
    (items, n) => inserted(items, n, 9),
  ],
  insertSorted: [
    (list, n) => GList.insertSorted(list, n, ascending),
    (items, n) =>
      inserted(
        items,
        items.findIndex((item) => item >= n),
        n,
      ),
  ],
  remove: [(list, n) => GList.remove(list, n), (items, n) => without(items, items.indexOf(n))],
  removeAll: [(list, n) => GList.removeAll(list, n), (items, n) => items.filter((item) => item !== n)],
  removeLink: [(list, n) => GList.removeLink(list, GList.nth(list, n)), without],
  deleteLink: [(list, n) => GList.deleteLink(list, GList.nth(list, n)), without],
  concat: [(list) => GList.concat(list, GList.copy(list)), (items) => [...items, ...items]],
  reverse: [(list) => GList.reverse(list), (items) => items.toReversed()],
  sort: [(list) => GList.sort(list, ascending), (items) => items.toSorted(ascending)],
};

const QUERIES = {
  length: [(list) => GList.length(list), (items) => items.length],
  nthData: [(list, n) => GList.nthData(list, n), (items, n) => items[n] ?? null],
  nthPrev: [(list, n) => GList.nthPrev(GList.last(list), n)?.data, (items, n) => items.toReversed()[n]],
  first: [(list) => GList.first(GList.last(list))?.data, (items) => items[0]],
  index: [(list, n) => GList.index(list, n), (items, n) => items.indexOf(n)],
  findCustom: [
    (list, n) =>
      GList.position(
        list,
        GList.findCustom(list, n, (item, key) => item - 2 * key),
      ),
    (items, n) => items.indexOf(2 * n),
  ],
};

function forSmallLists(check) {
  const small = fc.integer({ min: -1, max: 5 });
  fc.assert(fc.property(fc.array(small, { maxLength: 6 }), small, check), { seed: 1 });
}

test.for(Object.entries(CHANGES))("%s changes a list as it would an array", ([, [change, model]]) => {
  forSmallLists((items, n) => void expect(itemsOf(change(listOf(items), n))).toEqual(model(items, n)));
});

test.for(Object.entries(QUERIES))("%s answers as it would for an array", ([, [query, model]]) => {
  forSmallLists((items, n) => void expect(query(listOf(items), n)).toBe(model(items, n)));
});

test("sort is stable and keeps the nodes", () => {
  const list = listOf(["bb", "a", "aa", "b"]);
  const sorted = GList.sort(list, (a, b) => a.length - b.length);
  expect([...sorted]).toEqual(["a", "b", "bb", "aa"]);
  expect(GList.nth(sorted, 2)).toBe(list);
});

test("a removed node is a list of its own", () => {
  const list = listOf([1, 2, 3]);
  const node = list.next;
  GList.removeLink(list, node);
  expect(node).toEqual({ data: 2, next: null, prev: null });
});

test("foreach may remove the node it is at", () => {
  let list = listOf([1, 2, 3]);
  const seen = [];
  const visit = (item, into) => {
    into.push(item);
    list = GList.remove(list, item);
  };
  GList.foreach(list, visit, seen);
  expect([seen, list]).toEqual([[1, 2, 3], null]);
});
