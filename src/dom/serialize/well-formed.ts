// What cannot be written as XML, or would not be read back as it is.
import { unicodeLabel } from '../../base/characters.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { indexOfNonXMLCharacter, isNCName, isXMLName } from '../../base/xml-characters.js';
import type { CharacterData, ProcessingInstruction } from '../nodes/character-data.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Node } from '../nodes/node.js';
import { isElement } from '../algorithms/walk.js';
import { domError } from '../nodes/webidl.js';

const SHOWN_ANCESTORS = 8;

export function refuse(node: Node, reason: string): never {
  let path = '';
  let at: Node | null = node;
  for (let shown = 0; at !== null && shown < SHOWN_ANCESTORS; at = at._parent, shown++) {
    if (isElement(at)) path = `/${at._name.qualifiedName}${path}`;
  }
  const place = path && ` (at ${at?._parent ? '/' : ''}${path})`;
  throw domError('InvalidStateError', `Cannot write well-formed XML: ${reason}${place}`);
}

export function checkCharacters(node: Node, what: string, text: string): void {
  const index = indexOfNonXMLCharacter(text);
  if (index < 0) return;
  const label = unicodeLabel(text.charCodeAt(index));
  refuse(node, `${what} holds ${label}, which XML does not allow`);
}

export const isXML11 = (node: Node): boolean => node._document._xmlDeclaration?.version === '1.1';

/** For text and attribute values, where XML 1.1 has references for control characters. */
export function checkEscapable(node: Node, what: string, text: string): void {
  checkCharacters(node, what, isXML11(node) ? text.replace(/[\x01-\x1f]/g, '') : text);
}

export function checkName(node: Node, name: string): void {
  if (isNCName(name)) return;
  const hint = name.includes(':') ? ': a name with a prefix needs a namespace' : '';
  refuse(node, `${JSON.stringify(name)} is not an XML name${hint}`);
}

export function checkBinding(node: Node, prefix: string, namespace: string): void {
  checkCharacters(node, 'a namespace', namespace);
  if (prefix !== '') checkName(node, prefix);
  if (
    prefix === 'xmlns' ||
    namespace === XMLNS_NAMESPACE ||
    (prefix === 'xml') !== (namespace === XML_NAMESPACE) ||
    (prefix !== '' && namespace === '')
  ) {
    const what = prefix === '' ? 'the default namespace' : `the prefix "${prefix}"`;
    refuse(node, `${what} cannot stand for "${namespace}"`);
  }
}

/** For text that no reference can stand in. */
function checkLiteral(node: Node, what: string, text: string, forbidden: RegExp): void {
  checkCharacters(node, what, text);
  const found = forbidden.exec(text);
  if (found !== null) refuse(node, `${what} cannot hold ${JSON.stringify(found[0])} there`);
}

export function checkLeaf(node: Node): void {
  const data = (node as CharacterData)._data;
  switch (node.nodeType) {
    case NodeType.Comment:
      return checkLiteral(node, 'a comment', data, /--|-$|\r/);
    case NodeType.ProcessingInstruction: {
      const target = (node as ProcessingInstruction)._target;
      if (!isNCName(target) || /^xml$/i.test(target)) {
        refuse(node, `"${target}" cannot be the target of a processing instruction`);
      }
      return checkLiteral(node, 'a processing instruction', data, /\?>|^[ \t\n]|\r/);
    }
    case NodeType.DocumentType: {
      const { name, publicId, systemId } = node as DocumentType;
      if (!isXMLName(name)) refuse(node, `a doctype is named "${name}"`);
      checkLiteral(node, 'a public identifier', publicId, /[^-\w \n'()+,./:=?;!*#@$%]/);
      if (systemId.includes('"') && systemId.includes("'")) {
        refuse(node, 'a system identifier holds both kinds of quote');
      }
      return checkLiteral(node, 'a system identifier', systemId, /\r/);
    }
    default:
      return checkEscapable(node, 'text', data);
  }
}

export function checkDocument(document: Node): void {
  let roots = 0;
  for (let child = document._first; child !== null; child = child._next) {
    if (isElement(child)) roots++;
  }
  if (roots !== 1) refuse(document, `the document has ${roots} root elements`);
}
