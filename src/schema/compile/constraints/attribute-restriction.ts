import { ANY_TYPE, derivesFrom, type AttributeUse } from '../../components.js';
import { NameMap } from '../../names.js';
import type { AttributeSet } from '../attributes.js';
import { typeLabel } from '../context.js';
import type { SchemaNode } from '../documents/schema-node.js';
import { keepsFixed } from '../presets.js';

export function byName(uses: readonly AttributeUse[]): NameMap<AttributeUse> {
  const map = new NameMap<AttributeUse>();
  for (const use of uses) map.set(use, use);
  return map;
}

/** Checks that `own` allows no attributes that `base` does not. */
export function checkAttributeRestriction(
  node: SchemaNode,
  own: AttributeSet,
  base: AttributeSet,
): void {
  const refuse = (complaint: string) =>
    node.fail('invalid-derivation', `The ${node.label} does not restrict its base: ${complaint}`);
  const inherited = byName(base.attributes);
  for (const use of own.attributes) {
    const subject = `the attribute "${use.localName}"`;
    const old = inherited.get(use);
    if (old === undefined) {
      if (!base.attributeWildcard?.allows(use.namespace)) refuse(`${subject} is not in the base`);
    } else if (!derivesFrom(use.type, old.type)) {
      refuse(
        `${subject} has ${typeLabel(use.type)}, which is not derived from ${typeLabel(old.type)}`,
      );
    } else if (!keepsFixed(use.preset, old.preset, use.type)) {
      refuse(`${subject} must keep its fixed value, "${old.preset!.text}"`);
    }
  }
  const kept = byName(own.attributes);
  for (const old of base.attributes) {
    if (old.isRequired && !kept.get(old)?.isRequired) {
      refuse(`the attribute "${old.localName}" must stay required`);
    }
  }
  const wildcard = own.attributeWildcard;
  if (wildcard === null) return;
  if (base.attributeWildcard === null || !wildcard.isSubsetOf(base.attributeWildcard)) {
    refuse('its <anyAttribute> allows namespaces that the base does not');
  } else if (base !== ANY_TYPE && wildcard.isLaxerThan(base.attributeWildcard)) {
    refuse(`its <anyAttribute> is ${wildcard.processing}, which is laxer than the base's`);
  }
}
