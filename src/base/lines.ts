import type { Place } from './errors.js';

/** The index of the last value that is at most `target`, in an ascending list; else 0. */
export function lastAtMost(values: ArrayLike<number>, target: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where the lines of a text start, from the line numbered `first` on. It holds none of the text. */
export class Lines {
  constructor(
    readonly starts: number[],
    private readonly first: number,
  ) {}

  locate(offset: number): Place {
    const index = lastAtMost(this.starts, offset);
    const column = Math.max(offset - this.starts[index], 0) + 1;
    return { line: this.first + index, column, offset };
  }

  /** Those from the line of `offset` on. */
  from(offset: number): Lines {
    const index = lastAtMost(this.starts, offset);
    return new Lines(this.starts.slice(index), this.first + index);
  }
}
