// Where white space means nothing, so that indentation may take its place.
import type { Name } from '../../base/name.js';
import { SVG_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { splitTokens } from '../../base/strings.js';
import { Tag, TagFlag } from '../../base/tags.js';
import type { Text } from '../nodes/character-data.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { isElement } from '../algorithms/walk.js';
import { isBlank } from './format.js';

const BLOCKS = new Set(
  splitTokens(
    'address article aside blockquote body caption center col colgroup dd details dir div ' +
      'dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head ' +
      'header hgroup hr html legend li listing main menu nav ol optgroup option p pre search ' +
      'section summary table tbody td tfoot th thead tr ul',
  ),
);

const UNSEEN = new Set(splitTokens('base link meta script style template title'));

const enum Flow {
  /** White space beside it is not shown. */
  Block,
  /** White space beside it may part two words. */
  Inline,
  /** It takes no room, so what is beyond it decides. */
  Unseen,
}

function isHTML(node: Node | null): boolean {
  if (node === null) return false;
  return isElement(node) ? (node._name.flags & TagFlag.HTML) !== 0 : node._document._isHTML;
}

function flowOf(node: Node): Flow {
  if (!isElement(node)) return Flow.Unseen;
  if (!isHTML(node)) return isHTML(node._parent) ? Flow.Inline : Flow.Block;
  const { localName } = node._name;
  if (BLOCKS.has(localName)) return Flow.Block;
  return UNSEEN.has(localName) ? Flow.Unseen : Flow.Inline;
}

export const isInline = (node: Node): boolean => flowOf(node) === Flow.Inline;

/** Whether all white space in the element counts, however deep. */
export function preservesSpace({ _name: name, _attributes: attributes }: Element): boolean {
  if (name.tag === Tag.Pre || name.tag === Tag.Listing) return true;
  if (name.namespace === SVG_NAMESPACE && name.localName === 'text') return true;
  return (attributes ?? []).some((item, i, list) => {
    const attributeName = (item as Name).qualifiedName;
    if (attributeName === 'xml:space') return list[i + 1] === 'preserve';
    return attributeName === 'style' && /white-space\s*:\s*(?:pre|break)/i.test(`${list[i + 1]}`);
  });
}

/**
 * Sorts the siblings from `first` into lines, each given as its first node and then its last.
 * Blank text between lines belongs to none. Null means that the content must stay as it is.
 */
export function linesOf(parent: Node, first: Node | null): Node[] | null {
  if (isElement(parent) && (preservesSpace(parent) || flowOf(parent) !== Flow.Block)) return null;
  const inHead = isElement(parent) && parent._name.tag === Tag.Head;
  const mayBeProse = isElement(parent) && !isHTML(parent) && first !== null && !isBlank(first);
  const lines: Node[] = [];
  let hasBlock = inHead;
  // The nodes between two blocks share one line if any of them is inline.
  let runStart = 0;
  let runIsInline = false;

  for (let node = first; node !== null; node = node._next) {
    if (isBlank(node)) {
      // In XML any element may be inline, and this the space in `<p><b>two</b> <i>words</i></p>`.
      if (mayBeProse && node._next !== null && !(node as Text)._data.includes('\n')) return null;
      continue;
    }
    if (node.nodeType === NodeType.Text || node.nodeType === NodeType.CDATASection) return null;
    const flow = inHead ? Flow.Unseen : flowOf(node);
    lines.push(node, node);
    runIsInline = flow === Flow.Inline || (runIsInline && flow === Flow.Unseen);
    if (runIsInline) lines.splice(runStart + 1, lines.length, node);
    if (flow === Flow.Block) {
      runStart = lines.length;
      hasBlock = true;
    }
  }
  return hasBlock && lines.length > 0 ? lines : null;
}
