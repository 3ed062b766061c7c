/** Gives equal values the same number, counting from 0. Unlike a Map, it holds many millions. */
export class Numbering<T> {
  private readonly values: T[] = [];
  /** Pairs of a hash and a number plus one, which is 0 in a free pair. At most half are taken. */
  private table = new Int32Array(32);

  constructor(
    private readonly hashOf: (value: T) => number,
    private readonly isSame: (a: T, b: T) => boolean,
  ) {}

  get size(): number {
    return this.values.length;
  }

  numberOf(value: T): number {
    const { table, values } = this;
    const hash = this.hashOf(value);
    let at = firstPlace(hash, table);
    for (; table[at + 1] !== 0; at = nextPlace(at, table)) {
      const number = table[at + 1] - 1;
      if (table[at] === hash && this.isSame(values[number], value)) return number;
    }
    table[at] = hash;
    table[at + 1] = values.push(value);
    if (values.length * 4 > table.length) this.grow();
    return values.length - 1;
  }

  private grow(): void {
    const old = this.table;
    const table = (this.table = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = firstPlace(old[from], table);
      while (table[at + 1] !== 0) at = nextPlace(at, table);
      table[at] = old[from];
      table[at + 1] = old[from + 1];
    }
  }
}

const firstPlace = (hash: number, table: Int32Array) => (hash << 1) & (table.length - 1);
const nextPlace = (at: number, table: Int32Array) => (at + 2) & (table.length - 1);

/** Unknown to whoever writes a document, so that none can be made to collide. No result shows it. */
const SEED = (Math.random() * 2 ** 32) | 0;

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x85eb_ca6b);
  return product ^ (product >>> 15);
}

export function hashText(text: string, start = SEED): number {
  let hash = mix(start, text.length);
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

export const numberingOfTexts = () => new Numbering<string>(hashText, (a, b) => a === b);
