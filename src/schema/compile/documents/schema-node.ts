// A schema document as the compiler reads it: its syntax checked, and its annotations dropped.
import { LimitError, type Place } from '../../../base/errors.js';
import type { Limits } from '../../../base/limits.js';
import { itemsOf } from '../../datatypes/lexical.js';
import type { Derivation } from '../../datatypes/simple-type.js';
import { SchemaError, type SchemaErrorCode, type SchemaPlace } from '../../errors.js';
import type { LineAndColumn, Origin } from '../../events.js';
import { expand, type ExpandedName, type PrefixLookup } from '../../names.js';

export class SchemaDocument {
  root!: SchemaNode;
  targetNamespace: string | null = null;
  /** It has no target namespace of its own, and has taken that of the document that includes it. */
  isChameleon = false;
  /** A `vc:` attribute on its root has left it empty. */
  isExcluded = false;
  readonly imported = new Set<string | null>();

  constructor(
    readonly url: string | null,
    readonly locate: (origin: Origin) => LineAndColumn,
  ) {}
}

export class SchemaNode {
  readonly children: SchemaNode[] = [];
  /** Those in no namespace, with their white space normalised as their types ask. */
  readonly attributes = new Map<string, string>();

  constructor(
    /** The local name, such as `complexType`. */
    readonly kind: string,
    readonly parent: SchemaNode | null,
    readonly document: SchemaDocument,
    readonly lookup: PrefixLookup,
    private readonly origin: Origin,
  ) {}

  get(attribute: string): string | undefined {
    return this.attributes.get(attribute);
  }

  has(attribute: string): boolean {
    return this.attributes.has(attribute);
  }

  isTrue(attribute: string): boolean {
    const value = this.get(attribute);
    return value === 'true' || value === '1';
  }

  child(...kinds: string[]): SchemaNode | undefined {
    return this.children.find(({ kind }) => kinds.includes(kind));
  }

  /** The name of a component, as an attribute of this node gives it. */
  reference(qualifiedName: string): ExpandedName {
    const name = expand(qualifiedName, this.lookup)!;
    const { isChameleon, targetNamespace } = this.document;
    return isChameleon && name.namespace === null ? { ...name, namespace: targetNamespace } : name;
  }

  /** The name that this node declares. */
  get declaredName(): ExpandedName {
    const { kind, document } = this;
    const isLocal = this.parent !== document.root && (kind === 'element' || kind === 'attribute');
    const form = isLocal
      ? (this.get('form') ?? document.root.get(`${kind}FormDefault`))
      : 'qualified';
    const namespace = form === 'qualified' ? document.targetNamespace : null;
    return { namespace, localName: this.get('name')! };
  }

  /** The value of `block` or `final`, or else the document's default. */
  derivations(attribute: 'block' | 'final'): Derivation[] {
    const value = this.get(attribute) ?? this.document.root.get(`${attribute}Default`) ?? '';
    const words = value === '#all' ? 'extension restriction substitution list union' : value;
    return itemsOf(words) as Derivation[];
  }

  get place(): SchemaPlace {
    const { line, column } = this.document.locate(this.origin);
    return { url: this.document.url, line, column };
  }

  /** How a message names it: by its own name, or that of the nearest node around it with one. */
  get label(): string {
    const name = this.get('name') ?? this.get('ref');
    if (name !== undefined) return `${this.kind} "${name}"`;
    let owner = this.parent;
    while (owner !== null && !owner.has('name')) owner = owner.parent;
    return owner === null ? `<${this.kind}>` : `<${this.kind}> of ${owner.label}`;
  }

  fail(code: SchemaErrorCode, reason: string, options?: ErrorOptions): never {
    throw new SchemaError(code, reason, this.place, options);
  }

  exceed(limit: keyof Limits, reason: string): never {
    const { url, line, column } = this.place;
    const place = line === null ? undefined : ({ line, column } as Place);
    throw new LimitError(limit, url === null ? reason : `${reason}, in ${url}`, place);
  }
}
