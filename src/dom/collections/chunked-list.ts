const CHUNK_SIZE = 256;

/** Distinct items in order, cheap to read by index and to edit beside any item. */
export class ChunkedList<T> {
  length: number;
  /** A list that is only read stays one chunk. */
  private chunks: T[][];
  private chunksByItem: Map<T, T[]> | null = null;
  /** The chunk that was read last, and the index of its first item. */
  private cursor = 0;
  private cursorStart = 0;

  /** Keeps `items`. */
  constructor(items: T[]) {
    this.length = items.length;
    this.chunks = [items];
  }

  at(index: number): T | undefined {
    if (index >= this.length) return undefined;
    const { chunks } = this;
    while (index < this.cursorStart) this.cursorStart -= chunks[--this.cursor].length;
    while (index >= this.cursorStart + chunks[this.cursor].length) {
      this.cursorStart += chunks[this.cursor++].length;
    }
    return chunks[this.cursor][index - this.cursorStart];
  }

  has(item: T): boolean {
    return this.homes().has(item);
  }

  /** Does nothing if `item` is absent. */
  delete(item: T): void {
    const chunk = this.homes().get(item);
    if (chunk === undefined) return;
    this.homes().delete(item);
    chunk.splice(chunk.indexOf(item), 1);
    this.length--;
    this.settle(chunk);
  }

  /** Puts `item` before or after `neighbour`, which is null if the list is empty. */
  insert(item: T, side: 'before' | 'after', neighbour: T | null): void {
    const homes = this.homes();
    const chunk = neighbour === null ? this.chunks[0] : homes.get(neighbour)!;
    const index = neighbour === null ? 0 : chunk.indexOf(neighbour) + (side === 'after' ? 1 : 0);
    chunk.splice(index, 0, item);
    homes.set(item, chunk);
    this.length++;
    this.settle(chunk);
  }

  private homes(): Map<T, T[]> {
    if (this.chunksByItem === null) {
      this.chunksByItem = new Map();
      if (this.length > 0) this.chunks = this.split(this.chunks[0]);
    }
    return this.chunksByItem;
  }

  private split(items: T[]): T[][] {
    const chunks = [];
    for (let start = 0; start < items.length; start += CHUNK_SIZE) {
      const chunk = items.slice(start, start + CHUNK_SIZE);
      for (const item of chunk) this.homes().set(item, chunk);
      chunks.push(chunk);
    }
    return chunks;
  }

  /** After an edit: splits a chunk that is too long, drops an empty one, and keeps the cursor true. */
  private settle(chunk: T[]): void {
    const { chunks } = this;
    if (chunk.length === 2 * CHUNK_SIZE || (chunk.length === 0 && chunks.length > 1)) {
      chunks.splice(chunks.indexOf(chunk), 1, ...this.split(chunk));
    }
    if (chunks[this.cursor] !== chunk) this.cursor = this.cursorStart = 0;
  }
}
