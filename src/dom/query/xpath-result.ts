import { toBoolean, toNumber, toText } from '../../xpath/evaluator/values.js';
import { detach } from '../../base/strings.js';
import type { Value } from '../../xpath/options.js';
import { markupVersionOf } from '../algorithms/changes.js';
import type { Document } from '../nodes/document.js';
import type { Node } from '../nodes/node.js';
import { domNavigator } from './navigator.js';

const enum ResultType {
  Any,
  Number,
  String,
  Boolean,
  UnorderedIterator,
  OrderedIterator,
  UnorderedSnapshot,
  OrderedSnapshot,
  AnyNode,
  FirstNode,
}

/** @internal Whether a result of this type needs only the first node. */
export const takesOneNode = (type: number): boolean =>
  type === ResultType.AnyNode || type === ResultType.FirstNode;

const contentVersionOf = (document: Document) => markupVersionOf(document) + document._dataVersion;

const NATURAL_TYPES: Record<string, ResultType> = {
  number: ResultType.Number,
  string: ResultType.String,
  boolean: ResultType.Boolean,
  object: ResultType.UnorderedIterator,
};

export interface XPathResult extends Readonly<Omit<typeof XPathResult, 'prototype'>> {}

/** The result of `document.evaluate`. */
export class XPathResult {
  /** Whatever type the expression has; for nodes, an unordered iterator. */
  static readonly ANY_TYPE = 0;
  /** Read with `numberValue`. */
  static readonly NUMBER_TYPE = 1;
  /** Read with `stringValue`. */
  static readonly STRING_TYPE = 2;
  /** Read with `booleanValue`. */
  static readonly BOOLEAN_TYPE = 3;
  /** Read with `iterateNext`. The nodes come in document order all the same. */
  static readonly UNORDERED_NODE_ITERATOR_TYPE = 4;
  /** Read with `iterateNext`. */
  static readonly ORDERED_NODE_ITERATOR_TYPE = 5;
  /** Read with `snapshotItem`. The nodes come in document order all the same. */
  static readonly UNORDERED_NODE_SNAPSHOT_TYPE = 6;
  /** Read with `snapshotItem`. */
  static readonly ORDERED_NODE_SNAPSHOT_TYPE = 7;
  /** Read with `singleNodeValue`. It is the first node all the same. */
  static readonly ANY_UNORDERED_NODE_TYPE = 8;
  /** Read with `singleNodeValue`. */
  static readonly FIRST_ORDERED_NODE_TYPE = 9;

  /** One of the constants, other than `ANY_TYPE`. */
  readonly resultType: number;
  /** @internal */
  private readonly _value: Value<Node>;
  /** @internal */
  private readonly _document: Document;
  /** @internal */
  private readonly _version: number;
  /** @internal */
  private _position = 0;

  /** @internal */
  constructor(value: Value<Node>, type: number, document: Document) {
    if (type > ResultType.FirstNode) {
      throw new DOMException(`${type} is not a type of XPathResult`, 'NotSupportedError');
    }
    if (type > ResultType.Boolean && typeof value !== 'object') {
      throw new TypeError(`The expression gives a ${typeof value}, not nodes`);
    }
    if (type === ResultType.Number) value = toNumber(domNavigator(), value);
    if (type === ResultType.String) value = detach(toText(domNavigator(), value));
    if (type === ResultType.Boolean) value = toBoolean(value);
    this.resultType = type || NATURAL_TYPES[typeof value];
    this._value = value;
    this._document = document;
    this._version = contentVersionOf(document);
  }

  /** The number. */
  get numberValue(): number {
    return this._read('a number', ResultType.Number) as number;
  }

  /** The string. */
  get stringValue(): string {
    return this._read('a string', ResultType.String) as string;
  }

  /** The boolean. */
  get booleanValue(): boolean {
    return this._read('a boolean', ResultType.Boolean) as boolean;
  }

  /** The first node, or null. */
  get singleNodeValue(): Node | null {
    return this._nodes('a single node', ResultType.AnyNode)[0] ?? null;
  }

  /** The number of nodes in a snapshot. */
  get snapshotLength(): number {
    return this._nodes('a snapshot', ResultType.UnorderedSnapshot).length;
  }

  /** Whether this is an iterator, and its document has since changed. */
  get invalidIteratorState(): boolean {
    const iterates =
      this.resultType === ResultType.UnorderedIterator ||
      this.resultType === ResultType.OrderedIterator;
    return iterates && this._version !== contentVersionOf(this._document);
  }

  /** A node of a snapshot, or null past the end. */
  snapshotItem(index: number): Node | null {
    return this._nodes('a snapshot', ResultType.UnorderedSnapshot)[index >>> 0] ?? null;
  }

  /** The next node of an iterator, or null after the last. */
  iterateNext(): Node | null {
    const nodes = this._nodes('an iterator', ResultType.UnorderedIterator);
    if (this.invalidIteratorState) {
      throw new DOMException('The document has changed since the query', 'InvalidStateError');
    }
    return nodes[this._position++] ?? null;
  }

  /** @internal Each kind of node result has two types: an unordered one, and the ordered one next. */
  private _nodes(what: string, unordered: ResultType): Node[] {
    return this._read(what, unordered, unordered + 1) as Node[];
  }

  /** @internal */
  private _read(what: string, type: ResultType, otherType = type): Value<Node> {
    if (this.resultType === type || this.resultType === otherType) return this._value;
    throw new TypeError(`The result is not ${what}: its resultType is ${this.resultType}`);
  }

  static {
    // As in a browser, each result has the constants too.
    Object.assign(this.prototype, this);
  }
}
