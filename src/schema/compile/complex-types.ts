import { ANY_TYPE, ComplexType, derivesFrom, simpleTypeOf, takesBareText } from '../components.js';
import type { Particle, Type } from '../components.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import { attributesIn, expressible, unite } from './attributes.js';
import { checkContentModel } from './constraints/ambiguity.js';
import { byName, checkAttributeRestriction } from './constraints/attribute-restriction.js';
import { checkParticleRestriction } from './constraints/particle-restriction.js';
import { typeLabel, type Context } from './context.js';
import type { SchemaNode } from './documents/schema-node.js';
import { restrict } from './facets.js';
import { buildParticle, groupOf, once } from './particles.js';
import { checkNotFinal } from './simple-types.js';

export function buildComplexType(context: Context, node: SchemaNode): ComplexType {
  const type = new ComplexType();
  if (node.has('name')) type.name = node.declaredName;
  type.isAbstract = node.isTrue('abstract');
  type.block = node.derivations('block');
  type.final = node.derivations('final');

  const content = node.child('simpleContent', 'complexContent');
  // With neither, the type itself stands for a restriction of anyType.
  const body = content?.children[0] ?? node;
  const base = (type.base = content ? context.resolve('type', body, body.get('base')!) : ANY_TYPE);
  if (body.kind === 'extension') type.derivation = 'extension';
  checkNotFinal(body, base, type.derivation);

  if (content?.kind === 'simpleContent') {
    type.simpleType = simpleContent(context, body, base);
  } else {
    if (base.kind === 'simple') refuse(body, base, 'that is simple, so use <simpleContent>');
    type.isMixed = (content?.has('mixed') ? content : node).isTrue('mixed');
    type.particle = ownParticle(context, body, type.isMixed);
    if (type.derivation === 'extension') extendContent(body, type, base);
    else if (base !== ANY_TYPE) restrictContent(context, body, type, base);
  }
  deriveAttributes(context, body, type, base);

  const { particle } = type;
  if (particle !== null && 'particles' in particle.term) {
    context.checkDepth(node, particle.term.depth);
    context.spend(node, particle.term.size);
    context.checks.push(() => checkContentModel(context, node, particle));
  }
  return type;
}

function refuse(body: SchemaNode, base: Type, cause: string): never {
  const reason = `The ${body.label} cannot have ${typeLabel(base)} as its base: ${cause}`;
  return body.fail('invalid-derivation', reason);
}

function simpleContent(context: Context, body: SchemaNode, base: Type): SimpleType {
  const inherited = simpleTypeOf(base);
  const notText = 'that does not hold text alone, so use <complexContent>';
  if (body.kind === 'extension') return inherited ?? refuse(body, base, notText);
  if (base.kind === 'simple') refuse(body, base, 'a complex type can only extend a simple one');

  const inline = body.child('simpleType');
  const own = inline && (context.build(inline, 'type') as SimpleType);
  if (inherited === null) {
    if (!takesBareText(base)) refuse(body, base, notText);
    if (own === undefined) refuse(body, base, 'that is mixed, so a <simpleType> is needed');
  } else if (own !== undefined && !derivesFrom(own, inherited)) {
    refuse(body, base, 'its <simpleType> is not derived from the type of that text');
  }
  return restrict(context, own ?? inherited!, body);
}

/** The standard's effective content. */
function ownParticle(context: Context, body: SchemaNode, isMixed: boolean): Particle | null {
  const node = body.child('group', 'all', 'choice', 'sequence');
  const particle = node === undefined ? null : buildParticle(context, node);
  const isEmpty =
    particle === null ||
    (node!.kind !== 'group' &&
      node!.children.length === 0 &&
      (node!.kind !== 'choice' || particle.min === 0));
  if (!isEmpty) return particle;
  return isMixed ? once(groupOf('sequence', [])) : null;
}

function extendContent(body: SchemaNode, type: ComplexType, base: ComplexType): void {
  const own = type.particle;
  if (own === null) {
    type.particle = base.particle;
    type.isMixed = base.isMixed;
    type.simpleType = base.simpleType;
    return;
  }
  if (base.simpleType !== null) refuse(body, base, 'that holds text alone, and takes no elements');
  if (base.particle === null) return;
  if (base.isMixed !== type.isMixed) refuse(body, base, 'one is mixed and the other is not');
  if (isHollow(own)) {
    type.particle = base.particle;
  } else if (!isHollow(base.particle)) {
    if (own.term.kind === 'all' || base.particle.term.kind === 'all') {
      refuse(body, base, 'XML Schema 1.0 cannot join an <all> with other elements');
    }
    type.particle = once(groupOf('sequence', [base.particle, own]));
  }
}

/** Whether it is the empty sequence that stands for the content of a mixed type with no elements. */
const isHollow = ({ term }: Particle) => term.kind === 'sequence' && term.particles.length === 0;

function restrictContent(context: Context, body: SchemaNode, type: ComplexType, base: ComplexType) {
  const { particle } = type;
  if (base.simpleType !== null) refuse(body, base, 'that holds text alone, so use <simpleContent>');
  if (type.isMixed && !base.isMixed) refuse(body, base, 'it is mixed, and that is not');
  const inherited = base.particle ?? once(groupOf('sequence', []));
  const own = particle ?? once(groupOf('sequence', []));
  context.checks.push(() => checkParticleRestriction(context, body, own, inherited));
}

function deriveAttributes(context: Context, body: SchemaNode, type: ComplexType, base: Type): void {
  const { attributes, attributeWildcard, prohibited } = attributesIn(context, body);
  type.attributes = attributes;
  type.attributeWildcard = attributeWildcard;
  if (base.kind === 'simple') return;
  if (type.derivation === 'extension') {
    type.attributes = unite(context, body, [base.attributes, attributes]);
    const inherited = base.attributeWildcard;
    if (inherited === null) return;
    type.attributeWildcard = expressible(body, attributeWildcard?.union(inherited) ?? inherited);
  } else if (base !== ANY_TYPE) {
    const replaced = byName([...attributes, ...prohibited]);
    const kept = base.attributes.filter((use) => replaced.get(use) === undefined);
    type.attributes = unite(context, body, [kept, attributes]);
    checkAttributeRestriction(body, type, base);
  }
}
