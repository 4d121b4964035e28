// Code points that no pattern tells apart form a class, and the automaton has one column for each class:
// `/[a-z]+/` and `"if"` need four, for `i`, `f`, the other letters and all the rest.
//
// Classes are made of cells. Cell 0 is the edge of the input, and the next 128 are ASCII. Beyond ASCII there is a
// cell for each interval between range ends and each combination of Unicode properties. Some combinations hold
// no character; allowing for them costs a few columns and saves listing the properties.

import { lastAtMost } from "../../text/search.js";
import { type CharSet, complement, enumerate, MAX_CODE_POINT, textOfRange } from "../patterns/char-set.js";
import { partition, representatives } from "./partition.js";

/** The class before the first character and after the last. */
export const EDGE = 0;

const FIRST_WIDE_CELL = 129;
const MOST_LAZY_PROPERTIES = 5;

/** How the code points beyond ASCII are divided into cells. */
interface Division {
  readonly properties: readonly RegExp[];
  /** The first code point of each interval. */
  readonly intervals: readonly number[];
}

function firstCellOf({ properties, intervals }: Division, codePoint: number): number {
  if (codePoint < 0x80) return 1 + codePoint;
  const interval =
    codePoint > MAX_CODE_POINT
      ? intervals.length
      : lastAtMost(intervals.length, (index) => intervals[index]!, codePoint);
  return FIRST_WIDE_CELL + (interval << properties.length);
}

const cellCountOf = (division: Division): number => firstCellOf(division, MAX_CODE_POINT + 1);

export class Alphabet {
  readonly size: number;
  readonly ascii: Uint16Array;
  /** The classes that may hold characters beyond ASCII. */
  readonly wideClasses: readonly number[];
  /** The classes worked out so far, in pages of 256 code points; 0 is unknown. */
  readonly #pages: (Uint16Array | undefined)[] = [];
  readonly #division: Division;
  readonly #classOfCell: Int32Array;
  readonly #classesOfSet: ReadonlyMap<CharSet, readonly number[]>;

  constructor(
    division: Division,
    classOfCell: Int32Array,
    classesOfSet: ReadonlyMap<CharSet, readonly number[]>,
  ) {
    this.#division = division;
    this.#classOfCell = classOfCell;
    this.#classesOfSet = classesOfSet;
    this.size = representatives(classOfCell).length;
    this.ascii = new Uint16Array(classOfCell.subarray(1, FIRST_WIDE_CELL));
    this.wideClasses = [...new Set(classOfCell.subarray(FIRST_WIDE_CELL))];
  }

  classesIn(set: CharSet): readonly number[] {
    return this.#classesOfSet.get(set)!;
  }

  classOf(codePoint: number): number {
    if (codePoint < 0x80) return this.ascii[codePoint]!;
    return this.#pages[codePoint >> 8]?.[codePoint & 0xff] || this.#classify(codePoint);
  }

  /** The members of each class as ranges. Only an exact alphabet can tell. */
  members(): [first: number, last: number][][] {
    const members = Array.from({ length: this.size }, (): [number, number][] => []);
    const starts = [...this.ascii.keys(), ...this.#division.intervals, MAX_CODE_POINT + 1];
    for (let index = 0; index + 1 < starts.length; index++) {
      const ranges = members[this.classOf(starts[index]!)]!;
      const last = ranges.at(-1);
      if (last && last[1] + 1 === starts[index]) last[1] = starts[index + 1]! - 1;
      else ranges.push([starts[index]!, starts[index + 1]! - 1]);
    }
    return members;
  }

  #classify(codePoint: number): number {
    const character = String.fromCodePoint(codePoint);
    const combination = this.#division.properties.reduce(
      (bits, test, bit) => bits | (Number(test.test(character)) << bit),
      0,
    );
    const found = this.#classOfCell[firstCellOf(this.#division, codePoint) + combination]!;
    this.#pages[codePoint >> 8] ??= new Uint16Array(256);
    this.#pages[codePoint >> 8]![codePoint & 0xff] = found;
    return found;
  }
}

/** With `exact`, properties are listed in full, so that every class holds a character. */
export function buildAlphabet(sets: ReadonlySet<CharSet>, exact: boolean): Alphabet {
  const given = [...sets];
  const properties = [...new Set(given.flatMap((set) => set.properties))];
  const isLazy = !exact && properties.length <= MOST_LAZY_PROPERTIES;
  const listed = isLazy ? given : given.map(enumerate);

  const starts = new Set([0x80]);
  for (const { ranges } of listed) {
    for (const range of ranges) if (range[1] >= 0x80) starts.add(Math.max(0x80, range[0])).add(range[1] + 1);
  }
  starts.delete(MAX_CODE_POINT + 1);
  const division = { properties: isLazy ? properties : [], intervals: [...starts].sort((a, b) => a - b) };

  const outlines = listed.map((set) => outlineOf(set, division));
  const classOfCell = partition(cellCountOf(division), [[EDGE], ...outlines.map(({ cells }) => cells)]);
  // A set holds all of a class or none, so the first cell of each class can stand for it.
  const firstCells = representatives(classOfCell);
  const allClasses = [...firstCells.keys()].slice(1);
  function classesOf({ cells, isComplement }: Outline): number[] {
    const classes: number[] = [];
    for (let index = 0; index < cells.length; index++) {
      const column = classOfCell[cells[index]!]!;
      if (firstCells[column] === cells[index]) classes.push(column);
    }
    if (!isComplement) return classes;
    const lacking = new Set(classes);
    return allClasses.filter((column) => !lacking.has(column));
  }
  return new Alphabet(
    division,
    classOfCell,
    new Map(given.map((set, index) => [set, classesOf(outlines[index]!)])),
  );
}

/** The cells of a set, or those that it lacks. Both divide the cells alike, and `[^"]` lacks only one. */
interface Outline {
  readonly cells: readonly number[];
  readonly isComplement: boolean;
}

function outlineOf({ ranges, properties, negated }: CharSet, division: Division): Outline {
  const listsGaps = properties.length === 0 && ranges.at(-1)?.[1] === MAX_CODE_POINT;
  const cells: number[] = [];
  for (const range of listsGaps ? complement(ranges) : ranges) {
    const end = firstCellOf(division, range[1] + 1);
    for (let cell = firstCellOf(division, range[0]); cell < end; cell++) cells.push(cell);
  }
  if (properties.length === 0) return { cells, isComplement: listsGaps !== negated };

  const cellCount = cellCountOf(division);
  for (const test of properties) {
    for (const code of asciiMembers(test)) cells.push(1 + code);
    const bit = 1 << division.properties.indexOf(test);
    for (let cell = FIRST_WIDE_CELL; cell < cellCount; cell++)
      if ((cell - FIRST_WIDE_CELL) & bit) cells.push(cell);
  }
  return { cells: [...new Set(cells)], isComplement: negated };
}

const asciiMemberCache = new WeakMap<RegExp, number[]>();

function asciiMembers(test: RegExp): number[] {
  if (!asciiMemberCache.has(test)) {
    asciiMemberCache.set(
      test,
      [...textOfRange(0, 127)]
        .filter((character) => test.test(character))
        .map((character) => character.charCodeAt(0)),
    );
  }
  return asciiMemberCache.get(test)!;
}
