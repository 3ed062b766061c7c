import { XML_NAMESPACE } from '../../base/namespaces.js';

interface Binding {
  prefix: string;
  namespace: string;
  depth: number;
  /** What the two maps held before, to be put back at the end tag. */
  outerOfPrefix: Binding | undefined;
  outerOfNamespace: Binding | undefined;
}

/**
 * The namespace declarations in force in the output. The empty prefix stands for the default
 * namespace, and the empty namespace for none. Every operation takes constant time.
 */
export class PrefixScope {
  private readonly byPrefix = new Map<string, Binding | undefined>();
  private readonly byNamespace = new Map<string, Binding | undefined>();
  private readonly bindings: Binding[] = [];
  private depth = 0;
  private generated = 0;

  constructor() {
    this.bind('', '');
    this.bind('xml', XML_NAMESPACE);
  }

  enter(): void {
    this.depth++;
  }

  leave(): void {
    while (this.bindings.at(-1)!.depth === this.depth) {
      const { prefix, namespace, outerOfPrefix, outerOfNamespace } = this.bindings.pop()!;
      this.byPrefix.set(prefix, outerOfPrefix);
      this.byNamespace.set(namespace, outerOfNamespace);
    }
    this.depth--;
  }

  bind(prefix: string, namespace: string): void {
    const binding = {
      prefix,
      namespace,
      depth: this.depth,
      outerOfPrefix: this.byPrefix.get(prefix),
      outerOfNamespace: this.byNamespace.get(namespace),
    };
    this.bindings.push(binding);
    this.byPrefix.set(prefix, binding);
    if (prefix !== '') this.byNamespace.set(namespace, binding);
  }

  namespaceOf(prefix: string): string | undefined {
    return this.byPrefix.get(prefix)?.namespace;
  }

  /** Whether the innermost element binds the prefix. */
  bindsHere(prefix: string): boolean {
    return this.byPrefix.get(prefix)?.depth === this.depth;
  }

  /** A prefix, never the empty one, that means `namespace`: `preferred` or else the latest. */
  prefixOf(namespace: string, preferred: string | null): string | undefined {
    if (preferred !== null && this.namespaceOf(preferred) === namespace) return preferred;
    const latest = this.byNamespace.get(namespace)?.prefix;
    return latest !== undefined && this.namespaceOf(latest) === namespace ? latest : undefined;
  }

  unusedPrefix(): string {
    let prefix: string;
    do prefix = `ns${++this.generated}`;
    while (this.namespaceOf(prefix) !== undefined);
    return prefix;
  }
}
