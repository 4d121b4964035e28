// A document is a row of blocks, each a few thousand characters that begin and end between tokens. A block holds
// its own text and counts its tokens from its own start, so an edit only moves the other blocks.
// All its strings are copies, since a slice would keep alive the whole text that was scanned with it.
import { startOf, type TokenRecords, typeOf } from "../../program/token-records.js";
import type { SavedState } from "../../scan/state.js";
import { movedBy, type Problem } from "../../text/diagnostic.js";
import { lastAtMost } from "../../text/search.js";

export interface Block {
  /** Where it stands in the document: its offset, and the index of its first token. */
  offset: number;
  firstToken: number;
  /** The block's text and the character after it, which decides whether a last CR ends a line. */
  readonly text: string;
  readonly length: number;
  readonly state: SavedState;
  /** Its tokens depend on the text up to this far from its start. */
  readonly seenLength: number;
  /** Tokens and problems count from the block's start. */
  readonly tokens: TokenRecords;
  readonly problems: readonly Problem[];
}

/** The type and the offsets of a block's token, by its index in the document. */
export function tokenIn({ tokens, firstToken, offset }: Block, index: number) {
  const record = tokens.at(index - firstToken);
  const start = offset + startOf(record);
  return { type: typeOf(record), start, end: start + tokens.lengthOf(record, index - firstToken) };
}

/** The index of the first token after a block. */
export const tokenAfter = ({ firstToken, tokens }: Block): number => firstToken + tokens.length;

export const textOf = (blocks: readonly Block[]): string =>
  blocks.map(({ text, length }) => text.slice(0, length)).join("");

export function* problemsOf(blocks: readonly Block[]): Generator<Problem> {
  for (const { problems, offset } of blocks) for (const problem of problems) yield movedBy(problem, offset);
}

/** The index of the block that holds an offset. */
export const indexOfOffset = (blocks: readonly Block[], offset: number): number =>
  lastAtMost(blocks.length, (index) => blocks[index]!.offset, offset);

/** Makes a function that finds the block of a token. It tries the last one found first, since callers mostly walk. */
export function blockFinder(blocks: readonly Block[]): (token: number) => Block {
  let found = blocks[0]!;
  const firstTokenAt = (index: number) => blocks[index]!.firstToken;
  return (token) => {
    if (token < found.firstToken || token >= tokenAfter(found))
      found = blocks[lastAtMost(blocks.length, firstTokenAt, token)]!;
    return found;
  };
}
