// Document order and nesting for sets of nodes, in time that grows with the set and not the tree.
import { isAttached } from '../trees/attribute-node.js';
import type { Navigator } from '../trees/navigator.js';

/** The nodes in document order, without repeats. */
export function inDocumentOrder<N extends object>(nav: Navigator<N>, nodes: N[]): N[] {
  return nodes.length < 2 ? nodes : (nav.sort?.(nodes) ?? sortByAncestry(nav, new Set(nodes)));
}

/** Builds the part of the tree that leads to the wanted nodes, and walks that. */
function sortByAncestry<N extends object>(nav: Navigator<N>, wanted: Set<N>): N[] {
  const roots: N[] = [];
  const branches = new Map<N, N[] | null>();
  for (const node of wanted) {
    if (branches.has(node)) continue;
    branches.set(node, null);
    for (let child = node, isNew = true; isNew;) {
      const parent = nav.parent(child);
      if (parent === null) {
        roots.push(child);
        break;
      }
      const siblings = branches.get(parent);
      if (siblings) siblings.push(child);
      else branches.set(parent, [child]);
      isNew = siblings === undefined;
      child = parent;
    }
  }

  const sorted = [];
  const pending = roots.reverse();
  for (let node; (node = pending.pop());) {
    if (wanted.has(node)) sorted.push(node);
    let children = branches.get(node);
    if (!children) continue;
    if (children.length > 1) children = sortBranches(nav, node, children, branches);
    for (let i = children.length; i-- > 0;) pending.push(children[i]);
  }
  return sorted;
}

function sortBranches<N extends object>(
  nav: Navigator<N>,
  parent: N,
  branches: N[],
  marked: Map<N, unknown>,
): N[] {
  const children = branches.filter((node) => !isAttached(nav.type(node)));
  let attached = branches.filter((node) => isAttached(nav.type(node)));
  if (attached.length > 1) {
    const present = nav.namespaceNodes(parent).concat(nav.attributeNodes(parent));
    // One that its element has lost, but the user still holds, comes last.
    attached = [...new Set(present.filter((node) => marked.has(node)).concat(attached))];
  }

  // Searching outwards from one child keeps near neighbours cheap in a long list.
  const before = [];
  const after = children.slice(0, 1);
  let left: N | null = children[0];
  let right: N | null = left;
  while (before.length + after.length < children.length && (left || right)) {
    left &&= nav.previousSibling(left);
    right &&= nav.nextSibling(right);
    if (left && marked.has(left)) before.push(left);
    if (right && marked.has(right)) after.push(right);
  }
  return attached.concat(before.reverse(), after);
}

/** Drops the nodes that are descendants of others. */
export function outermost<N extends object>(nav: Navigator<N>, nodes: N[]): N[] {
  const covered = new Map<N, boolean>();
  for (const node of nodes) covered.set(node, true);
  return nodes.filter((node) => {
    if (isAttached(nav.type(node))) return true;
    let known = nav.parent(node);
    while (known !== null && !covered.has(known)) known = nav.parent(known);
    const isInside = known !== null && covered.get(known)!;
    for (let up = nav.parent(node); up !== known; up = nav.parent(up!)) covered.set(up!, isInside);
    return !isInside;
  });
}

/** Of nodes in document order, the one that ends first. All that follows any of them follows it. */
export function endingFirst<N extends object>(nav: Navigator<N>, sorted: N[]): N {
  let found = sorted[0];
  for (let i = 1; i < sorted.length; i++) {
    if (!holds(nav, found, sorted[i])) break;
    found = sorted[i];
  }
  return found;
}

export function rootOf<N extends object>(nav: Navigator<N>, node: N): N {
  let root = node;
  for (let up = nav.parent(root); up !== null; up = nav.parent(up)) root = up;
  return root;
}

/** Whether `node` is `ancestor`, or inside it. */
export function holds<N extends object>(nav: Navigator<N>, ancestor: N, node: N | null): boolean {
  while (node !== null && node !== ancestor) node = nav.parent(node);
  return node !== null;
}
