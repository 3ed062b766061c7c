// Which nodes may go where.
import { NodeType } from '../../base/node-type.js';
import type { Node } from '../nodes/node.js';
import { contains, isText } from './walk.js';
import { domError } from '../nodes/webidl.js';

export const hierarchyError = (message: string): Error =>
  domError('HierarchyRequestError', message);

function isParent(node: Node): boolean {
  const type = node.nodeType;
  return (
    type === NodeType.Element || type === NodeType.Document || type === NodeType.DocumentFragment
  );
}

export function ensureChild(parent: Node, child: Node): void {
  if (child._parent === parent) return;
  throw domError('NotFoundError', `${child.nodeName} is not a child of ${parent.nodeName}`);
}

/**
 * Throws unless `node` may go into `parent` before `child` (null: at the end). `leaves` tells which
 * of the present children will be gone by then.
 */
export function ensureInsertable(
  parent: Node,
  node: Node,
  child: Node | null,
  leaves?: (child: Node) => boolean,
): void {
  if (!isParent(parent)) throw hierarchyError(`${parent.nodeName} cannot have children`);
  if (contains(node, parent, true)) throw hierarchyError(`${node.nodeName} cannot contain itself`);
  if (child !== null) ensureChild(parent, child);

  const type = node.nodeType;
  const isDocument = parent.nodeType === NodeType.Document;
  if (
    type === NodeType.Document ||
    type === NodeType.Attribute ||
    (type === NodeType.DocumentType && !isDocument)
  ) {
    throw hierarchyError(`${node.nodeName} cannot be a child of ${parent.nodeName}`);
  }
  if (isDocument) ensureDocumentShape(parent, node, child, leaves);
}

function childrenFrom(first: Node | null, end: Node | null): Node[] {
  const nodes = [];
  for (let node = first; node !== end; node = node!._next) nodes.push(node!);
  return nodes;
}

/** A document holds no text, and one doctype and one element at most, in that order. */
function ensureDocumentShape(
  document: Node,
  node: Node,
  child: Node | null,
  leaves?: (child: Node) => boolean,
): void {
  const added =
    node.nodeType === NodeType.DocumentFragment ? childrenFrom(node._first, null) : [node];
  if (added.some(isText)) throw hierarchyError('A document cannot have text as a child');

  const isLimited = ({ nodeType }: Node) =>
    nodeType === NodeType.Element || nodeType === NodeType.DocumentType;
  if (!added.some(isLimited)) return;

  const staying = (nodes: Node[]) => nodes.filter((each) => !leaves?.(each));
  const [first, second, third] = [
    ...staying(childrenFrom(document._first, child)),
    ...added,
    ...staying(childrenFrom(child, null)),
  ].filter(isLimited);
  if (second === undefined) return;
  if (third || first.nodeType !== NodeType.DocumentType || second.nodeType !== NodeType.Element) {
    throw hierarchyError('A document can have one doctype and, after that, one element');
  }
}
