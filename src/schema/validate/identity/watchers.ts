import { LimitError } from '../../../base/errors.js';

/** A path that is being followed down from the open element at `depth`. */
export interface Watcher {
  readonly depth: number;
}

/** The paths being followed. Those that cannot reach an element cost it nothing. */
export class Watchers<W extends Watcher> {
  private readonly near: W[] = [];
  private readonly far: W[] = [];
  private reach = 0;

  /** Each path that reaches any depth is tried on every element, so their number is limited. */
  constructor(private readonly farLimit: number) {}

  add(watcher: W, reach: number): void {
    if (reach !== Infinity) {
      this.near.push(watcher);
      this.reach = Math.max(this.reach, reach);
    } else if (this.far.push(watcher) > this.farLimit) {
      const reason = `More than ${this.farLimit} paths of keys that start with ".//" apply to one element`;
      throw new LimitError('schemaCounts', reason);
    }
  }

  /** Calls `visit` for each that may select an element at `depth`. */
  forEach(depth: number, visit: (watcher: W) => void): void {
    const { near } = this;
    let first = near.length;
    while (first > 0 && depth - near[first - 1].depth <= this.reach) first--;
    for (let i = first; i < near.length; i++) visit(near[i]);
    for (const watcher of this.far) visit(watcher);
  }

  leave(depth: number): void {
    while (this.near.at(-1)?.depth === depth) this.near.pop();
    while (this.far.at(-1)?.depth === depth) this.far.pop();
  }
}
