// What the library keeps on the stack and on the heap.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { InternTable } from "lexwright";
import { GList } from "lexwright/glib";
import { expect, test } from "vitest";

const listOf = (items) => items.reduceRight((list, item) => GList.prepend(list, item), null);
const ascending = (a, b) => a - b;

test("a million nodes need no deep stack", () => {
  const list = listOf(Array.from({ length: 1e6 }, (_, index) => index % 1000));
  const sorted = GList.removeAll(GList.sort(GList.reverse(GList.copy(list)), ascending), 0);
  expect([GList.length(sorted), sorted.data, GList.last(sorted).data]).toEqual([999_000, 1, 999]);
});

test("interned names keep no source text alive", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const names = new InternTable();
  collect();
  const before = process.memoryUsage().heapUsed;
  for (let file = 0; file < 20; file++)
    names.intern(`a_rather_long_name_${file} ${"x".repeat(5e6)}`.slice(0, 22));
  collect();
  expect([names.size, process.memoryUsage().heapUsed - before < 20e6]).toEqual([20, true]);
});
