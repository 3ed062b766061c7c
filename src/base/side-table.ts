/** V8 has about two million identity hashes, and a WeakMap with more keys all but stops. */
const MOST_WEAK_ENTRIES = 500_000;

/** Lets a subclass put its private field on any object. */
const Identity = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

/** A WeakMap for any number of keys. Past the first many, a key holds its value in a private field. */
export function sideTable<K extends object, V>() {
  const map = new WeakMap<K, V>();
  let additions = 0;
  return class Holder extends Identity {
    #value?: V;

    static get(key: K): V | undefined {
      return #value in key ? (key as Holder).#value : map.get(key);
    }

    static set(key: K, value: V): V {
      if (#value in key) (key as Holder).#value = value;
      else if (map.has(key) || ++additions < MOST_WEAK_ENTRIES) map.set(key, value);
      else new Holder(key).#value = value;
      return value;
    }
  } as { get(key: K): V | undefined; set(key: K, value: V): V };
}
