/** A seeded source of choices: the same seed gives the same sequence on every machine. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = seed | 0;
  }

  /** From 0 up to, but not including, 1. A Weyl sequence through an integer hash. */
  fraction() {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** From `low` to `high`, both included. */
  integer(low, high) {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  /** One item of an array or one character of a string; undefined if there is none. */
  pick(items) {
    return items[this.integer(0, items.length - 1)];
  }

  /** Calls one of the `[weight, make]` choices, and returns what it makes. */
  weighted(...choices) {
    let rest = this.fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return choices.find(([weight]) => (rest -= weight) < 0)[1]();
  }

  /** From `least` to `most` results of `make`. */
  several(least, most, make) {
    return Array.from({ length: this.integer(least, most) }, (_, index) => make(index));
  }

  /** The text with one slip: a piece of it lost, doubled or cut off, or one of `pieces` put in. */
  damage(text, pieces) {
    const characters = [...text];
    const at = this.integer(0, characters.length);
    const length = this.chance(0.7) ? 1 : this.integer(2, 12);
    this.weighted(
      [3, () => characters.splice(at, length)],
      [4, () => characters.splice(at, 0, this.pick(pieces))],
      [2, () => characters.splice(at, 1, this.pick(pieces))],
      [1, () => characters.splice(at, 0, characters.slice(at, at + length).join(''))],
      [1, () => characters.splice(at)],
    );
    return characters.join('');
  }
}

/** The items of a list that is written with white space between them. */
export const words = (list) => list.trim().split(/\s+/);
