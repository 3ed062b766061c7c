import { staticNodeList } from '../../../dom/collections/node-list.js';
import type { Node } from '../../../dom/nodes/node.js';
import { toNode } from '../../../dom/nodes/webidl.js';
import { reportException } from '../events/dispatch.js';
import { expose } from '../webidl.js';

export interface ObserverOptions {
  childList?: boolean;
  attributes?: boolean;
  characterData?: boolean;
  subtree?: boolean;
  attributeOldValue?: boolean;
  characterDataOldValue?: boolean;
  attributeFilter?: string[];
}

interface Registration {
  observer: MutationObserver;
  options: ObserverOptions;
  /** It follows a removed node only until the records are delivered. */
  isTransient?: boolean;
}

export const REGISTRATIONS = Symbol('registrations');

type Observed = Node & { [REGISTRATIONS]?: Registration[] };

export const registrationsOf = (node: Observed): Registration[] => node[REGISTRATIONS] ?? [];

let observing = 0;
let created = 0;
const pending = new Set<MutationObserver>();

/** While none is, a change need not look among its node's ancestors. */
export const isAnyObserving = (): boolean => observing > 0;

export class MutationRecord {
  type = 'childList';
  addedNodes = staticNodeList<Node>([]);
  removedNodes = staticNodeList<Node>([]);
  previousSibling: Node | null = null;
  nextSibling: Node | null = null;
  attributeName: string | null = null;
  attributeNamespace: string | null = null;
  oldValue: string | null = null;

  constructor(
    readonly target: Node,
    fields: Partial<MutationRecord>,
  ) {
    Object.assign(this, fields);
  }

  static {
    expose(this, 'MutationRecord');
  }
}

function checkedOptions(given: ObserverOptions): ObserverOptions {
  const { childList, subtree, attributeOldValue, characterDataOldValue } = given;
  const attributeFilter = given.attributeFilter && Array.from(given.attributeFilter, String);
  const attributes = given.attributes ?? (attributeOldValue ?? attributeFilter) !== undefined;
  const characterData = given.characterData ?? characterDataOldValue !== undefined;
  if (!childList && !attributes && !characterData) {
    throw new TypeError('observe needs one of the options childList, attributes and characterData');
  }
  if (!attributes && (attributeOldValue || attributeFilter)) {
    throw new TypeError('attributeOldValue and attributeFilter need the option attributes');
  }
  if (!characterData && characterDataOldValue) {
    throw new TypeError('characterDataOldValue needs the option characterData');
  }
  const oldValues = { attributeOldValue, characterDataOldValue };
  return { childList, attributes, characterData, subtree, attributeFilter, ...oldValues };
}

type Callback = (records: MutationRecord[], observer: MutationObserver) => void;

export class MutationObserver {
  readonly #callback: Callback;
  readonly #age = created++;
  #nodes: Observed[] = [];
  #removedNodes: Observed[] = [];
  #records: MutationRecord[] = [];

  constructor(callback: Callback) {
    if (typeof callback !== 'function') throw new TypeError('MutationObserver needs a function');
    this.#callback = callback;
  }

  observe(node: Observed, given: ObserverOptions = {}): void {
    const options = checkedOptions(given);
    const known = registrationsOf(toNode(node)).find(
      ({ observer, isTransient }) => observer === this && !isTransient,
    );
    if (known) return void (known.options = options);
    (node[REGISTRATIONS] ??= []).push({ observer: this, options });
    if (this.#nodes.push(node) === 1) observing++;
  }

  disconnect(): void {
    if (this.#nodes.length > 0) observing--;
    this.#leave([...this.#nodes.splice(0), ...this.#removedNodes.splice(0)], false);
    this.#records = [];
  }

  takeRecords(): MutationRecord[] {
    return this.#records.splice(0);
  }

  _add(record: MutationRecord): void {
    this.#records.push(record);
    this.#schedule();
  }

  _followUntilDelivery(node: Observed, options: ObserverOptions): void {
    (node[REGISTRATIONS] ??= []).push({ observer: this, options, isTransient: true });
    this.#removedNodes.push(node);
    this.#schedule();
  }

  #schedule(): void {
    if (pending.size === 0) void Promise.resolve().then(MutationObserver.#deliver);
    pending.add(this);
  }

  #leave(nodes: Observed[], ifTransient: boolean): void {
    for (const node of nodes) {
      node[REGISTRATIONS] = registrationsOf(node).filter(
        ({ observer, isTransient }) => observer !== this || (ifTransient && !isTransient),
      );
    }
  }

  static #deliver(): void {
    const observers = [...pending].sort((a, b) => a.#age - b.#age);
    pending.clear();
    for (const observer of observers) {
      const records = observer.#records.splice(0);
      observer.#leave(observer.#removedNodes.splice(0), true);
      const target = records[0]?.target;
      try {
        if (target) observer.#callback(records, observer);
      } catch (error) {
        reportException(target, error);
      }
    }
  }

  static {
    expose(this, 'MutationObserver');
  }
}
