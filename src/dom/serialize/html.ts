// The HTML standard's fragment serialisation algorithm.
import type { NameMarkup } from '../../base/name-markup.js';
import type { Name } from '../../base/name.js';
import { XLINK_NAMESPACE, XML_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { internString } from '../../base/strings.js';
import { Tag, TagFlag } from '../../base/tags.js';
import type { CharacterData, ProcessingInstruction } from '../nodes/character-data.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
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

function makeMarkup(name: Name): NameMarkup {
  const { qualifiedName, flags } = name;
  // Interned strings are flat, and so are copied in one step.
  return {
    bareTag: internString(`<${qualifiedName}>`),
    tagStart: internString(`<${qualifiedName}`),
    endTag: flags & TagFlag.Void ? '' : internString(`</${qualifiedName}>`),
    firstAttribute: internString(` ${attributeName(name)}="`),
    laterAttribute: internString(`" ${attributeName(name)}="`),
  };
}

const markupOf = (name: Name): NameMarkup => (name.markup ??= makeMarkup(name));

function isRawText(text: Node): boolean {
  const name = (text._parent as Element | null)?._name;
  if (name === undefined) return false;
  return (
    (name.flags & TagFlag.RawText) !== 0 || (name.tag === Tag.Noscript && text._document._scripting)
  );
}

export const escapeHTMLAttribute = (value: string): string => escape(value, IN_ATTRIBUTE);

export class HTMLFormat implements Format {
  /** @param keepsIdentifiers Whether a doctype has more than its name, unlike in the standard. */
  constructor(private readonly keepsIdentifiers: boolean) {}

  startTag({ _name: name, _attributes: attributes }: Element): string {
    if (attributes === null || attributes.length === 0) return markupOf(name).bareTag;
    let tag = markupOf(name).tagStart;
    for (let i = 0; i < attributes.length; i += 2) {
      const markup = markupOf(attributes[i] as Name);
      tag += i === 0 ? markup.firstAttribute : markup.laterAttribute;
      tag += escapeHTMLAttribute(attributes[i + 1] as string);
    }
    return tag + '">';
  }

  firstChild(element: Element): Node | null {
    return element._name.flags & TagFlag.Void ? null : firstContent(element);
  }

  endTag({ _name: name }: Element): string {
    return markupOf(name).endTag;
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
        return isRawText(node) ? data : escape(data, IN_TEXT);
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
    const takesReferences = node.nodeType === NodeType.Text && !isRawText(node);
    return takesReferences ? escape(super.leaf(node), CARRIAGE_RETURN) : super.leaf(node);
  }
}
