import { NO_RECORDS } from "../../program/token-records.js";
import type { SavedState } from "../../scan/state.js";
import { advance, type Position, TEXT_START } from "../../text/lines.js";
import type { Source } from "../source.js";
import { type Block, blockFinder, indexOfOffset, tokenAfter } from "./blocks.js";

/** A document's blocks, and where each of them stands. At first there is one, which is empty. */
export class BlockIndex {
  blocks: Block[];
  holdingToken: (token: number) => Block;

  /** The positions of the blocks before the last edit, and of those after it that have been asked for since. */
  readonly #positions: Position[];
  /** Where each block would end if it started a text. */
  readonly #extents = new WeakMap<Block, Position>();
  readonly #sources = new Map<Block, Source>();
  #greatestSeenLength = 0;

  constructor(
    readonly sourceAt: (text: string, start: Position) => Source,
    start: Position,
    state: SavedState,
  ) {
    const { offset } = start;
    this.blocks = [
      { offset, firstToken: 0, text: "", length: 0, state, seenLength: 1, tokens: NO_RECORDS, problems: [] },
    ];
    this.holdingToken = blockFinder(this.blocks);
    this.#positions = [start];
  }

  /** Puts fresh blocks in the place of others. Those are returned, and still tell where they stood. */
  replace(first: number, end: number, fresh: Block[], growth: number): Block[] {
    const stale = this.blocks.slice(first, end);
    if (fresh.length === stale.length)
      for (const [index, block] of fresh.entries()) this.blocks[first + index] = block;
    else this.blocks = this.blocks.slice(0, first).concat(fresh, this.blocks.slice(end));
    const { blocks } = this;
    for (const { seenLength } of fresh)
      this.#greatestSeenLength = Math.max(this.#greatestSeenLength, seenLength);
    const moreTokens = tokenAfter(fresh.at(-1)!) - tokenAfter(stale.at(-1)!);
    for (let index = first + fresh.length; index < blocks.length; index++) {
      const block = blocks[index]!;
      block.offset += growth;
      block.firstToken += moreTokens;
    }
    this.holdingToken = blockFinder(blocks);
    this.#positions.length = Math.min(this.#positions.length, first + 1);
    this.#sources.clear();
    return stale;
  }

  /** The first block whose tokens depend on the character at `offset`. The last block depends on the end. */
  firstSeeing(offset: number): number {
    const { blocks } = this;
    let index = Math.max(0, indexOfOffset(blocks, offset - this.#greatestSeenLength));
    while (blocks[index]!.offset + blocks[index]!.seenLength <= offset) index++;
    return index;
  }

  /** A block's text as a source that knows its place. Tokens keep it, so later edits do not change them. */
  sourceOf(block: Block): Source {
    let source = this.#sources.get(block);
    if (!source) {
      source = this.sourceAt(block.text, this.#positionOf(indexOfOffset(this.blocks, block.offset)));
      this.#sources.set(block, source);
    }
    return source;
  }

  #positionOf(index: number): Position {
    const positions = this.#positions;
    while (positions.length <= index) {
      const block = this.blocks[positions.length - 1]!;
      const extent = this.#extents.get(block) ?? advance(TEXT_START, block.text, block.length);
      this.#extents.set(block, extent);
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
