// The markup of new nodes.
import type { AttributeList, Name } from '../../../base/name.js';
import { NodeType } from '../../../base/node-type.js';
import { TagFlag } from '../../../base/tags.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import { LosslessHTMLFormat } from '../../../dom/serialize/html.js';
import { withoutImpliedTags } from '../../../dom/serialize/implied.js';
import { serialize, Text, type Element, type Node } from '../../../index.js';
import type { Hazards } from '../check/hazards.js';
import type { SourceFile } from '../source-file.js';
import { childrenOf } from '../tree.js';
import type { Part } from './patch.js';
import { escapeAttribute } from './spelling.js';

export function writeAttributes(attributes: AttributeList, quote = '"', space = ' '): string {
  let markup = '';
  for (let i = 0; i < attributes.length; i += 2) {
    const value = escapeAttribute(attributes[i + 1] as string, quote);
    markup += `${space}${(attributes[i] as Name).qualifiedName}=${quote}${value}${quote}`;
  }
  return markup;
}

export class Markup {
  private readonly html = withoutImpliedTags(new LosslessHTMLFormat(true));
  private closesVoids: boolean | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly hazards: Hazards,
  ) {}

  /** The children of an element are left to be written, since some may have a source. */
  partsOf(node: Node): Part[] {
    if (!isElement(node)) return [this.leaf(node)];
    const children = childrenOf(node);
    if (this.file.isHTML) {
      if (node._name.flags & TagFlag.Void) return [this.startTag(node)];
      return [this.startTag(node), ...children, this.html.endTag(node)];
    }
    const { qualifiedName: name } = node._name;
    const tag = name + writeAttributes(node._attributes ?? []);
    return children.length > 0 ? [`<${tag}>`, ...children, `</${name}>`] : [`<${tag}/>`];
  }

  /** In HTML. */
  startTag(element: Element): string {
    const tag = this.html.startTag(element);
    const isVoid = element._name.flags & TagFlag.Void;
    if (!(isVoid || tag.includes('&nbsp;')) || !this.isXHTML) return tag;
    return (isVoid ? `${tag.slice(0, -1)}/>` : tag).replaceAll('&nbsp;', '&#160;');
  }

  leaf(node: Node): string {
    if (!this.file.isHTML) return serialize(node);
    const markup = this.html.leaf(node);
    const hasEntity = node.nodeType === NodeType.Text && node.nodeValue!.includes('\xa0');
    return hasEntity && this.isXHTML ? markup.replaceAll('&nbsp;', '&#160;') : markup;
  }

  /** Some text as it would be written in the place of `node`. */
  escapeAs(node: Node, text: string): string {
    const standIn = new Text(text, node._document);
    standIn._parent = node._parent;
    return this.leaf(standIn);
  }

  /** Whether the page is written so as to be XML too. */
  private get isXHTML(): boolean {
    this.closesVoids ??= /\/>|^<\?xml\s|\sxmlns=/.test(this.file.text) && this.hazards.isXML;
    return this.closesVoids;
  }
}
