// The three ways in which cheerio reads the text inside a node.
import { isTextType } from '../../../base/node-type.js';
import { detach } from '../../../base/strings.js';
import { Tag } from '../../../base/tags.js';
import { descendantText } from '../../../dom/algorithms/text-content.js';
import { contentOf, firstElement, isElement } from '../../../dom/algorithms/walk.js';
import type { Text } from '../../../dom/nodes/character-data.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { isRoot } from './edit.js';
import { nextThroughTemplates, mayHoldTemplates } from './walk.js';

/** `standIn` gives the text that takes the place of an element's content, or null to read that. */
function gather(root: Node, standIn: (element: Element) => string | null): string {
  let text = '';
  for (let node: Node | null = root, own; node !== null;) {
    own = isElement(node) ? standIn(node) : isTextType(node.nodeType) ? (node as Text)._data : null;
    if (own !== null) text += own;
    node = nextThroughTemplates(node, root, own === null);
  }
  return text;
}

/** All the text, that of templates too. */
export function textContent(node: Node): string {
  if (isTextType(node.nodeType)) return (node as Text).data;
  return mayHoldTemplates(node) ? detach(gather(node, () => null)) : descendantText(node);
}

const skipCode = (element: Element) =>
  element._name.tag === Tag.Script || element._name.tag === Tag.Style || contentOf(element)
    ? ''
    : null;

/** The text outside scripts, styles and templates. */
export const innerText = (node: Node): string =>
  isRoot(node) ? '' : detach(gather(node, skipCode));

const breakLines = (element: Element) =>
  element._name.qualifiedName === 'br' ? '\n' : contentOf(element) ? '' : null;

/** What `:contains` searches. Not detached. */
export const searchedText = (node: Node): string => gather(node, breakLines);

/** Answers `:contains` while the tree stays as it is. */
export class TextSearch {
  /** In `table:contains(a) td`, every cell asks about the table. */
  private readonly byText = new Map<string, Map<Node, boolean>>();

  holds(node: Node, sought: string, ignoresCase: boolean): boolean {
    if (firstElement(node) === null) return search(node, sought, ignoresCase);
    const key = `${ignoresCase} ${sought}`;
    let known = this.byText.get(key);
    if (known === undefined) this.byText.set(key, (known = new Map()));
    if (!known.has(node)) known.set(node, search(node, sought, ignoresCase));
    return known.get(node)!;
  }
}

function search(node: Node, sought: string, ignoresCase: boolean): boolean {
  const text = searchedText(node);
  return (ignoresCase ? text.toLowerCase() : text).includes(sought);
}
