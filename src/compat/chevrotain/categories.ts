// A lexer completes its token types. It numbers those that are plain objects, as Langium's are, and enters each type
// in the categories that it has by then.
import type { TokenType } from "./types.js";

/** Far above the numbers that a copy of Chevrotain gives out, from 1. */
const FIRST_OWN_INDEX = 2 ** 20;
let nextIndex = FIRST_OWN_INDEX;

const membersOf = (category: TokenType): number[] =>
  Object.getOwnPropertyNames(category.categoryMatchesMap).map(Number);

/** A field that a type only inherits does not count, since it belongs to another type. */
function complete(type: TokenType): void {
  if (!Object.hasOwn(type, "tokenTypeIdx")) type.tokenTypeIdx = nextIndex++;
  if (!Object.hasOwn(type, "CATEGORIES")) type.CATEGORIES = [];
  else if (!Array.isArray(type.CATEGORIES)) type.CATEGORIES = type.CATEGORIES ? [type.CATEGORIES] : [];
  if (!Object.hasOwn(type, "categoryMatches")) type.categoryMatches = [];
  if (!Object.hasOwn(type, "categoryMatchesMap")) type.categoryMatchesMap = {};
  if (!Object.hasOwn(type, "isParent")) type.isParent = false;
}

function enter(index: number, category: TokenType): void {
  const members = category.categoryMatchesMap!;
  if (members[index]) return;
  category.isParent = true;
  if (index < FIRST_OWN_INDEX) {
    members[index] = true;
    category.categoryMatches = membersOf(category);
    return;
  }
  // A Chevrotain parser makes a new list of members from the map's keys, and fails on a number that it did not give out.
  // So it is shown no such key, and its list is not taken.
  Object.defineProperty(members, index, { value: true, writable: true, configurable: true });
  Object.defineProperty(category, "categoryMatches", { get: () => membersOf(category), set() {} });
}

export function linkCategories(types: readonly TokenType[]): void {
  const all = new Set(types);
  for (const type of all) {
    complete(type);
    for (const category of type.CATEGORIES!) all.add(category);
  }
  for (const type of all) {
    if (type.CATEGORIES!.length === 0) continue;
    const above = new Set(type.CATEGORIES);
    for (const category of above) {
      if (category !== type) enter(type.tokenTypeIdx!, category);
      for (const next of category.CATEGORIES!) above.add(next);
    }
  }
}
