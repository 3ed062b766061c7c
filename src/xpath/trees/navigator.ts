// The evaluator's full view of a tree, worked out from the few methods that a `Tree` must have.
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { isTextType, NodeType } from '../../base/node-type.js';
import { AttributeNode, isAttached } from './attribute-node.js';
import { liveAttributeMaker } from './live-attribute.js';
import type { Walk } from '../evaluator/axes.js';
import type { Run, Test } from '../evaluator/run.js';
import type { FormModel, FormState } from '../functions/form-model.js';
import type { Step } from '../syntax/ast.js';
import { namespaceAxis } from './namespace-axis.js';
import type { Tree } from './tree.js';

export type Move<N> = (node: N) => N | null;

/** Something that an index can look up. A local name is given by its hash. */
export type Key =
  | { readonly kind: 'id' | 'class'; readonly value: string }
  | { readonly kind: 'name'; readonly value: number };

/** What is known beforehand of the elements that pass a test. A tree may use it to skip others. */
export interface Hint {
  /** Their local names all have this hash. */
  readonly nameHash: number | null;
  /** Each has at least one of these. */
  readonly keys: readonly Key[] | null;
  /** Each has an ancestor with this. */
  readonly ancestorKey: Key | null;
}

export interface ScreeningHint<N> extends Hint {
  /** Each passes this, which `screenOf` made. */
  readonly screen?: Test<N>;
}

type HintedWalk<N> = (...walk: [...Parameters<Walk<N>>, hint: ScreeningHint<N>]) => N | null;

export const NO_HINT: Hint = { nameHash: null, keys: null, ancestorKey: null };

/** Every method takes any node, attribute and namespace nodes too, unless it says `element`. */
export interface Navigator<N extends object> {
  readonly tree: Tree<N>;
  type(node: N): number;
  isElement(node: N): boolean;
  isHTML(node: N): boolean;
  isQuirks(node: N): boolean;
  parent: Move<N>;
  firstChild: Move<N>;
  lastChild: Move<N>;
  nextSibling: Move<N>;
  previousSibling: Move<N>;
  parentElement: Move<N>;
  firstElement: Move<N>;
  lastElement: Move<N>;
  nextElement: Move<N>;
  previousElement: Move<N>;
  elementName(element: N): string;
  elementNamespace(element: N): string | null;
  localName(node: N): string;
  namespace(node: N): string | null;
  qualifiedName(node: N): string;
  /** XPath's string-value. */
  text(node: N): string;
  /** The value of the attribute with this name and no namespace. */
  attribute(node: N, name: string): string | null;
  attributeNode(node: N, name: string): N | null;
  /** Namespace declarations are among them. */
  attributeNodes(node: N): N[];
  /** Without `run`, the nodes that were last given for this element. */
  namespaceNodes(node: N, run?: Run<N>): N[];
  /** Walks the elements below `root` as a `Walk` does, and adds what it passed to `run.scanned`. */
  descendants: HintedWalk<N>;
  /** Like `descendants`, for nodes of all types. */
  nodesBelow: HintedWalk<N>;
  /** The part of a step's tests by which the tree can pass over nodes that it has not made. */
  screenOf?(step: Step, tests: Test<N>[]): Test<N> | undefined;
  /** Whether all of a step's tests may serve so. */
  screensWhole?(step: Step): boolean;
  /** Where the pseudo-classes of forms get their answers. Without it, they cannot be used. */
  forms?(model: FormModel<N>): FormState<N>;
  /** A quick walk of the child elements whose local names have this hash. It adds to `run.scanned`. */
  namedChildren?(hash: number): Walk<N>;
  /** Document order without repeats, if the tree has a quick way to it. */
  sort?(nodes: N[]): N[] | null;
  /** Like `sort`, but drops the nodes that are inside others. */
  outermost?(nodes: N[]): N[] | null;
  /** The attributes that a DTD gives the type ID, by their element's qualified name. */
  idAttributes?(node: N): ReadonlyMap<string, readonly string[]> | null;
}

/** The node after `node` in a walk of what is below `root`, by way of `first` and `next`. */
export function preorder<N>(first: Move<N>, next: Move<N>, parent: Move<N>) {
  return (node: N, root: N | null, descend = true): N | null => {
    let found = descend ? first(node) : null;
    for (let up: N | null = node; found === null && up !== root && up !== null;) {
      found = next(up);
      if (found === null) up = parent(up);
    }
    return found;
  };
}

