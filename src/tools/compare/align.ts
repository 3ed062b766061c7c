// Decides which child on one side stands for which on the other, in about linear time.
import { isElementItem, type Item } from './items.js';
import { likelyPairs } from './likeness.js';
import { numberingOfTexts } from './numbering.js';

/** An item with its counterpart, or alone. */
export type Pair = [expected: Item | undefined, actual: Item | undefined];

/** Gives the pairs that differ. */
export type Aligner = (expected: Item[], actual: Item[]) => Pair[];

/** How far ahead to look for an item that has moved. */
const LOOKAHEAD = 16;

export function aligner(meaningCount: number, ignoreOrder: boolean): Aligner {
  // For each meaning, how many more of it remain among the expected than the actual.
  // Each alignment counts its items in and out again, which leaves it all zeros for the next.
  const surplus = new Int32Array(meaningCount);
  const isLeaf = (item: Item) => !isElementItem(item);
  return (expected, actual) =>
    ignoreOrder
      ? alignInOrder(expected.filter(isLeaf), actual.filter(isLeaf), surplus).concat(
          alignInAnyOrder(expected.filter(isElementItem), actual.filter(isElementItem), surplus),
        )
      : alignInOrder(expected, actual, surplus);
}

/** Pairs items without changing the order of either list. */
function alignInOrder(expected: Item[], actual: Item[], surplus: Int32Array): Pair[] {
  const kindSurplus = new Map<string, number>();
  const count = (item: Item | undefined, change: number) => {
    if (item === undefined) return;
    surplus[item.meaning] += change;
    kindSurplus.set(item.key, (kindSurplus.get(item.key) ?? 0) + change);
  };
  for (const item of expected) count(item, 1);
  for (const item of actual) count(item, -1);
  const [laterActual, laterExpected] = counterparts(
    expected.filter((item) => surplus[item.meaning] > 0),
    actual.filter((item) => surplus[item.meaning] < 0),
  );

  function choose(i: number, j: number): Pair {
    const [a, b] = [expected[i], actual[j]];
    if (!a || !b || a.meaning === b.meaning) return [a, b];
    const isGone = surplus[a.meaning] > 0;
    const isNew = surplus[b.meaning] < 0;
    if (isGone && isNew) return a.key === b.key ? chooseInKind(a, b) : chooseByKind(a, b);
    const isMissing = isGone || (!isNew && distance(expected, i, b) <= distance(actual, j, a));
    return isMissing ? [a, undefined] : [undefined, b];
  }

  function chooseByKind(a: Item, b: Item): Pair {
    const isKindGone = kindSurplus.get(a.key)! > 0;
    if (isKindGone === kindSurplus.get(b.key)! < 0) return [a, b];
    return isKindGone ? [a, undefined] : [undefined, b];
  }

  /** One of the two stands alone if only the other has a counterpart a little further on. */
  function chooseInKind(a: Item, b: Item): Pair {
    const reach = LOOKAHEAD + Math.abs(kindSurplus.get(a.key)!);
    const isAhead = (index: number, of: Item) => index > of.index && index <= of.index + 2 * reach;
    const aWaits = isAhead(laterActual[a.index], b);
    if (aWaits === isAhead(laterExpected[b.index], a)) return [a, b];
    return aWaits ? [undefined, b] : [a, undefined];
  }

  const pairs: Pair[] = [];
  for (let i = 0, j = 0; i < expected.length || j < actual.length;) {
    const pair = choose(i, j);
    if (pair[0]?.meaning !== pair[1]?.meaning) pairs.push(pair);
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

const byIndex = (items: Item[]) => new Int32Array((items.at(-1)?.index ?? 0) + 1).fill(-1);

/** For the items of each side, by index, the index of a likely counterpart or else -1. */
function counterparts(gone: Item[], added: Item[]): [Int32Array, Int32Array] {
  const [ofGone, ofAdded] = [byIndex(gone), byIndex(added)];
  const hasChoice = gone.length * added.length > 1;
  for (const [a, b] of hasChoice ? likelyPairs(gone, added) : []) {
    ofGone[a.index] = b.index;
    ofAdded[b.index] = a.index;
  }
  return [ofGone, ofAdded];
}

const LABELS = [(item: Item) => `${item.key} ${item.attributes}`, (item: Item) => item.key];

/** Leaves out equal items, then pairs those most alike, and last those of the same name. */
function alignInAnyOrder(expected: Item[], actual: Item[], surplus: Int32Array): Pair[] {
  for (const item of expected) surplus[item.meaning]++;
  for (const item of actual) surplus[item.meaning]--;
  // Of several equal items, the last are those too many.
  const takeSurplus = (items: Item[], sign: number) =>
    items
      .toReversed()
      .filter(
        ({ meaning }) => surplus[meaning] * sign > 0 && (surplus[meaning] -= sign) * sign >= 0,
      )
      .reverse();
  const [gone, added] = [takeSurplus(expected, 1), takeSurplus(actual, -1)];

  const [ofGone, ofAdded] = counterparts(gone, added);
  for (const labelOf of LABELS) {
    const labels = numberingOfTexts();
    const waiting: Item[][] = [];
    for (const b of added.toReversed()) {
      if (ofAdded[b.index] < 0) (waiting[labels.numberOf(labelOf(b))] ??= []).push(b);
    }
    for (const a of gone) {
      const b = ofGone[a.index] < 0 && waiting[labels.numberOf(labelOf(a))]?.pop();
      if (b) [ofGone[a.index], ofAdded[b.index]] = [b.index, a.index];
    }
  }
  const addedAt: Item[] = Array.from({ length: ofAdded.length });
  for (const b of added) addedAt[b.index] = b;
  return gone
    .map((a): Pair => [a, ofGone[a.index] < 0 ? undefined : addedAt[ofGone[a.index]]])
    .concat(added.filter((b) => ofAdded[b.index] < 0).map((b): Pair => [undefined, b]));
}
