// What the parts of the compiler share. They call each other through it, and so import no circle.
import type { Limits } from '../../base/limits.js';
import { ANY_TYPE, type AttributeDeclaration, type ElementDeclaration } from '../components.js';
import type { IdentityConstraint, ModelGroup, Type } from '../components.js';
import { builtIn } from '../datatypes/built-in.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import { NameMap } from '../names.js';
import { quote } from '../wording.js';
import type { AttributeSet } from './attributes.js';
import { isBuiltInType, spaceOf, type Definitions } from './definitions.js';
import type { SchemaNode } from './documents/schema-node.js';

export interface Built {
  type: Type;
  element: ElementDeclaration;
  attribute: AttributeDeclaration;
  group: ModelGroup;
  attributeGroup: AttributeSet;
  notation: null;
}

export type Builders = { [S in keyof Built]: (context: Context, node: SchemaNode) => Built[S] };

const UNDER_WAY = Symbol('under way');

export class Context {
  readonly constraints = new NameMap<[IdentityConstraint, SchemaNode]>();
  /** Work that is put off, so that elements and types may refer to each other without recursion. */
  readonly deferred: (() => void)[] = [];
  /** To be run once every component is whole. */
  readonly checks: (() => void)[] = [];
  private readonly built = new Map<SchemaNode, unknown>();
  private depth = 0;

  constructor(
    readonly definitions: Definitions,
    private readonly builders: Builders,
    readonly limits: Required<Limits>,
    readonly isLenient: boolean,
    private size: number,
  ) {}

  /** The component that a node defines, made when first asked for. */
  build<S extends keyof Built>(node: SchemaNode, space = spaceOf(node) as S): Built[S] {
    let component = this.built.get(node);
    if (component === UNDER_WAY) {
      node.fail('circular-definition', `The ${node.label} is defined in terms of itself`);
    }
    if (component === undefined) {
      this.built.set(node, UNDER_WAY);
      component = this.nested(node, () => this.builders[space](this, node));
      this.built.set(node, component);
    }
    return component as Built[S];
  }

  /** The component that an attribute of `node` names. */
  resolve<S extends keyof Built>(space: S, node: SchemaNode, qualifiedName: string): Built[S] {
    const name = node.reference(qualifiedName);
    if (space === 'type' && isBuiltInType(name)) {
      return (builtIn(name.localName) ?? ANY_TYPE) as Built[S];
    }
    return this.build(this.definitions.find(space, node, qualifiedName), space);
  }

  simpleType(node: SchemaNode, qualifiedName: string): SimpleType {
    const type = this.resolve('type', node, qualifiedName);
    if (type.kind === 'simple') return type;
    const reason = `The ${node.label} needs a simple type, but ${quote(qualifiedName)} is complex`;
    return node.fail('invalid-declaration', reason);
  }

  /** The type that an attribute names or a child defines, if either does. */
  typeIn(node: SchemaNode, attribute: string): Type | undefined {
    const name = node.get(attribute);
    const inline = node.child('simpleType', 'complexType');
    if (name === undefined) return inline && this.build(inline, 'type');
    if (inline !== undefined) {
      const reason = `The ${node.label} has both "${attribute}" and a <${inline.kind}> of its own`;
      node.fail('invalid-declaration', reason);
    }
    return node.kind === 'element' ? this.resolve('type', node, name) : this.simpleType(node, name);
  }

  nested<T>(node: SchemaNode, make: () => T): T {
    this.checkDepth(node, ++this.depth);
    const result = make();
    this.depth--;
    return result;
  }

  checkDepth(node: SchemaNode, depth: number): void {
    const { schemaDepth } = this.limits;
    if (depth <= schemaDepth) return;
    node.exceed('schemaDepth', `Definitions build on each other more than ${schemaDepth} deep`);
  }

  /** Counts towards the size of the schema. */
  spend(node: SchemaNode, size: number): void {
    const { schemaSize } = this.limits;
    if ((this.size += size) <= schemaSize) return;
    node.exceed('schemaSize', `Written out, the schema has more than ${schemaSize} parts`);
  }
}

/** How a message names a type. */
export const typeLabel = ({ name }: Type): string =>
  name === null ? 'an anonymous type' : `the type "${name.localName}"`;
