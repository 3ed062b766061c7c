// XML that parses back to the tree it was written from, prefixes included.
import type { AttributeList, Name } from '../../base/name.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { Tag } from '../../base/tags.js';
import type { CharacterData, ProcessingInstruction } from '../nodes/character-data.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { locateNamespace } from '../algorithms/namespace-lookup.js';
import { isElement, isText } from '../algorithms/walk.js';
import { doctypeIdentifiers, subsetWouldChange } from './doctype.js';
import { escape } from './escape.js';
import {
  checkBinding,
  checkEscapable,
  checkLeaf,
  checkName,
  isXML11,
  refuse,
} from './well-formed.js';
import { attribute, declaredPrefix, qualify, XMLFormat } from './xml.js';

const IN_TEXT = /[&<>\r]/g;
/** What XML 1.1 allows only as a reference, or would read as a line end. */
const RESTRICTED = /[\x01-\x08\v\f\x0e-\x1f\x7f-\x9f\u2028]/g;
/** What may be the prefix of a name in a value, as in `xsd:string` or in an XPath expression. */
const PREFIX_IN_VALUE = /(?<![\p{L}\d_.-])(?!xml)[\p{L}\d_.-]+(?=:[\p{L}_*])/gu;

const withReferences = (node: Node, markup: string, before = '', after = ''): string =>
  isXML11(node)
    ? markup.replace(RESTRICTED, (character) => `${before}&#${character.charCodeAt(0)};${after}`)
    : markup;

/**
 * The prefix that an attribute declares, or null. `setAttribute` and the HTML parser give `xmlns`
 * and `xmlns:p` no namespace, but in XML they can only be declarations.
 */
function prefixDeclaredBy(name: Name): string | null {
  if (name.namespace === XMLNS_NAMESPACE) return declaredPrefix(name);
  if (name.namespace !== null) return null;
  if (name.localName === 'xmlns') return '';
  return name.localName.startsWith('xmlns:') ? name.localName.slice('xmlns:'.length) || null : null;
}

function doctypeMarkup(doctype: DocumentType): string {
  const { name, publicId, systemId, internalSubset } = doctype;
  // XML has no public identifier without a system one.
  const identifiers = doctypeIdentifiers(doctype) + (publicId && !systemId ? ' ""' : '');
  const subset =
    internalSubset === null || subsetWouldChange(doctype) ? '' : ` [${internalSubset}]`;
  return `<!DOCTYPE ${name}${identifiers}${subset}>`;
}

export class LosslessXMLFormat extends XMLFormat {
  private readonly validNames = new Set<Name>();
  /** The last element to bear each attribute name, which finds duplicates with no set to clear. */
  private readonly bearers = new Map<string, Element>();
  /** The parent of the first element written. */
  private outside: Node | null | undefined;

  protected spell(element: Element): [string, string] {
    const { _name: name } = element;
    const attributes = element._attributes ?? [];
    const namespace = name.namespace ?? '';
    const prefix = namespace === XML_NAMESPACE ? 'xml' : (name.prefix ?? '');
    if (!this.validNames.has(name)) {
      checkName(element, name.localName);
      checkBinding(element, prefix, namespace);
      this.validNames.add(name);
    }
    if (name.tag === Tag.Template && element._first !== null) {
      refuse(element, 'a template has children outside its content');
    }

    this.bindDeclarations(element, attributes, prefix);
    let markup = this.use(prefix, namespace);
    for (let i = 0; i < attributes.length; i += 2) {
      markup += this.spellAttribute(element, attributes[i] as Name, attributes[i + 1] as string);
    }
    if (this.outside === undefined) this.outside = element._parent;
    if (isElement(this.outside)) markup = this.declareForValues(element, attributes) + markup;
    return [qualify(prefix, name.localName), markup];
  }

