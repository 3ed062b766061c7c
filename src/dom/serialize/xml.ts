// What the two XML formats share. They differ in the prefixes they choose and in what they refuse.
import type { Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import { TagFlag } from '../../base/tags.js';
import type { CharacterData, ProcessingInstruction } from '../nodes/character-data.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { XMLDeclaration } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { doctypeIdentifiers } from './doctype.js';
import { escape } from './escape.js';
import { firstContent, type Format } from './format.js';
import { PrefixScope } from './prefix-scope.js';

const IN_TEXT = /[&<>]/g;
const IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

export const escapeXMLAttribute = (value: string): string => escape(value, IN_ATTRIBUTE);

export const attribute = (name: string, value: string): string =>
  ` ${name}="${escapeXMLAttribute(value)}"`;

export const qualify = (prefix: string, localName: string): string =>
  prefix === '' ? localName : `${prefix}:${localName}`;

/** The prefix that an attribute of the xmlns namespace declares; empty for the default namespace. */
export const declaredPrefix = (name: Name): string => (name.prefix === null ? '' : name.localName);

export function xmlDeclaration({ version, encoding, standalone }: XMLDeclaration): string {
  let markup = '<?xml' + attribute('version', version);
  if (encoding !== null) markup += attribute('encoding', encoding);
  if (standalone !== null) markup += attribute('standalone', standalone ? 'yes' : 'no');
  return markup + '?>';
}

/** An empty HTML element keeps the tags that an HTML parser would need. */
function isSelfClosing(element: Element): boolean {
  const { flags } = element._name;
  return (flags & (TagFlag.HTML | TagFlag.Void)) !== TagFlag.HTML && !firstContent(element);
}

export abstract class XMLFormat implements Format {
  protected readonly scope = new PrefixScope();
  private readonly openNames: string[] = [];

  /** The element's name and attributes as written. It binds what they declare in `scope`. */
  protected abstract spell(element: Element): [name: string, attributes: string];

  /** Binds a prefix on the current element, and gives the attribute that says so. */
  protected declare(prefix: string, namespace: string): string {
    this.scope.bind(prefix, namespace);
    return attribute(prefix === '' ? 'xmlns' : `xmlns:${prefix}`, namespace);
  }

  startTag(element: Element): string {
    this.scope.enter();
    const [name, attributes] = this.spell(element);
    this.openNames.push(name);
    if (!isSelfClosing(element)) return `<${name}${attributes}>`;
    return `<${name}${attributes}${element._name.flags & TagFlag.HTML ? ' />' : '/>'}`;
  }

  firstChild(element: Element): Node | null {
    return firstContent(element);
  }

  endTag(element: Element): string {
    this.scope.leave();
    const name = this.openNames.pop();
    return isSelfClosing(element) ? '' : `</${name}>`;
  }

  leaf(node: Node): string {
    const data = (node as CharacterData)._data;
    switch (node.nodeType) {
      case NodeType.Text:
        return escape(data, IN_TEXT);
      case NodeType.CDATASection:
        return `<![CDATA[${data}]]>`;
      case NodeType.Comment:
        return `<!--${data}-->`;
      case NodeType.ProcessingInstruction:
        return `<?${(node as ProcessingInstruction)._target} ${data}?>`;
      default:
        return `<!DOCTYPE ${(node as DocumentType).name}${doctypeIdentifiers(node as DocumentType)}>`;
    }
  }
}
