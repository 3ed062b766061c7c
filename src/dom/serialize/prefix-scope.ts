import { XML_NAMESPACE } from '../../base/namespaces.js';

/**
 * A member of a ring that lists the prefixes in force for one namespace. One that is taken out
 * remembers its neighbours, and so can go back once all later changes are undone.
 */
class Binding {
  newer: Binding = this;
  older: Binding = this;

  constructor(
    readonly prefix: string,
    readonly namespace: string,
    readonly depth: number,
    /** The binding of the same prefix further out. */
    readonly hidden?: Binding,
  ) {}

  putIn(): void {
    this.newer.older = this.older.newer = this;
  }

  takeOut(): void {
    this.newer.older = this.older;
    this.older.newer = this.newer;
  }
}

/**
 * The namespace declarations in force in the output. The empty prefix stands for the default
 * namespace, and the empty namespace for none. Every operation takes constant time.
 */
export class PrefixScope {
  private readonly byPrefix = new Map<string, Binding | undefined>();
  /** For each namespace, the blank binding at which its ring starts. */
  private readonly rings = new Map<string, Binding>();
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
      const binding = this.bindings.pop()!;
      binding.takeOut();
      binding.hidden?.putIn();
      this.byPrefix.set(binding.prefix, binding.hidden);
    }
    this.depth--;
  }

  bind(prefix: string, namespace: string): void {
    const binding = new Binding(prefix, namespace, this.depth, this.byPrefix.get(prefix));
    this.bindings.push(binding);
    this.byPrefix.set(prefix, binding);
    if (prefix === '') return;
    binding.hidden?.takeOut();
    const ring = this.rings.get(namespace) ?? new Binding('', namespace, 0);
    this.rings.set(namespace, ring);
    binding.newer = ring;
    binding.older = ring.older;
    binding.putIn();
  }

  namespaceOf(prefix: string): string | undefined {
    return this.byPrefix.get(prefix)?.namespace;
  }

  /** Whether any element binds the prefix. */
  binds(prefix: string): boolean {
    return Boolean(this.byPrefix.get(prefix)?.depth);
  }

  /** Whether the innermost element binds the prefix. */
  bindsHere(prefix: string): boolean {
    return this.byPrefix.get(prefix)?.depth === this.depth;
  }

  /** A prefix, never the empty one, that means `namespace`: `preferred` or else the latest. */
  prefixOf(namespace: string, preferred: string | null): string | undefined {
    if (preferred !== null && this.namespaceOf(preferred) === namespace) return preferred;
    return this.rings.get(namespace)?.older.prefix || undefined;
  }

  unusedPrefix(): string {
    let prefix: string;
    do prefix = `ns${++this.generated}`;
    while (this.namespaceOf(prefix) !== undefined);
    return prefix;
  }
}
