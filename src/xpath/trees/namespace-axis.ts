import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { AttributeNode, attributeNodeMaker } from './attribute-node.js';
import { newMap, Slot, type Run } from '../evaluator/run.js';
import type { Tree } from './tree.js';

/** The namespaces at an element by prefix, the nearest first. One that is undeclared is ''. */
type Scope = Map<string, string>;

/** One for all navigators, so that nodes which one has given mean the same to another. */
const makeNodes = attributeNodeMaker<object>(
  (element, binding) => new AttributeNode(NodeType.Namespace, element, binding),
  (known, binding) => known.value === binding.value,
);

/** Makes a navigator's `namespaceNodes`. A run keeps each element's scope for those below it. */
export function namespaceAxis<N extends object>(
  tree: Tree<N>,
  isElement: (node: N) => boolean,
  namespaceOf: (element: N) => string | null,
) {
  function innerScope(outer: Scope, element: N): Scope {
    const scope = new Map([[tree.prefix?.(element) ?? '', namespaceOf(element) ?? '']]);
    const bind = (uri: string, prefix: string) => scope.has(prefix) || scope.set(prefix, uri);
    for (const { name, value, namespaceURI } of Array.from(tree.attributes(element))) {
      if (namespaceURI === XMLNS_NAMESPACE) bind(value, name.slice('xmlns:'.length));
    }
    outer.forEach(bind);
    return scope;
  }

  return (node: N, run?: Run<N>): N[] => {
    if (!run || !isElement(node)) return makeNodes(node) as N[];
    const scopes = run.note(Slot.Scopes, newMap<N | null, Scope>);
    const unknown = [];
    let at: N | null = node;
    for (; at !== null && isElement(at) && !scopes.has(at); at = tree.parent(at)) unknown.push(at);
    let scope = scopes.get(at) ?? new Map([['xml', XML_NAMESPACE]]);
    for (const element of unknown.reverse()) {
      scopes.set(element, (scope = innerScope(scope, element)));
    }
    const bindings = Array.from(scope, ([name, value]) => ({ name, value }));
    return makeNodes(node, bindings.filter(({ value }) => value !== '').reverse()) as N[];
  };
}
