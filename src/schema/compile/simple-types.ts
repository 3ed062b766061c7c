import { itemsOf } from '../datatypes/lexical.js';
import { ANY_SIMPLE_TYPE, listType, unionType } from '../datatypes/simple-type.js';
import type { Derivation, SimpleType } from '../datatypes/simple-type.js';
import type { Type } from '../components.js';
import { typeLabel, type Context } from './context.js';
import type { SchemaNode } from './documents/schema-node.js';
import { restrict } from './facets.js';

export function buildSimpleType(context: Context, node: SchemaNode): SimpleType {
  const [body] = node.children;
  const build =
    body.kind === 'union' ? buildUnion : body.kind === 'list' ? buildList : buildRestriction;
  const type = build(context, body);
  context.checkDepth(node, type.depth);
  context.spend(node, type.size);
  if (!node.has('name')) return type;
  type.name = node.declaredName;
  // A finalDefault would make an anonymous type useless in the one place where it can stand.
  type.final = node.derivations('final');
  return type;
}

export function checkNotFinal(node: SchemaNode, base: Type, derivation: Derivation): void {
  if (!base.final.includes(derivation)) return;
  const reason = `The ${node.label} is not allowed: ${typeLabel(base)} is final for ${derivation}`;
  node.fail('invalid-derivation', reason);
}

function sourceOf(context: Context, node: SchemaNode, attribute: string): SimpleType {
  const type = context.typeIn(node, attribute) as SimpleType | undefined;
  if (type === undefined) {
    node.fail('invalid-declaration', `The ${node.label} needs "${attribute}" or a <simpleType>`);
  }
  checkNotFinal(node, type, node.kind as Derivation);
  return type;
}

function buildRestriction(context: Context, node: SchemaNode): SimpleType {
  const base = sourceOf(context, node, 'base');
  if (base === ANY_SIMPLE_TYPE) {
    node.fail('invalid-derivation', 'anySimpleType cannot be restricted: start from string');
  }
  return restrict(context, base, node);
}

const isAtomic = ({ primitive, memberTypes }: SimpleType): boolean =>
  memberTypes?.every(isAtomic) ?? primitive !== null;

function buildList(context: Context, node: SchemaNode): SimpleType {
  const item = sourceOf(context, node, 'itemType');
  if (!isAtomic(item)) {
    const reason = `The items of a list must be single values, and those of ${typeLabel(item)} may not be`;
    node.fail('invalid-derivation', reason);
  }
  return listType(item);
}

function buildUnion(context: Context, node: SchemaNode): SimpleType {
  const members = [
    ...itemsOf(node.get('memberTypes') ?? '').map((name) => context.simpleType(node, name)),
    ...node.children.map((child) => context.build(child, 'type') as SimpleType),
  ];
  if (members.length === 0) {
    node.fail('invalid-declaration', `The ${node.label} needs "memberTypes" or a <simpleType>`);
  }
  for (const member of members) checkNotFinal(node, member, 'union');
  return unionType(members);
}
