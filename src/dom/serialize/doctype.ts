import type { AttributeRules } from '../../base/attribute-rules.js';
import type { AttributeList, Name } from '../../base/name.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Node } from '../nodes/node.js';
import { contentOf, following, isElement } from '../algorithms/walk.js';

const quote = (literal: string): string =>
  literal.includes('"') ? `'${literal}'` : `"${literal}"`;

/** What follows the name in a doctype: its public and system identifiers, if it has any. */
export function doctypeIdentifiers({ publicId, systemId }: DocumentType): string {
  const system = systemId && ` ${quote(systemId)}`;
  if (publicId) return ` PUBLIC ${quote(publicId)}${system}`;
  return system && ` SYSTEM${system}`;
}

function breaksRules(
  attributes: AttributeList,
  { isTokenized, defaults }: AttributeRules,
): boolean {
  const present = new Set<string>();
  for (let i = 0; i < attributes.length; i += 2) {
    const { qualifiedName } = attributes[i] as Name;
    if (isTokenized.get(qualifiedName) && /^ | $| {2}/.test(attributes[i + 1] as string))
      return true;
    present.add(qualifiedName);
  }
  return defaults.some(([name]) => !present.has(name.qualifiedName));
}

/** Whether the DTD's attribute defaults and types would undo an edit when the document is read. */
export function subsetWouldChange(doctype: DocumentType): boolean {
  const { _attributeRules: rulesByName, _parent: document } = doctype;
  if (rulesByName === null || document === null) return false;
  const roots = [document];
  for (const root of roots) {
    for (let node: Node | null = root; node !== null; node = following(node, root)) {
      if (!isElement(node)) continue;
      const rules = rulesByName.get(node._name.qualifiedName);
      if (rules && breaksRules(node._attributes ?? [], rules)) return true;
      const content = contentOf(node);
      if (content) roots.push(content);
    }
  }
  return false;
}
