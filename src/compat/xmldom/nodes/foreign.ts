// xmldom imports and writes any node with the standard's members, whichever library made it.
import { NodeType } from '../../../base/node-type.js';
import { linkLast } from '../../../dom/algorithms/links.js';
import type { Node } from '../../../dom/nodes/node.js';
import { domError } from '../../../dom/nodes/webidl.js';
import type * as api from '../types/nodes.js';
import type { Document } from './document.js';
import { DocumentFragment, Element } from './element.js';
import {
  Attr,
  CDATASection,
  Comment,
  DocumentType,
  ProcessingInstruction,
  Text,
} from './leaves.js';
import { splitName } from './names.js';

/** Whether `node` was made by `ryoba/xmldom`. */
export const isOwn = (node: object): boolean => '_document' in node && 'isSupported' in node;

const nameOf = (node: api.Node) =>
  splitName(node.namespaceURI || null, node.prefix ? node.nodeName : node.localName!);

const quoted = (id: string): string => (/^["']|^$/.test(id) ? id : `"${id}"`);

function copyOf(node: api.Node, document: Document): Node {
  const data = node.nodeValue!;
  switch (node.nodeType) {
    case NodeType.Element: {
      const attributes = Array.from((node as api.Element).attributes);
      const list = attributes.flatMap((attribute) => [nameOf(attribute), attribute.value]);
      return new Element(document, nameOf(node), list);
    }
    case NodeType.Attribute:
      return new Attr(document, nameOf(node), (node as api.Attr).value);
    case NodeType.Text:
      return new Text(data, document);
    case NodeType.CDATASection:
      return new CDATASection(data, document);
    case NodeType.Comment:
      return new Comment(data, document);
    case NodeType.ProcessingInstruction:
      return new ProcessingInstruction(document, node.nodeName, data);
    case NodeType.DocumentType: {
      const { name, publicId, systemId, internalSubset } = node as api.DocumentType;
      return new DocumentType(
        document,
        name,
        quoted(publicId),
        quoted(systemId),
        internalSubset ?? '',
      );
    }
    case NodeType.Document:
    case NodeType.DocumentFragment:
      return new DocumentFragment(document);
    default:
      throw domError('NotSupportedError', `Expected a node, but got ${String(node)}`);
  }
}

/** A copy for `document` of another library's node. A document becomes a fragment. */
export function importForeign(node: api.Node, document: Document, deep: boolean): Node {
  const copy = copyOf(node, document);
  const pending: [api.Node, Node][] = deep ? [[node, copy]] : [];
  while (pending.length > 0) {
    const [source, target] = pending.pop()!;
    for (let child = source.firstChild; child; child = child.nextSibling) {
      const childCopy = copyOf(child, document);
      linkLast(target, childCopy);
      if (child.firstChild) pending.push([child, childCopy]);
    }
  }
  return copy;
}
