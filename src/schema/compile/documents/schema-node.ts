// A schema document as the compiler reads it: its syntax checked, and its annotations dropped.
import { LimitError, type Place } from '../../../base/errors.js';
import type { Limits } from '../../../base/limits.js';
import { itemsOf } from '../../datatypes/lexical.js';
import type { Derivation } from '../../datatypes/simple-type.js';
import {
  LENIENT_ADVICE,
  SchemaError,
  type SchemaErrorCode,
  type SchemaPlace,
} from '../../errors.js';
import { expand, type ExpandedName, type PrefixLookup } from '../../names.js';

export class SchemaDocument {
  root!: SchemaNode;
  targetNamespace: string | null = null;
  /** It has no target namespace of its own, and has taken that of the document that includes it. */
  isChameleon = false;
  /** The local name of a `vc:` attribute on its root that has left it empty. */
  exclusion: string | null = null;
  isBuiltIn = false;
  readonly imported = new Set<string | null>();

  constructor(readonly url: string | null) {}
}

const NONE: readonly never[] = [];

export class SchemaNode {
  children: readonly SchemaNode[] = NONE;
  /** Names and values in turn. White space has been normalised as their types ask. */
  attributes: readonly string[] = NONE;

  constructor(
    /** The local name, such as `complexType`. */
    readonly kind: string,
    readonly parent: SchemaNode | null,
    readonly document: SchemaDocument,
    readonly lookup: PrefixLookup,
    private readonly line: number | null,
    private readonly column: number | null,
  ) {}

  get(attribute: string): string | undefined {
    const { attributes } = this;
    for (let i = 0; i < attributes.length; i += 2) {
      if (attributes[i] === attribute) return attributes[i + 1];
    }
    return undefined;
  }

  has(attribute: string): boolean {
    return this.get(attribute) !== undefined;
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
  derivations(attribute: 'block' | 'final'): readonly Derivation[] {
    const value = this.get(attribute) ?? this.document.root.get(`${attribute}Default`) ?? '';
    if (value === '') return NONE;
    const words = value === '#all' ? 'extension restriction substitution list union' : value;
    return itemsOf(words) as Derivation[];
  }

  get place(): SchemaPlace {
    return { url: this.document.url, line: this.line, column: this.column };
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

  /** A fault that shipped schemas have, and whose meaning is plain. */
  tolerate(code: SchemaErrorCode, reason: string, isLenient: boolean): void {
    if (!isLenient) this.fail(code, `${reason}. ${LENIENT_ADVICE}`);
  }

  exceed(limit: keyof Limits, reason: string): never {
    const { url, line, column } = this.place;
    const place = line === null ? undefined : ({ line, column } as Place);
    throw new LimitError(limit, url === null ? reason : `${reason}, in ${url}`, place);
  }
}
