// Decides which child on one side stands for which on the other, in time linear in their number.
import { attributeSignature, type Item } from './outline.js';

/** An item with its counterpart, or alone. */
export type Pair = [expected: Item | undefined, actual: Item | undefined];

/** How far ahead to look for an item that has moved. */
const LOOKAHEAD = 16;

/** Pairs items without changing the order of either list. */
export function alignInOrder(expected: Item[], actual: Item[]): Pair[] {
  // For each meaning and key, how many more of it remain among the expected than the actual.
  const surplus = new Map<number | string, number>();
  const count = (item: Item | undefined, change: number) => {
    for (const label of item ? [item.meaning, item.key] : []) {
      surplus.set(label, (surplus.get(label) ?? 0) + change);
    }
  };
  for (const item of expected) count(item, 1);
  for (const item of actual) count(item, -1);

  function choose(i: number, j: number): Pair {
    const [a, b] = [expected[i], actual[j]];
    if (!a || !b || a.meaning === b.meaning) return [a, b];
    const isGone = surplus.get(a.meaning)! > 0;
    const isNew = surplus.get(b.meaning)! < 0;
    if (isGone && isNew) {
      const isKindGone = surplus.get(a.key)! > 0;
      if (a.key === b.key || isKindGone === surplus.get(b.key)! < 0) return [a, b];
      return isKindGone ? [a, undefined] : [undefined, b];
    }
    const isMissing = isGone || (!isNew && distance(expected, i, b) <= distance(actual, j, a));
    return isMissing ? [a, undefined] : [undefined, b];
  }

  const pairs: Pair[] = [];
  for (let i = 0, j = 0; i < expected.length || j < actual.length;) {
    const pair = choose(i, j);
    pairs.push(pair);
    count(pair[0], -1);
    count(pair[1], 1);
    if (pair[0]) i++;
    if (pair[1]) j++;
  }
  return pairs;
}

function distance(items: Item[], from: number, { meaning }: Item): number {
  const index = items.slice(from, from + LOOKAHEAD).findIndex((item) => item.meaning === meaning);
  return index < 0 ? LOOKAHEAD : index;
}

const LIKENESSES: ((item: Item) => number | string)[] = [
  (item) => item.meaning,
  (item) => `${item.key} ${attributeSignature(item)}`,
  (item) => item.key,
];

/** Pairs equal items, then those with the same name and attributes, then the same name. */
export function alignInAnyOrder(expected: Item[], actual: Item[]): Pair[] {
  const pairs = expected.map((item): Pair => [item, undefined]);
  const unpaired = new Set(actual);
  for (const likeness of LIKENESSES) {
    const waiting = new Map<number | string, Item[]>();
    for (const item of [...unpaired].reverse()) {
      const label = likeness(item);
      if (!waiting.get(label)?.push(item)) waiting.set(label, [item]);
    }
    for (const pair of pairs) {
      pair[1] ??= waiting.get(likeness(pair[0]!))?.pop();
      if (pair[1]) unpaired.delete(pair[1]);
    }
  }
  return pairs.concat(Array.from(unpaired, (item): Pair => [undefined, item]));
}
