// Markup as cheerio writes it in XML mode, and for HTML that it read leniently.
import type { AttributeList, Name } from '../../../base/name.js';
import { SVG_NAMESPACE } from '../../../base/namespaces.js';
import { NodeType } from '../../../base/node-type.js';
import { contentOf } from '../../../dom/algorithms/walk.js';
import type { CharacterData } from '../../../dom/nodes/character-data.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { escape } from '../../../dom/serialize/escape.js';
import type { Format } from '../../../dom/serialize/format.js';
import { adjustForeignAttributes, foreignElementName } from '../../../parser/html/foreign-names.js';
import { keyOf } from '../nodes/attributes.js';
import { directiveMarkup } from '../nodes/directive.js';
import type { FlatOptions } from '../options.js';
import { FOREIGN, INTEGRATING, VOID, WRITTEN_RAW } from './lenient-tags.js';

const enum Syntax {
  HTML,
  XML,
  /** SVG or MathML inside HTML: written as XML, with the capitals of its names put back. */
  Foreign,
}

const NOT_PLAIN_ASCII = /["$&'<>\x80-\u{10ffff}]/gu;
const MAY_NEED_ENCODING = /["$&'<>\x80-\uffff]/;
const NAMED: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&apos;',
  '<': '&lt;',
  '>': '&gt;',
};
const IN_TEXT = /[&<>\xa0]/g;
const IN_ATTRIBUTE = /[&"\xa0]/g;
const QUOTE = /"/g;

const referenceTo = (character: string): string =>
  NAMED[character] ?? `&#x${character.codePointAt(0)!.toString(16)};`;

const toASCII = (text: string): string =>
  MAY_NEED_ENCODING.test(text) ? text.replace(NOT_PLAIN_ASCII, referenceTo) : text;

const parentName = (node: Node): string => (node._parent as Element)?._name?.qualifiedName;

function foreignKey(name: Name): string {
  const attributes: AttributeList = [name, ''];
  adjustForeignAttributes(SVG_NAMESPACE, attributes);
  return (attributes[0] as Name).qualifiedName;
}

export class LenientFormat implements Format {
  private syntax: Syntax;
  private readonly outer: Syntax[] = [];
  private readonly endTags: string[] = [];
  private readonly encodes: boolean;

  constructor(private readonly options: FlatOptions) {
    this.syntax = options.xmlMode ? Syntax.XML : Syntax.HTML;
    this.encodes = (options.encodeEntities ?? options.decodeEntities) !== false;
  }

  startTag(element: Element): string {
    let name = element._name.qualifiedName;
    this.outer.push(this.syntax);
    if (this.syntax === Syntax.Foreign) {
      name = foreignElementName(SVG_NAMESPACE, element._name).localName;
      if (INTEGRATING.has(parentName(element))) this.syntax = Syntax.HTML;
    }
    if (this.syntax === Syntax.HTML && FOREIGN.has(name)) this.syntax = Syntax.Foreign;

    const isHTML = this.syntax === Syntax.HTML;
    const isVoid = isHTML && VOID.has(name);
    const closesItself =
      element._first === null &&
      !contentOf(element) &&
      (this.options.selfClosingTags ?? !isHTML) &&
      (isVoid || !isHTML);
    this.endTags.push(closesItself || isVoid ? '' : `</${name}>`);
    return `<${name}${this.attributes(element)}${closesItself ? (isHTML ? ' />' : '/>') : '>'}`;
  }

  firstChild(element: Element): Node | null {
    return (contentOf(element) ?? element)._first;
  }

  endTag(): string {
    this.syntax = this.outer.pop()!;
    return this.endTags.pop()!;
  }

  leaf(node: Node): string {
    const data = (node as CharacterData)._data;
    switch (node.nodeType) {
      case NodeType.Text:
        if (!this.encodes) return data;
        if (this.syntax === Syntax.HTML && WRITTEN_RAW.has(parentName(node))) return data;
        return this.encode(data, IN_TEXT);
      case NodeType.Comment:
        return `<!--${data}-->`;
      case NodeType.CDATASection:
        return `<![CDATA[${data}]]>`;
      default:
        return `<${directiveMarkup(node)}>`;
    }
  }

  private attributes(element: Element): string {
    const list = element._attributes ?? [];
    let markup = '';
    for (let i = 0; i < list.length; i += 2) {
      const name = list[i] as Name;
      const value = list[i + 1] as string;
      const isForeign = this.syntax === Syntax.Foreign && name.prefix === null;
      markup += ` ${isForeign ? foreignKey(name) : keyOf(element, name)}`;
      if (value === '' && this.syntax === Syntax.HTML && !this.options.emptyAttrs) continue;
      markup += `="${this.encodes ? this.encode(value, IN_ATTRIBUTE) : escape(value, QUOTE)}"`;
    }
    return markup;
  }

  private encode(text: string, needed: RegExp): string {
    const keepsUnicode = this.syntax === Syntax.HTML && this.options.encodeEntities === 'utf8';
    return keepsUnicode ? escape(text, needed) : toASCII(text);
  }
}
