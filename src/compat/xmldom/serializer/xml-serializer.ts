import type { Node } from '../../../dom/nodes/node.js';
import { importForeign, isOwn } from '../nodes/foreign.js';
import { DOMImplementation } from '../nodes/implementation.js';
import type * as api from '../types/nodes.js';
import type { NodeFilter, XMLSerializerOptions } from '../types/options.js';
import { toMarkup } from './writer.js';

/** Writes nodes as xmldom does. */
export class XMLSerializer {
  /** The markup of a node and all inside it. */
  serializeToString(node: api.Node, options?: NodeFilter | XMLSerializerOptions): string;
  /** The markup of a node and all inside it, with the arguments of xmldom 0.8. */
  serializeToString(
    node: api.Node,
    isHTML?: boolean,
    nodeFilter?: NodeFilter | null,
    options?: XMLSerializerOptions,
  ): string;
  serializeToString(node: api.Node, ...options: unknown[]): string {
    if (typeof node?.nodeType !== 'number') {
      throw new TypeError(`serializeToString takes a node, but got ${String(node)}`);
    }
    if (isOwn(node)) return toMarkup(node as unknown as Node, options);
    const document = new DOMImplementation().createDocument(null, null);
    return toMarkup(importForeign(node, document, true), options);
  }
}