export function navigatorFor<N extends object>(tree: Tree<N>): Navigator<N> {
  const makeAttributes = liveAttributeMaker<N>(({ ownerElement, name, namespaceURI }) =>
    namespaceURI
      ? Array.from(tree.attributes(ownerElement)).find((at) => at.name === name)?.value
      : attribute(ownerElement, name),
  );

  const type = (node: N) => (node instanceof AttributeNode ? node.nodeType : tree.type(node));
  const isElement = (node: N) => type(node) === NodeType.Element;
  /** A DOM `Attr` has the same fields as our own node. */
  const attached = (node: N) => (isAttached(type(node)) ? (node as AttributeNode<N>) : null);

  const parent: Move<N> = (node) => {
    const attribute = attached(node);
    return attribute ? attribute.ownerElement : tree.parent(node);
  };
  const firstChild: Move<N> = (node) => (attached(node) ? null : tree.firstChild(node));
  const nextSibling: Move<N> = (node) => (attached(node) ? null : tree.nextSibling(node));
  const previousSibling: Move<N> = (node) => (attached(node) ? null : tree.previousSibling(node));
  const lastChild: Move<N> = (node) => {
    let last = firstChild(node);
    if (last !== null && tree.lastChild) return tree.lastChild(node);
    for (let next = last; next !== null; next = tree.nextSibling(next)) last = next;
    return last;
  };

  const toElement = (start: Move<N>, move: Move<N>) => (node: N) => {
    let found = start(node);
    while (found !== null && tree.type(found) !== NodeType.Element) found = move(found);
    return found;
  };
  const firstElement = toElement(firstChild, nextSibling);
  const nextElement = toElement(nextSibling, nextSibling);
  const nodeAfter = preorder(firstChild, nextSibling, parent);

  function walkBelow(first: Move<N>, next: Move<N>): Walk<N> {
    const after = preorder(first, next, parent);
    return (root, test, run, out) => {
      for (let at = first(root); at !== null; at = after(at, root)) {
        run.scanned++;
        if (!test(at, run)) continue;
        if (out === null) return at;
        out.push(at);
      }
      return null;
    };
  }

  const elementNamespace = (element: N) => {
    if (tree.namespace) return tree.namespace(element);
    return tree.isHTML?.(element) ? HTML_NAMESPACE : null;
  };

  function localName(node: N): string {
    const named = isElement(node) || type(node) === NodeType.ProcessingInstruction;
    return named ? tree.localName(node) : (attached(node)?.localName ?? '');
  }

  function text(node: N): string {
    const kind = type(node);
    if (isAttached(kind)) return (node as AttributeNode).value;
    if (kind !== NodeType.Element && kind < NodeType.Document) return tree.data(node);
    let content = '';
    for (let at = firstChild(node); at !== null; at = nodeAfter(at, node)) {
      if (isTextType(tree.type(at))) content += tree.data(at);
    }
    return content;
  }

  function attribute(node: N, name: string): string | null {
    if (!isElement(node)) return null;
    if (tree.attribute) return tree.attribute(node, name);
    const attributes = tree.attributes(node);
    for (let i = 0; i < attributes.length; i++) {
      if (attributes[i].name === name && !attributes[i].namespaceURI) return attributes[i].value;
    }
    return null;
  }

  function attributeNodes(node: N): N[] {
    if (!isElement(node)) return [];
    const attributes = Array.from(tree.attributes(node));
    const areNodes = attributes.every((candidate) => 'ownerElement' in candidate);
    return areNodes ? (attributes as unknown as N[]) : makeAttributes(node, attributes);
  }

  return {
    tree,
    type,
    isElement,
    isHTML: (node) => tree.isHTML?.(attached(node)?.ownerElement ?? node) ?? false,
    isQuirks: (node) => tree.isQuirks?.(attached(node)?.ownerElement ?? node) ?? false,
    parent,
    firstChild,
    lastChild,
    nextSibling,
    previousSibling,
    parentElement: toElement(parent, () => null),
    firstElement,
    lastElement: toElement(lastChild, previousSibling),
    nextElement,
    previousElement: toElement(previousSibling, previousSibling),
    elementName: (element) => tree.localName(element),
    elementNamespace,
    localName,
    namespace: (node) =>
      isElement(node) ? elementNamespace(node) : attached(node)?.namespaceURI || null,
    qualifiedName(node) {
      const prefix = isElement(node) && tree.prefix?.(node);
      return prefix ? `${prefix}:${localName(node)}` : (attached(node)?.name ?? localName(node));
    },
    text,
    attribute,
    attributeNode: (node, name) =>
      attributeNodes(node).find((candidate) => {
        const { name: qualifiedName, namespaceURI } = candidate as AttributeNode;
        return qualifiedName === name && !namespaceURI;
      }) ?? null,
    attributeNodes,
    namespaceNodes: namespaceAxis(tree, isElement, elementNamespace),
    descendants: walkBelow(firstElement, nextElement),
    nodesBelow: walkBelow(firstChild, nextSibling),
  };
}
