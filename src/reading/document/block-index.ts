import { advance, type Position, TEXT_START } from "../../text/lines.js";
import { lastAtMost } from "../../text/search.js";
import type { Source } from "../source.js";
import type { Block } from "./blocks.js";

/** Where each block of a document stands. Offsets here count from the document's start. */
export class BlockIndex {
  blocks: Block[] = [];
  /** For each block, and once more for the end: its offset and the index of its first token. */
  starts = new Int32Array(1);
  firstTokens = new Int32Array(1);

  /** The positions of the blocks before the last edit, and of those after it that have been asked for since. */
  readonly #positions: Position[];
  /** Where each block would end if it started a text. */
  readonly #extents = new WeakMap<Block, Position>();
  readonly #sources = new Map<number, Source>();
  #seenLengths = new Int32Array(0);
  #lastFound = 0;

  constructor(
    readonly sourceAt: (text: string, start: Position) => Source,
    start: Position,
  ) {
    this.#positions = [start];
  }

  replace(first: number, end: number, fresh: Block[]): void {
    if (fresh.length === end - first)
      for (const [index, block] of fresh.entries()) this.blocks[first + index] = block;
    else this.blocks = this.blocks.slice(0, first).concat(fresh, this.blocks.slice(end));
    const newEnd = first + fresh.length;
    const starts = spliced(this.starts, first + 1, end + 1, fresh.length);
    const firstTokens = spliced(this.firstTokens, first + 1, end + 1, fresh.length);
    const seenLengths = spliced(this.#seenLengths, first, end, fresh.length);
    const [oldStart, oldFirstToken] = [this.starts[end]!, this.firstTokens[end]!];
    fresh.forEach(({ length, tokens, seenLength }, index) => {
      starts[first + index + 1] = starts[first + index]! + length;
      firstTokens[first + index + 1] = firstTokens[first + index]! + tokens.length;
      seenLengths[first + index] = seenLength;
    });
    addFrom(starts, newEnd + 1, starts[newEnd]! - oldStart);
    addFrom(firstTokens, newEnd + 1, firstTokens[newEnd]! - oldFirstToken);
    this.starts = starts;
    this.firstTokens = firstTokens;
    this.#seenLengths = seenLengths;
    this.#positions.length = Math.min(this.#positions.length, first + 1);
    this.#sources.clear();
    this.#lastFound = first;
  }

  /** The first block whose tokens depend on the character at `offset`. The last block depends on the end. */
  firstSeeing(offset: number): number {
    const { starts } = this;
    const seenLengths = this.#seenLengths;
    let index = 0;
    while (starts[index]! + seenLengths[index]! <= offset) index++;
    return index;
  }

  holdingOffset(offset: number): number {
    return lastAtMost(this.blocks.length, (index) => this.starts[index]!, offset);
  }

  holdingToken(token: number): number {
    const { firstTokens } = this;
    const lastFound = this.#lastFound;
    if (token >= firstTokens[lastFound]! && token < firstTokens[lastFound + 1]!) return lastFound;
    this.#lastFound = lastAtMost(this.blocks.length, (index) => firstTokens[index]!, token);
    return this.#lastFound;
  }

  /** A block's text as a source that knows its place. Tokens keep it, so later edits do not change them. */
  sourceOf(index: number): Source {
    let source = this.#sources.get(index);
    if (!source) {
      source = this.sourceAt(this.blocks[index]!.text, this.#positionOf(index));
      this.#sources.set(index, source);
    }
    return source;
  }

  #positionOf(index: number): Position {
    const positions = this.#positions;
    const extents = this.#extents;
    while (positions.length <= index) {
      const block = this.blocks[positions.length - 1]!;
      const extent = extents.get(block) ?? advance(TEXT_START, block.text, block.length);
      extents.set(block, extent);
      const { offset, line, column } = positions.at(-1)!;
      positions.push({
        offset: offset + extent.offset,
        line: line + extent.line - 1,
        column: extent.line > 1 ? extent.column : column + extent.offset,
      });
    }
    return positions[index]!;
  }
}

/** The array with the items from `start` to `end` replaced by `count` that are still to be set. */
function spliced(
  items: Int32Array<ArrayBuffer>,
  start: number,
  end: number,
  count: number,
): Int32Array<ArrayBuffer> {
  if (count === end - start) return items;
  const result = new Int32Array(items.length - (end - start) + count);
  result.set(items.subarray(0, start));
  result.set(items.subarray(end), start + count);
  return result;
}

function addFrom(items: Int32Array, start: number, amount: number): void {
  if (amount !== 0) for (let index = start; index < items.length; index++) items[index]! += amount;
}
