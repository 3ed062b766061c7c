import { listOf, namespaceLabel } from './wording.js';

export type Processing = 'skip' | 'lax' | 'strict';

/** `xs:any` or `xs:anyAttribute`: a set of namespaces, in which null stands for none. */
export class Wildcard {
  readonly kind = 'wildcard';
  private readonly listed: ReadonlySet<string | null>;

  constructor(
    /** Whether it allows all namespaces but those listed. */
    readonly isNegated: boolean,
    readonly namespaces: readonly (string | null)[],
    readonly processing: Processing,
  ) {
    this.listed = new Set(namespaces);
  }

  allows(namespace: string | null): boolean {
    return this.listed.has(namespace) !== this.isNegated;
  }

  /** XML Schema 1.0 can exclude only no namespace, or that and one other. */
  get isExpressible(): boolean {
    const { isNegated, namespaces } = this;
    return !isNegated || namespaces.length === 0 || (namespaces.length < 3 && !this.allows(null));
  }

  isSubsetOf(other: Wildcard): boolean {
    return isEmpty(this.combine(other, (a, b) => a && !b));
  }

  overlaps(other: Wildcard): boolean {
    return !isEmpty(this.intersection(other));
  }

  union(other: Wildcard): Wildcard {
    return this.combine(other, (a, b) => a || b);
  }

  intersection(other: Wildcard): Wildcard {
    return this.combine(other, (a, b) => a && b);
  }

  isLaxerThan(other: Wildcard): boolean {
    const ranks = ['skip', 'lax', 'strict'];
    return ranks.indexOf(this.processing) < ranks.indexOf(other.processing);
  }

  /** Follows "an element" or "an attribute". */
  get label(): string {
    const { isNegated, namespaces } = this;
    if (isEmpty(this)) return 'that its wildcard allows, which is none';
    if (!isNegated) return `in ${listOf(namespaces, 'or', namespaceLabel)}`;
    if (namespaces.length === 0) return 'of any name';
    return namespaces.length === 1 ? 'in some namespace' : 'from another namespace';
  }

  /** The result keeps this one's processing. */
  private combine(other: Wildcard, operator: (a: boolean, b: boolean) => boolean): Wildcard {
    const isNegated = operator(this.isNegated, other.isNegated);
    const namespaces = [...new Set([...this.namespaces, ...other.namespaces])].filter(
      (namespace) => operator(this.allows(namespace), other.allows(namespace)) !== isNegated,
    );
    return new Wildcard(isNegated, namespaces, this.processing);
  }
}

const isEmpty = ({ isNegated, namespaces }: Wildcard) => !isNegated && namespaces.length === 0;
