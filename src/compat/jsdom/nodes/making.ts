// The members that make nodes, which in a window must make that window's kind.
import { Document, DOMImplementation, Element, type Node } from '../../../index.js';
import { ACTIVATE } from '../events/dispatch.js';
import { UNLISTED } from '../events/event-target.js';
import { LISTENERS } from '../events/listeners.js';
import { POINTS } from '../ranges/points.js';
import { hostOf } from '../state.js';
import { each, expose } from '../webidl.js';
import { normalize } from './character-data.js';
import { constructors } from './interfaces.js';
import { unlisted } from './kinship.js';
import { REGISTRATIONS } from './mutation-observer.js';
import { ownerOfNew } from './owner-of-new.js';
import { IN_WINDOW, isUpgraded, upgrade, upgradeInPlace, upgradeTree } from './upgrade.js';
import { upgradeDocument } from './watcher.js';

type Maker = (this: never, ...parameters: never[]) => Node;

/** A method that hands what one of the core's makes to `finish`. */
function finishing(make: Maker, finish: (node: Node) => Node): Maker {
  return function (...parameters) {
    const node = make.apply(this, parameters);
    return isUpgraded(node) || node._document._watcher === null ? node : finish(node);
  };
}

export const copyMembers = (source: Node) => ({ _copy: finishing(source._copy, upgrade) });

export const NODE_MEMBERS = {
  normalize,
  [IN_WINDOW]: true,
  [UNLISTED]: unlisted,
  // These are asked of nodes that lack them, and a search that gets past this prototype is slow.
  ...each('_name _extras _host _locations', () => undefined),
  [ACTIVATE]: undefined,
  [LISTENERS]: undefined,
  [POINTS]: undefined,
  [REGISTRATIONS]: undefined,
};

export const ELEMENT_MEMBERS = {
  _attributeNode: finishing(Element.prototype._attributeNode, upgrade),
};

const { prototype } = Document;
const MAKERS = `createElement createElementNS createAttribute createAttributeNS createTextNode
  createDocumentFragment createComment createCDATASection createProcessingInstruction`;

class WindowImplementation extends DOMImplementation {
  override createDocumentType(...parameters: [string, string, string]) {
    return upgrade(super.createDocumentType(...parameters));
  }

  static {
    expose(this, 'DOMImplementation');
  }
}

export const FACTORY_MEMBERS: ThisType<Document> = Object.assign(
  {
    get implementation() {
      const document = this as unknown as Document;
      return (document._implementation ??= new WindowImplementation(document));
    },

    importNode: finishing(prototype.importNode, upgradeTree),
    adoptNode: finishing(prototype.adoptNode, (node) => (upgradeInPlace(node), node)),

    _spawn(this: Document, contentType: string) {
      return upgradeDocument(prototype._spawn.call(this, contentType), hostOf(this));
    },
  },
  each(MAKERS, (name) => finishing(prototype[name as 'createComment'], upgrade)),
);

Object.assign(constructors, {
  Document: () => upgradeDocument(new Document(), null),
  DocumentFragment: () => ownerOfNew().createDocumentFragment(),
  Text: (data = '') => ownerOfNew().createTextNode(data),
  Comment: (data = '') => ownerOfNew().createComment(data),
  ProcessingInstruction: (target: string, data = '') =>
    ownerOfNew().createProcessingInstruction(target, data),
});
