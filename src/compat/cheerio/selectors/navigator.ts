// The DOM as cheerio's selectors see it: names are whole and exact, and templates are searched.
import { isElement } from '../../../dom/algorithms/walk.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { domNavigator } from '../../../dom/query/navigator.js';
import { inDocumentOrder } from '../../../xpath/evaluator/order.js';
import type { Navigator } from '../../../xpath/trees/navigator.js';
import { storedAttribute } from '../nodes/attributes.js';
import { searchedText } from '../nodes/text.js';
import { mayHoldTemplates, nextThroughTemplates, parentOf } from '../nodes/walk.js';

function makeNavigator(): Navigator<Node> {
  const dom = domNavigator();
  return {
    ...dom,
    elementName: (element) => (element as Element)._name.qualifiedName,
    elementNamespace: () => null,
    attribute: (node, key) => storedAttribute(node as Element, key),
    text: searchedText,
    descendants(root, test, run, out, hint) {
      if (!mayHoldTemplates(root)) return dom.descendants(root, test, run, out, hint);
      for (let at: Node | null = root; (at = nextThroughTemplates(at, root)); run.scanned++) {
        if (!isElement(at) || !test(at, run)) continue;
        if (out === null) return at;
        out.push(at);
      }
      return null;
    },
  };
}

let selecting: Navigator<Node> | undefined;
let sorting: Navigator<Node> | undefined;

export const selectorNavigator = (): Navigator<Node> => (selecting ??= makeNavigator());

/** A navigator that climbs out of templates, as a selector's combinators do not. */
export const sortingNavigator = (): Navigator<Node> =>
  (sorting ??= { ...domNavigator(), parent: parentOf });

/** In document order, without repeats. */
export const sorted = (nodes: Node[]): Node[] => inDocumentOrder(sortingNavigator(), nodes);
