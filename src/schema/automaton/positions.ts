// A regular expression with counts, as a tree that can be walked in both directions. Counts are
// never written out, so their size costs nothing.

/** A leaf, or a sequence or choice of expressions, that occurs from `min` to `max` times. */
export interface Expression<T> {
  readonly min: number;
  readonly max: number;
  readonly term: T | Group<T>;
}

export interface Group<T> {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Expression<T>[];
}

/** Makes one count of a count that stands directly inside another, if no total falls in a gap. */
function flattened<T extends object>(expression: Expression<T>): Expression<T> {
  let { min, max, term } = expression;
  while ('particles' in term && term.particles.length === 1) {
    const inner: Expression<T> = term.particles[0];
    const fewestRoundsReach = min === 0 ? 0 : min * inner.max;
    if (min !== max && (min + 1) * inner.min > fewestRoundsReach + 1) break;
    min = inner.min === 0 || min === 0 ? 0 : min * inner.min;
    max *= inner.max;
    term = inner.term;
  }
  return { min, max, term };
}

export class Position<T extends object> {
  readonly leaf: T | null;
  readonly isSequence: boolean;
  readonly children: Position<T>[] = [];
  readonly depth: number;
  /** 0 if the body can be empty, since empty rounds then make up any minimum. */
  readonly min: number;
  readonly max: number;
  /** Whether its rounds must be counted: it is none of once, `?`, `*` and `+`. */
  readonly isCounted: boolean;
  /** Whether it, or something around it, may occur more than once. */
  readonly repeats: boolean;
  /** Whether all that comes after it in its parent may be left out. */
  mayEndParent = true;
  /** The visits of the step in progress, which keep that step linear. */
  entered: object | null = null;
  left: object | null = null;
  passed: object | null = null;

  /** Adds itself and its descendants' leaves to `leaves`. Callers bound the depth. */
  constructor(
    expression: Expression<T>,
    readonly parent: Position<T> | null,
    readonly index: number,
    leaves: Position<T>[],
    /** Its place among the leaves, or that of its first leaf. */
    readonly order = leaves.length,
  ) {
    const { min, max, term } = flattened(expression);
    const group = 'particles' in term ? term : null;
    this.leaf = group === null ? (term as T) : null;
    this.isSequence = group?.kind === 'sequence';
    this.depth = parent === null ? 0 : parent.depth + 1;
    this.repeats = max > 1 || (parent?.repeats ?? false);
    const { children } = this;
    let mayBeEmpty = false;
    if (group === null) {
      leaves.push(this);
    } else {
      for (const particle of group.particles) {
        children.push(new Position(particle, this, children.length, leaves));
      }
      const isOptional = (child: Position<T>) => child.min === 0;
      mayBeEmpty = group.kind === 'choice' ? children.some(isOptional) : children.every(isOptional);
      for (let i = children.length - 2; this.isSequence && i >= 0; i--) {
        children[i].mayEndParent = children[i + 1].mayEndParent && children[i + 1].min === 0;
      }
    }
    this.min = mayBeEmpty ? 0 : min;
    this.max = max;
    this.isCounted = max > 1 && (this.min > 1 || max !== Infinity);
  }
}
