// To take one attribute out of a flat list, it must be found and the rest moved up, which is quadratic
// for a loop over thousands. So such a loop leaves them where they are, and notes which remain.
// `_attributes` is meanwhile a getter that closes the gaps, so that no reader of it can see one.
import { lastAtMost } from '../../base/lines.js';
import type { AttributeList, Name } from '../../base/name.js';
import type { Element } from '../nodes/element.js';

/** Starting costs about as much as this many plain removals, and so waits for them. */
const PATIENCE = 64;
/** The length of a list below which plain removals are as quick. */
const SHORTEST = 1024;

/** No name holds a space, so these stay apart from qualified names. */
export const keyOf = (namespace: string | null, localName: string): string =>
  `${localName} ${namespace ?? ''}`;

/** An index is where a name would be with the gaps closed. A slot is where it is in `list`. */
export class Thinning {
  /** The slots of the attributes that remain. */
  remaining: Int32Array;
  readonly slots = new Map<string, number>();

  constructor(readonly list: AttributeList) {
    this.remaining = new Int32Array(list.length / 2).map((_, i) => 2 * i);
    for (const slot of this.remaining) {
      const { namespace, localName, qualifiedName } = list[slot] as Name;
      this.slots.set(qualifiedName, slot).set(keyOf(namespace, localName), slot);
    }
  }

  /** The index of the attribute with this qualified name or key, or -1. */
  indexOf(key: string): number {
    const { remaining } = this;
    const slot = this.slots.get(key) ?? -1;
    const place = lastAtMost(remaining, slot);
    return remaining[place] === slot ? 2 * place : -1;
  }

  /** Moves up the shorter side. */
  remove(index: number): void {
    const { remaining } = this;
    const place = index / 2;
    this.remaining =
      index < remaining.length
        ? remaining.copyWithin(1, 0, place).subarray(1)
        : remaining.copyWithin(place, place + 1).subarray(0, -1);
  }
}

/** Follows a plain removal, and starts thinning once in so many. */
export function mayThin(element: Element, list: AttributeList): void {
  if (list.length < SHORTEST || list.length % (2 * PATIENCE) !== 0) return;
  const thinning = new Thinning(list);
  // Two attributes may have one qualified name, if their namespaces differ.
  if (thinning.slots.size < list.length) return;

  const extras = (element._extras ??= {});
  const end = (value: AttributeList | null) => {
    const nodes = extras.attributeNodes ?? [];
    thinning.remaining.forEach((slot, i) => {
      list[2 * i] = list[slot];
      list[2 * i + 1] = list[slot + 1];
      nodes[i] = nodes[slot / 2];
    });
    list.length = 2 * (nodes.length = thinning.remaining.length);
    extras.thinning = undefined;
    Object.defineProperty(element, '_attributes', { value, writable: true });
    return value;
  };
  extras.thinning = thinning;
  Object.defineProperty(element, '_attributes', { get: () => end(list), set: end });
}
