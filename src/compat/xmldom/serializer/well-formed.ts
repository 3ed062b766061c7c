// What the option `requireWellFormed` refuses.
import { NodeType } from '../../../base/node-type.js';
import { isNCName, isXMLName } from '../../../base/xml-characters.js';
import { namesOf } from '../../../dom/algorithms/attributes.js';
import { firstElement } from '../../../dom/algorithms/walk.js';
import type { DocumentType } from '../../../dom/nodes/document-type.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { checkCharacters, refuse } from '../../../dom/serialize/well-formed.js';
import { isLegacy } from '../nodes/dialect.js';
import { isQualifiedName } from '../nodes/names.js';

const PUBLIC_ID = /^(?:(["'])(?:(?!\1)[-\w \r\n'()+,./:=?;!*#@$%])*\1)?$/;
const SYSTEM_ID = /^(?:"[^"]*"|'[^']*')?$/;

function problemOf(node: Node): string | false | undefined {
  const { nodeName: name } = node;
  const data = node.nodeValue ?? '';
  const holds = (forbidden: RegExp) => forbidden.test(data) && `${name} holds what would end it`;
  const isMisnamed = (each: string, isValid = isQualifiedName) =>
    !isValid(each) && `"${each}" is not a valid name`;

  switch (node.nodeType) {
    case NodeType.Element:
      return [name, ...namesOf(node as Element).map((each) => each.qualifiedName)]
        .map((each) => isMisnamed(each))
        .find(Boolean);
    case NodeType.Attribute:
      return isMisnamed(name);
    case NodeType.Comment:
      return holds(isLegacy(node) ? /-->/ : /--|-$/);
    case NodeType.CDATASection:
      return holds(/\]\]>/);
    case NodeType.ProcessingInstruction:
      return isMisnamed(name, (each) => isNCName(each) && !/^xml$/i.test(each)) || holds(/\?>/);
    case NodeType.DocumentType: {
      const { publicId, systemId, internalSubset } = node as DocumentType;
      if (!PUBLIC_ID.test(publicId) || !SYSTEM_ID.test(systemId)) {
        return 'an identifier of the doctype is not a quoted literal';
      }
      if (internalSubset?.includes(']>')) return 'the internal subset holds "]>"';
      return isMisnamed(name, isXMLName);
    }
    case NodeType.Document:
      return !isLegacy(node) && !firstElement(node) && 'the document has no root element';
    default:
      return node.nodeType === node.ENTITY_REFERENCE_NODE && isMisnamed(name, isXMLName);
  }
}

export function checkWellFormed(node: Node): void {
  const problem = problemOf(node);
  if (problem) refuse(node, problem);
  if ('_data' in node && !isLegacy(node)) checkCharacters(node, node.nodeName, node.nodeValue!);
}
