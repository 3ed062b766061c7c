import type { AttributeList, Name } from '../../../base/name.js';
import type { Document } from '../../../dom/nodes/document.js';
import { Element } from '../../../dom/nodes/element.js';
import type { LocationPage } from '../../../dom/nodes/location.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { DeferredTree } from './tree.js';

const linkChildren = (parent: DeferredElement): void =>
  parent._deferred?.linkChildren(parent._order);

/**
 * An element whose children and siblings are made when a link to them is first read. The setters
 * need not do that: all that changes a link has read the old ones.
 */
export class DeferredElement extends Element {
  /** Null once the children are linked. */
  declare _deferred: DeferredTree | null;
  declare _firstLink: Node | null;
  declare _lastLink: Node | null;
  /** This and the next are undefined until the parent links its children. */
  declare _previousLink: Node | null | undefined;
  declare _nextLink: Node | null | undefined;

  constructor(
    document: Document,
    name: Name,
    attributes: AttributeList | null,
    tree: DeferredTree,
  ) {
    super(document, name, attributes);
    this._previousLink = this._nextLink = undefined;
    this._deferred = tree;
  }

  override get _first(): Node | null {
    linkChildren(this);
    return this._firstLink;
  }

  override set _first(node: Node | null) {
    this._firstLink = node;
  }

  override get _last(): Node | null {
    linkChildren(this);
    return this._lastLink;
  }

  override set _last(node: Node | null) {
    this._lastLink = node;
  }

  override get _previous(): Node | null {
    if (this._previousLink === undefined) linkChildren(this._parent as DeferredElement);
    return this._previousLink as Node | null;
  }

  override set _previous(node: Node | null) {
    this._previousLink = node;
  }

  override get _next(): Node | null {
    if (this._nextLink === undefined) linkChildren(this._parent as DeferredElement);
    return this._nextLink as Node | null;
  }

  override set _next(node: Node | null) {
    this._nextLink = node;
  }
}

export class LocatedDeferredElement extends DeferredElement {
  _locations: LocationPage | undefined = undefined;
  _record = 0;
}

DeferredElement.prototype.constructor = LocatedDeferredElement.prototype.constructor = Element;
