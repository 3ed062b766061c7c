// The HTML standard's fragment serialisation algorithm.
import type { Name } from '../../base/name.js';
import { XLINK_NAMESPACE, XML_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { Tag, TagFlag } from '../../base/tags.js';
import type { CharacterData, ProcessingInstruction } from '../character-data.js';
import type { DocumentType } from '../document-type.js';
import type { Element } from '../element.js';
import type { Node } from '../node.js';
import { isElement } from '../walk.js';
import { doctypeIdentifiers } from './doctype.js';
import { escape } from './escape.js';
import { firstContent, type Format } from './format.js';

const IN_TEXT = /[&<>\xa0]/g;
const IN_ATTRIBUTE = /[&<>"\xa0]/g;

function attributeName(name: Name): string {
  if (name.namespace === XML_NAMESPACE) return `xml:${name.localName}`;
  if (name.namespace === XLINK_NAMESPACE) return `xlink:${name.localName}`;
  return name.qualifiedName;
}

function holdsRawText(parent: Node | null): boolean {
  if (!isElement(parent)) return false;
  const { flags, tag } = parent._name;
  return (flags & TagFlag.RawText) !== 0 || (tag === Tag.Noscript && parent._document._scripting);
}

export const escapeHTMLAttribute = (value: string): string => escape(value, IN_ATTRIBUTE);

export class HTMLFormat implements Format {
  /** @param keepsIdentifiers Whether a doctype has more than its name, unlike in the standard. */
  constructor(private readonly keepsIdentifiers: boolean) {}

  startTag({ _name: name, _attributes: attributes }: Element): string {
    let tag = '<' + name.qualifiedName;
    if (attributes !== null) {
      for (let i = 0; i < attributes.length; i += 2) {
        const value = escapeHTMLAttribute(attributes[i + 1] as string);
        tag += ' ' + attributeName(attributes[i] as Name) + '="' + value + '"';
      }
    }
    return tag + '>';
  }

  firstChild(element: Element): Node | null {
    return element._name.flags & TagFlag.Void ? null : firstContent(element);
  }

  endTag({ _name: name }: Element): string {
    return name.flags & TagFlag.Void ? '' : '</' + name.qualifiedName + '>';
  }

  leaf(node: Node): string {
    const data = (node as CharacterData)._data;
    switch (node.nodeType) {
      case NodeType.Comment:
        return `<!--${data}-->`;
      case NodeType.ProcessingInstruction:
        return `<?${(node as ProcessingInstruction)._target} ${data}?>`;
      case NodeType.DocumentType: {
        const doctype = node as DocumentType;
        return `<!DOCTYPE ${doctype.name}${this.keepsIdentifiers ? doctypeIdentifiers(doctype) : ''}>`;
      }
      default:
        return holdsRawText(node._parent) ? data : escape(data, IN_TEXT);
    }
  }
}

const CARRIAGE_RETURN = /\r/g;

/** HTML for writing a page back: it guards the line ends that the next parse would change. */
export class LosslessHTMLFormat extends HTMLFormat {
  override startTag(element: Element): string {
    const tag = escape(super.startTag(element), CARRIAGE_RETURN);
    const { _name: name, _first: first } = element;
    const dropsNewline =
      name.tag === Tag.Pre || name.tag === Tag.Listing || name.tag === Tag.Textarea;
    const startsWithNewline =
      first?.nodeType === NodeType.Text && (first as CharacterData)._data[0] === '\n';
    return dropsNewline && startsWithNewline ? tag + '\n' : tag;
  }

  override leaf(node: Node): string {
    const takesReferences = node.nodeType === NodeType.Text && !holdsRawText(node._parent);
    return takesReferences ? escape(super.leaf(node), CARRIAGE_RETURN) : super.leaf(node);
  }
}
