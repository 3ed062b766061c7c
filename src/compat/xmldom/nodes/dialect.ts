// How a node behaves depends on the version of xmldom that its document stands in for.
import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { Document } from './document.js';

/** Whether the node follows xmldom 0.8. */
export const isLegacy = (node: Node): boolean => (node._document as Document)._isLegacy === true;

/** Whether the node is in what xmldom 0.9 calls an HTML document. */
export const isInHTML = (node: Node): boolean => (node._document as Document).type === 'html';

/** A name that the user gave, as it applies to the element. */
export const foldedFor = (element: Element, name: unknown): string =>
  element._name.namespace === HTML_NAMESPACE && isInHTML(element)
    ? `${name}`.toLowerCase()
    : `${name}`;
