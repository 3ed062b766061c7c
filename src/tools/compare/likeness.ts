// Finds which changed element is a version of which, by what they still have in common.
import { attributesOf, isElementItem, type Item } from './items.js';
import { numberingOfTexts } from './numbering.js';

/** An attribute or child of such a name tells its element from the siblings. */
const IDENTIFIES = /(?:^|[-_:}])(?:id|key|name|guid|uuid|sku|isbn|include)$/i;
const ENDS_IN_ID = /[a-z]I[dD]$/;

/** What more siblings than this share tells nothing. */
const MOST_HOLDERS = 4;

/** Each attribute and child, with how much it says. The earlier ones settle a tie. */
function traitsOf(item: Item): [label: string, weight: number][] {
  const weigh = (key: string, usual: number, index: number) =>
    (IDENTIFIES.test(key) || ENDS_IN_ID.test(key) ? 16 : usual) + 0.1 / (1 + index);
  const own = attributesOf(item.node).map(({ key, meaning }, index): [string, number] => [
    `${item.key} ${key}=${meaning}`,
    weigh(key, 2, index),
  ]);
  const inner = item.children
    .filter((child) => isElementItem(child) || /\S/.test(child.data))
    .map(({ key, meaning }, index): [string, number] => [
      `${item.key} ${meaning}`,
      weigh(key, 1, index),
    ]);
  return own.concat(inner);
}

/** Pairs of elements that share more with each other than with any that is left, best first. */
export function likelyPairs(expected: Item[], actual: Item[]): [Item, Item][] {
  const labels = numberingOfTexts();
  const holders: Item[][] = [];
  for (const item of actual.filter(isElementItem)) {
    for (const [label] of traitsOf(item)) {
      const list = holders[labels.numberOf(label)];
      if (list === undefined) holders.push([item]);
      else if (list.length <= MOST_HOLDERS && list.at(-1) !== item) list.push(item);
    }
  }

  const offers: { a: Item; b: Item; score: number }[] = [];
  for (const a of expected.filter(isElementItem)) {
    const shares = traitsOf(a).flatMap(([label, weight]) => {
      const list = holders[labels.numberOf(label)] ?? [];
      return list.length > MOST_HOLDERS
        ? []
        : list.map((b) => ({ a, b, score: weight / list.length }));
    });
    for (const share of shares.sort((one, other) => one.b.index - other.b.index)) {
      const last = offers.at(-1);
      if (last?.a === a && last.b === share.b) last.score += share.score;
      else offers.push(share);
    }
  }

  const [isExpectedTaken, isActualTaken] = [expected, actual].map(
    (items) => new Uint8Array((items.at(-1)?.index ?? 0) + 1),
  );
  const pairs: [Item, Item][] = [];
  for (const { a, b } of offers.sort((one, other) => other.score - one.score)) {
    if (isExpectedTaken[a.index] || isActualTaken[b.index]) continue;
    isExpectedTaken[a.index] = isActualTaken[b.index] = 1;
    pairs.push([a, b]);
  }
  return pairs;
}
