// Turns changes into records, for the observers that ask for them.
import type { Name } from '../../../base/name.js';
import { detach } from '../../../base/strings.js';
import { staticNodeList } from '../../../dom/collections/node-list.js';
import type { Node } from '../../../dom/nodes/node.js';
import {
  isAnyObserving,
  MutationRecord,
  registrationsOf,
  type MutationObserver,
  type ObserverOptions,
} from './mutation-observer.js';

interface ChildListChange {
  addedNodes: Node[];
  removedNodes: Node[];
  previousSibling: Node | null;
  nextSibling: Node | null;
}

/** While one call of the DOM runs, its changes so far by parent. Each makes one record. */
let batch: Map<Node, ChildListChange> | null = null;

function queue(
  target: Node,
  fields: Partial<MutationRecord>,
  isWanted: (options: ObserverOptions) => unknown,
  wantsOldValue?: 'attributeOldValue' | 'characterDataOldValue',
): void {
  const observers = new Map<MutationObserver, boolean>();
  for (let node: Node | null = target; node !== null; node = node._parent) {
    for (const { observer, options } of registrationsOf(node)) {
      if ((node !== target && !options.subtree) || !isWanted(options)) continue;
      const wants = wantsOldValue && options[wantsOldValue];
      observers.set(observer, observers.get(observer) || !!wants);
    }
  }
  for (const [observer, wants] of observers) {
    observer._add(new MutationRecord(target, wants ? fields : { ...fields, oldValue: null }));
  }
}

function queueChildList(parent: Node, change: ChildListChange): void {
  const addedNodes = staticNodeList(change.addedNodes);
  const removedNodes = staticNodeList(change.removedNodes);
  queue(parent, { ...change, addedNodes, removedNodes }, (options) => options.childList);
}

function recordChild(node: Node, list: 'addedNodes' | 'removedNodes'): void {
  const { _parent, _previous: previousSibling, _next: nextSibling } = node;
  const parent = _parent!;
  let change = batch?.get(parent);
  // A move within one parent is a removal and then an insertion.
  if (change?.removedNodes.at(-1) === node) {
    queueChildList(parent, change);
    change = undefined;
  }
  change ??= { addedNodes: [], removedNodes: [], previousSibling, nextSibling };
  change[list].push(node);
  change.nextSibling = nextSibling;
  if (batch) batch.set(parent, change);
  else queueChildList(parent, change);
}

export function recordInsertion(node: Node): void {
  if (isAnyObserving()) recordChild(node, 'addedNodes');
}

export function recordRemoval(node: Node): void {
  if (!isAnyObserving()) return;
  recordChild(node, 'removedNodes');
  for (let ancestor = node._parent; ancestor !== null; ancestor = ancestor._parent) {
    for (const { observer, options } of registrationsOf(ancestor)) {
      if (options.subtree) observer._followUntilDelivery(node, options);
    }
  }
}

export function recordAttribute(element: Node, name: Name, oldValue: string | null): void {
  if (!isAnyObserving()) return;
  const { localName: attributeName, namespace: attributeNamespace } = name;
  queue(
    element,
    {
      type: 'attributes',
      attributeName,
      attributeNamespace,
      oldValue: oldValue && detach(oldValue),
    },
    ({ attributes, attributeFilter: filter }) =>
      attributes && (!filter || (attributeNamespace === null && filter.includes(attributeName))),
    'attributeOldValue',
  );
}

export function recordData(node: Node, oldValue: string): void {
  const fields = { type: 'characterData', oldValue };
  queue(node, fields, (options) => options.characterData, 'characterDataOldValue');
}

/** Wraps a method or setter that may insert or remove several nodes. */
export function batched<F extends (this: never, ...parameters: never[]) => unknown>(edit: F): F {
  function run(this: never, ...parameters: never[]): unknown {
    if (batch || !isAnyObserving()) return edit.apply(this, parameters);
    const changes = (batch = new Map());
    try {
      return edit.apply(this, parameters);
    } finally {
      batch = null;
      for (const [parent, change] of changes) queueChildList(parent, change);
    }
  }
  const { name, length } = edit;
  return Object.defineProperties(run, { name: { value: name }, length: { value: length } }) as F;
}
