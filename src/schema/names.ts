export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** A name with its prefix resolved. The parser's `Name` is one. */
export interface ExpandedName {
  readonly namespace: string | null;
  readonly localName: string;
}

/** Gives a prefix's namespace: null for none, undefined if it is not declared. '' is the default. */
export type PrefixLookup = (prefix: string) => string | null | undefined;

export const sameName = (a: ExpandedName, b: ExpandedName): boolean =>
  a.localName === b.localName && a.namespace === b.namespace;

/** Resolves a well-formed qualified name. Null if its prefix is not declared. */
export function expand(qualifiedName: string, lookup: PrefixLookup): ExpandedName | null {
  const colon = qualifiedName.indexOf(':');
  const namespace = lookup(colon < 0 ? '' : qualifiedName.slice(0, colon));
  if (namespace === undefined && colon >= 0) return null;
  return { namespace: namespace ?? null, localName: qualifiedName.slice(colon + 1) };
}

/** A map keyed by namespace and local name. */
export class NameMap<T> {
  private readonly byNamespace = new Map<string | null, Map<string, T>>();

  get({ namespace, localName }: ExpandedName): T | undefined {
    return this.byNamespace.get(namespace)?.get(localName);
  }

  set({ namespace, localName }: ExpandedName, value: T): void {
    let entries = this.byNamespace.get(namespace);
    if (entries === undefined) this.byNamespace.set(namespace, (entries = new Map()));
    entries.set(localName, value);
  }

  namespaces(): (string | null)[] {
    return [...this.byNamespace.keys()];
  }

  /** The values whose names are in one namespace, by local name. */
  within(namespace: string | null): ReadonlyMap<string, T> {
    return this.byNamespace.get(namespace) ?? new Map();
  }

  values(): T[] {
    const all: T[] = [];
    for (const entries of this.byNamespace.values())
      for (const value of entries.values()) all.push(value);
    return all;
  }
}
