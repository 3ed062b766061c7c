import { detach } from '../../../base/strings.js';

/** A Map holds at most 2 ** 24 entries. */
const MAP_CAPACITY = 2 ** 23;

/** Keys, each with the line where it was met, or 0. */
export class KeyTable {
  size = 0;
  private readonly maps = [new Map<string, number>()];

  get(key: string): number | undefined {
    for (const map of this.maps) {
      const line = map.get(key);
      if (line !== undefined) return line;
    }
    return undefined;
  }

  /** The key must be new. */
  add(key: string, line: number): void {
    if (this.maps[0].size === MAP_CAPACITY) this.maps.unshift(new Map());
    this.maps[0].set(detach(key), line);
    this.size++;
  }

  delete(key: string): void {
    if (this.maps.some((map) => map.delete(key))) this.size--;
  }

  /** Both tables as one, made of the larger. Keys that are in both are added to `shared`. */
  merged(other: KeyTable, shared: string[] = []): KeyTable {
    const [large, small] = this.size < other.size ? [other, this] : [this, other];
    for (const map of small.maps) {
      for (const [key, line] of map) {
        if (large.get(key) === undefined) large.add(key, line);
        else shared.push(key);
      }
    }
    return large;
  }
}
