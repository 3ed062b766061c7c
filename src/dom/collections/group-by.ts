/** The items in order, under each of their keys. A key must come once for an item. */
export function groupBy<T, Key>(items: Iterable<T>, keysOf: (item: T) => Key[]): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
    }
  }
  return groups;
}
