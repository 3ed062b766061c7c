import { internString } from '../../base/strings.js';
import type { AttributeDeclaration, AttributeUse } from '../components.js';
import { itemsOf } from '../datatypes/lexical.js';
import { ANY_SIMPLE_TYPE, type SimpleType } from '../datatypes/simple-type.js';
import { NameMap, XSI_NAMESPACE, type ExpandedName } from '../names.js';
import { Wildcard, type Processing } from '../wildcard.js';
import { checkAttributeRestriction } from './constraints/attribute-restriction.js';
import type { Context } from './context.js';
import type { SchemaNode } from './documents/schema-node.js';
import { checkPreset, checkUsable, keepsFixed, presetOf } from './presets.js';

export interface AttributeSet {
  readonly attributes: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | null;
}

/** The declared name in strings that compare with the parser's by pointer. */
export function internedName(node: SchemaNode): ExpandedName {
  const { namespace, localName } = node.declaredName;
  return { namespace: namespace && internString(namespace), localName: internString(localName) };
}

/** Whether a local element or attribute is a reference, which may then have none of `own`. */
export function isReference(node: SchemaNode, own: readonly string[]): boolean {
  if (!node.has('ref')) {
    if (!node.has('name')) node.fail('invalid-declaration', `<${node.kind}> needs "name" or "ref"`);
    return false;
  }
  const extra = own.find((attribute) => node.has(attribute));
  if (extra === undefined && node.children.length === 0) return true;
  const what = extra === undefined ? `<${node.children[0].kind}>` : `"${extra}"`;
  return node.fail('invalid-declaration', `The ${node.label} has "ref", so it cannot have ${what}`);
}

export function buildAttribute(context: Context, node: SchemaNode): AttributeDeclaration {
  const { namespace, localName } = internedName(node);
  if (localName === 'xmlns' || (namespace === XSI_NAMESPACE && !node.document.isBuiltIn)) {
    node.fail('invalid-declaration', `The ${node.label} has a name that is reserved`);
  }
  const type = (context.typeIn(node, 'type') ?? ANY_SIMPLE_TYPE) as SimpleType;
  const preset = presetOf(node);
  checkUsable(node, type);
  if (preset !== null) checkPreset(node, preset, type);
  return { namespace, localName, type, preset };
}

function buildUse(context: Context, node: SchemaNode): AttributeUse {
  const use = node.get('use') ?? 'optional';
  if (node.has('default') && use !== 'optional') {
    node.fail('invalid-declaration', `The ${node.label} is ${use}, so it cannot have a default`);
  }
  const refers = isReference(node, ['name', 'type', 'form']);
  const declaration = refers
    ? context.resolve('attribute', node, node.get('ref')!)
    : buildAttribute(context, node);
  const { namespace, localName, type } = declaration;
  const own = refers ? presetOf(node) : null;
  if (own !== null) {
    checkPreset(node, own, type);
    if (!keepsFixed(own, declaration.preset, type)) {
      const reason = `The ${node.label} must keep its fixed value, "${declaration.preset!.text}"`;
      node.fail('invalid-declaration', reason);
    }
  }
  const preset = own ?? declaration.preset;
  return { namespace, localName, type, preset, isRequired: use === 'required' };
}

export function buildWildcard(node: SchemaNode): Wildcard {
  const target = node.document.targetNamespace;
  const processing = (node.get('processContents') ?? 'strict') as Processing;
  const value = node.get('namespace') ?? '##any';
  if (value === '##any') return new Wildcard(true, [], processing);
  if (value === '##other') return new Wildcard(true, [...new Set([target, null])], processing);
  const listed = itemsOf(value).map((word) =>
    word === '##local' ? null : word === '##targetNamespace' ? target : word,
  );
  return new Wildcard(false, [...new Set(listed)], processing);
}

export function expressible(node: SchemaNode, wildcard: Wildcard): Wildcard {
  if (wildcard.isExpressible) return wildcard;
  const reason = `The attribute wildcards of ${node.label} combine into one that XML Schema 1.0 cannot express`;
  return node.fail('invalid-declaration', reason);
}

/** The attributes that the children of `node` declare, and those that they prohibit. */
export function attributesIn(
  context: Context,
  node: SchemaNode,
): AttributeSet & { prohibited: AttributeUse[] } {
  const lists: (readonly AttributeUse[])[] = [];
  const prohibited: AttributeUse[] = [];
  const own = node.child('anyAttribute');
  let wildcard = own === undefined ? null : buildWildcard(own);
  for (const child of node.children) {
    if (child.kind === 'attribute') {
      const use = buildUse(context, child);
      if (child.get('use') === 'prohibited') prohibited.push(use);
      else lists.push([use]);
    } else if (child.kind === 'attributeGroup') {
      const group = context.resolve('attributeGroup', child, child.get('ref')!);
      lists.push(group.attributes);
      const other = group.attributeWildcard;
      if (other !== null) wildcard = expressible(node, wildcard?.intersection(other) ?? other);
    }
  }
  return { attributes: unite(context, node, lists), attributeWildcard: wildcard, prohibited };
}

/** Joins lists of attributes, which may share a use but not a name. */
export function unite(
  context: Context,
  node: SchemaNode,
  lists: readonly (readonly AttributeUse[])[],
): readonly AttributeUse[] {
  const filled = lists.filter((list) => list.length > 0);
  if (filled.length < 2) return filled[0] ?? [];
  const uses = [...new Set(filled.flat())];
  context.spend(node, uses.length);
  const names = new NameMap<true>();
  for (const use of uses) {
    if (names.get(use)) {
      node.fail('duplicate-definition', `The ${node.label} has two attributes "${use.localName}"`);
    }
    names.set(use, true);
  }
  const [first, second] = uses.filter(({ type }) => type.role === 'ID');
  if (second !== undefined) {
    const reason = `The ${node.label} has two attributes of type ID, "${first.localName}" and "${second.localName}"`;
    node.fail('invalid-declaration', reason);
  }
  return uses;
}

export function buildAttributeGroup(context: Context, node: SchemaNode): AttributeSet {
  const group = attributesIn(context, node);
  const { definitions } = context;
  const original = definitions.originals.get(node);
  if (original !== undefined && !definitions.refersBack(node)) {
    checkAttributeRestriction(node, group, context.build(original, 'attributeGroup'));
  }
  return group;
}
