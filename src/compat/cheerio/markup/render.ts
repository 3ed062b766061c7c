import { NodeType } from '../../../base/node-type.js';
import { Tag, TagFlag } from '../../../base/tags.js';
import { contentOf } from '../../../dom/algorithms/walk.js';
import { Text } from '../../../dom/nodes/character-data.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { escape } from '../../../dom/serialize/escape.js';
import { writeNodes, type Format } from '../../../dom/serialize/format.js';
import { HTMLFormat } from '../../../dom/serialize/html.js';
import { Directive } from '../nodes/directive.js';
import { containerOf, isRoot } from '../nodes/edit.js';
import { nodeOf, type AnyNode } from '../views/index.js';
import type { FlatOptions } from '../options.js';
import { LenientFormat } from './lenient-format.js';

const IN_TEXT = /[&<>\xa0]/g;

/** The standard's HTML, but the options and not the document say how `noscript` is written. */
class StandardFormat extends HTMLFormat {
  constructor(private readonly scripting: boolean) {
    super(false);
  }

  /** A renamed element may have been a template, or have become one. */
  override firstChild(element: Element): Node | null {
    return element._name.flags & TagFlag.Void ? null : (contentOf(element) ?? element)._first;
  }

  override leaf(node: Node): string {
    if (node.nodeType !== NodeType.Text) {
      return node instanceof Directive ? `<${node.markup}>` : super.leaf(node);
    }
    if ((node._parent as Element | null)?._name?.tag !== Tag.Noscript) return super.leaf(node);
    return this.scripting ? (node as Text).data : escape((node as Text).data, IN_TEXT);
  }
}

const formatFor = (options: FlatOptions): Format =>
  options._useHtmlParser2
    ? new LenientFormat(options)
    : new StandardFormat(options.scriptingEnabled !== false);

export const innerMarkup = (node: Node, options: FlatOptions): string =>
  writeNodes(containerOf(node)._first, null, formatFor(options));

/** The markup of each raw node in turn. For a root, that of its children. */
export function render(views: ArrayLike<unknown>, options: FlatOptions): string {
  const format = formatFor(options);
  let markup = '';
  for (let i = 0; i < views.length; i++) {
    let node = nodeOf(views[i]);
    if (node === undefined) continue;
    // The text of a CDATA section or of an attribute has no node of its own.
    if ((views[i] as AnyNode).type === 'text' && node.nodeType !== NodeType.Text) {
      node = new Text(node.nodeValue!, node._document);
    }
    markup += isRoot(node)
      ? writeNodes(node._first, null, format)
      : writeNodes(node, node._next, format);
  }
  return markup;
}