  /** Declares those prefixes in the element's values and text that an unwritten ancestor binds. */
  private declareForValues(element: Element, attributes: AttributeList): string {
    let markup = '';
    const inherit = (prefix: string): void => {
      if (this.scope.binds(prefix) || prefix === (element._name.prefix ?? '')) return;
      const namespace = locateNamespace(this.outside!, prefix || null);
      if (namespace) markup += this.declare(prefix, namespace);
    };
    const scan = (value: string) => value.match(PREFIX_IN_VALUE)?.forEach(inherit);
    for (let i = 0; i < attributes.length; i += 2) {
      const { namespace, localName } = attributes[i] as Name;
      const value = attributes[i + 1] as string;
      // An `xsi:type` with no prefix is in the default namespace.
      if (value.includes(':')) scan(value);
      else if (namespace && localName === 'type') inherit('');
    }
    for (let node = element._first; node !== null; node = node._next) {
      if (isText(node)) scan((node as CharacterData)._data);
    }
    return markup;
  }

  private bindDeclarations(element: Element, attributes: AttributeList, ownPrefix: string): void {
    const ownNamespace = element._name.namespace ?? '';
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i] as Name;
      const prefix = prefixDeclaredBy(name);
      if (prefix === null) continue;
      // A declaration gives way to the name of its element, unless it was set as a plain attribute:
      // its author then expects it to put the element in a namespace, which it does not.
      const namespace = prefix === ownPrefix ? ownNamespace : (attributes[i + 1] as string);
      if (name.namespace === null && namespace !== attributes[i + 1]) {
        const reason = `the attribute ${name.localName} contradicts the namespace of its element`;
        refuse(element, `${reason}, which only createElementNS can set`);
      }
      checkBinding(element, prefix, namespace);
      this.scope.bind(prefix, namespace);
    }
  }

  /** Reserves the prefix on the current element, and gives its declaration if it needs one. */
  private use(prefix: string, namespace: string): string {
    if (this.scope.namespaceOf(prefix) !== namespace) return this.declare(prefix, namespace);
    if (prefix !== '') this.scope.bind(prefix, namespace);
    return '';
  }

  private spellAttribute(element: Element, name: Name, value: string): string {
    const declared = prefixDeclaredBy(name);
    let { qualifiedName } = name;
    let declaration = '';
    if (declared !== null) {
      value = this.scope.namespaceOf(declared)!;
    } else if (name.namespace === null) {
      // Like `xmlns:`, the prefix `xml:` has one meaning, whoever made the attribute.
      checkName(element, qualifiedName.replace(/^xml:/, ''));
    } else {
      const prefix = this.attributePrefix(name.namespace, name.prefix);
      checkName(element, name.localName);
      checkBinding(element, prefix, name.namespace);
      declaration = this.use(prefix, name.namespace);
      qualifiedName = qualify(prefix, name.localName);
    }
    if (this.bearers.get(qualifiedName) === element) {
      refuse(element, `two attributes are named ${qualifiedName}`);
    }
    this.bearers.set(qualifiedName, element);
    checkEscapable(element, `the attribute ${qualifiedName}`, value);
    return declaration + withReferences(element, attribute(qualifiedName, value));
  }

  private attributePrefix(namespace: string, own: string | null): string {
    const { scope } = this;
    if (namespace === XML_NAMESPACE) return 'xml';
    if (own !== null && !scope.bindsHere(own)) return own;
    return scope.prefixOf(namespace, own) ?? scope.unusedPrefix();
  }

  override leaf(node: Node): string {
    checkLeaf(node);
    const data = (node as CharacterData)._data;
    switch (node.nodeType) {
      case NodeType.Text:
        return withReferences(node, escape(data, IN_TEXT));
      case NodeType.CDATASection: {
        const parted = withReferences(
          node,
          data.replaceAll(']]>', ']]]]><![CDATA[>'),
          ']]>',
          '<![CDATA[',
        );
        return `<![CDATA[${parted.replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`;
      }
      case NodeType.ProcessingInstruction:
        return `<?${(node as ProcessingInstruction)._target}${data && ' '}${data}?>`;
      case NodeType.DocumentType:
        return doctypeMarkup(node as DocumentType);
      default:
        return super.leaf(node);
    }
  }
}
