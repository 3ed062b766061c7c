import { derivesFrom, ElementDeclaration, maySubstitute } from '../components.js';
import { simpleTypeOf, takesBareText, type ComplexType } from '../components.js';
import { NameMap } from '../names.js';
import { internedName } from './attributes.js';
import { typeLabel, type Context } from './context.js';
import type { SchemaNode } from './documents/schema-node.js';
import { buildConstraints } from './identity-constraints.js';
import { checkPreset, checkUsable, presetOf } from './presets.js';

export function buildElement(context: Context, node: SchemaNode): ElementDeclaration {
  const { namespace, localName } = internedName(node);
  const element = new ElementDeclaration(namespace, localName);
  element.isNillable = node.isTrue('nillable');
  element.isAbstract = node.isTrue('abstract');
  element.block = node.derivations('block');
  element.final = node.derivations('final');
  element.preset = presetOf(node);
  element.constraints = buildConstraints(context, node);
  const group = node.get('substitutionGroup');
  // The head is built first, so its type is also settled first.
  if (group !== undefined) element.head = context.resolve('element', node, group);
  context.deferred.push(() => settleType(context, node, element));
  return element;
}

function settleType(context: Context, node: SchemaNode, element: ElementDeclaration): void {
  const { head, preset } = element;
  const type = (element.type = context.typeIn(node, 'type') ?? head?.type ?? element.type);
  if (head !== null && !derivesFrom(type, head.type, head.final)) {
    const cause = derivesFrom(type, head.type)
      ? 'that is final for the derivation of its type'
      : `${typeLabel(type)} is not derived from ${typeLabel(head.type)}`;
    const reason = `The ${node.label} cannot substitute for "${head.localName}": ${cause}`;
    node.fail('invalid-derivation', reason);
  }
  const simpleType = simpleTypeOf(type);
  checkUsable(node, simpleType);
  if (preset === null) return;
  if (simpleType !== null) return checkPreset(node, preset, simpleType);
  if (!takesBareText(type as ComplexType)) {
    const reason = `The ${node.label} has a default or fixed value, but its type does not allow text alone`;
    node.fail('invalid-declaration', reason);
  }
}

/** Tells each head of a substitution group which elements may stand in for it. */
export function gatherSubstitutes(context: Context): void {
  for (const node of context.definitions.space('element').values()) {
    const member = context.build(node, 'element');
    for (let head = member.head; head !== null; head = head.head) {
      context.spend(node, 1);
      if (maySubstitute(member, head)) (head.substitutes ??= new NameMap()).set(member, member);
    }
  }
}
