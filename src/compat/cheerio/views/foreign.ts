// Nodes that domhandler made, or a program by hand, as a DOM tree.
import { internName, type AttributeList } from '../../../base/name.js';
import { didParse } from '../../../dom/algorithms/changes.js';
import { linkLast } from '../../../dom/algorithms/links.js';
import { CDATASection, Comment, Text } from '../../../dom/nodes/character-data.js';
import { DocumentFragment } from '../../../dom/nodes/document-fragment.js';
import type { Document } from '../../../dom/nodes/document.js';
import { DocumentType } from '../../../dom/nodes/document-type.js';
import { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { newHTMLDocument, newXMLDocument } from '../../../parser/new-document.js';
import { Directive } from '../nodes/directive.js';
import { put } from '../nodes/edit.js';

export interface ForeignNode {
  type?: string;
  name?: string;
  data?: string;
  namespace?: string;
  attribs?: Record<string, string>;
  parent?: ForeignNode | null;
  children?: ForeignNode[];
  /** Set once it has become a view. */
  domNode?: Node;
  'x-attribsNamespace'?: Record<string, string | undefined>;
  'x-attribsPrefix'?: Record<string, string | undefined>;
  'x-name'?: string;
  'x-publicId'?: string;
  'x-systemId'?: string;
}

const TYPES = /^(?:root|text|directive|comment|script|style|tag|cdata)$/;

export const isForeignNode = (value: unknown): value is ForeignNode =>
  typeof value === 'object' && value !== null && TYPES.test((value as ForeignNode).type!);

function attributesOf(foreign: ForeignNode): AttributeList {
  return Object.entries(foreign.attribs ?? {}).flatMap(([key, value]) => {
    const namespace = foreign['x-attribsNamespace']?.[key] ?? null;
    return [internName(namespace, foreign['x-attribsPrefix']?.[key] || null, key), `${value}`];
  });
}

function convert(foreign: ForeignNode, document: Document): Node {
  const { type, name = '', data = '', 'x-name': doctype } = foreign;
  switch (type) {
    case 'text':
      return new Text(`${data}`, document);
    case 'comment':
      return new Comment(data, document);
    case 'cdata':
      return new CDATASection(foreign.children?.map((text) => text.data).join('') ?? '', document);
    case 'directive':
      if (doctype === undefined) return new Directive(document, name, data);
      return new DocumentType(document, doctype, foreign['x-publicId']!, foreign['x-systemId']!);
    case 'root':
      return new DocumentFragment(document);
  }
  const element = internName(foreign.namespace ?? null, null, name);
  return new Element(document, element, attributesOf(foreign));
}

/** Builds the whole tree that `member` is in, and hands `bind` each node with its counterpart. */
export function convertTree(
  member: ForeignNode,
  bind: (foreign: ForeignNode, node: Node) => void,
): void {
  let top = member;
  while (top.parent && !top.parent.domNode && top.parent.children?.includes(top)) top = top.parent;
  // Only parse5 gives elements a namespace.
  const isHTML = [top, ...(top.children ?? [])].some((node) => node.namespace);
  const document = isHTML ? newHTMLDocument({}) : newXMLDocument({});

  const pending: [ForeignNode, Node][] = [
    [top, top.type === 'root' ? document : convert(top, document)],
  ];
  for (let next; (next = pending.pop());) {
    const [foreign, node] = next;
    for (const child of foreign.type === 'cdata' ? [] : (foreign.children ?? [])) {
      if (child.domNode) put(node, [child.domNode], null);
      else if (child.type === 'root' && node instanceof Element) {
        pending.push([child, node._container()]);
      } else {
        linkLast(node, convert(child, node._document));
        pending.push([child, node._last!]);
      }
    }
    bind(foreign, node);
  }
  didParse(document);
}
