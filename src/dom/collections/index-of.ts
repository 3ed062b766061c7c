import type { Items } from './collection.js';

const SHORT = 32;

const lastAnswers = new WeakMap<object, number>();

/**
 * The index of an item, or -1. The search spreads from the last answer given for `owner`, so asking
 * of each item in turn is linear, whatever is edited in between.
 */
export function indexOfItem<T>(items: Items<T>, item: T, owner: object = items): number {
  const { length } = items;
  const start = Math.min(lastAnswers.get(owner) ?? 0, length);
  for (let distance = 0; distance <= length; distance++) {
    const index = items.at(start + distance) === item ? start + distance : start - distance;
    if (index < 0 || items.at(index) !== item) continue;
    // Short lists need no note, and a table may have millions of them.
    if (length > SHORT) lastAnswers.set(owner, index);
    return index;
  }
  return -1;
}
