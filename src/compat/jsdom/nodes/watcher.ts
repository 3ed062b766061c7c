// Makes a document a window's, and follows its changes.
import type { Name } from '../../../base/name.js';
import { didParse } from '../../../dom/algorithms/changes.js';
import { contains } from '../../../dom/algorithms/walk.js';
import { defaults } from '../../../dom/nodes/defaults.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { didToggle } from '../elements/activation.js';
import { movePointsForInsertion, movePointsForRemoval } from '../ranges/points.js';
import type { DocumentState } from '../state.js';
import type { Host } from '../window/host.js';
import { recordAttribute, recordInsertion, recordRemoval } from './mutation-records.js';
import { isUpgraded, upgradeInPlace, upgradeTree } from './upgrade.js';

class WindowWatcher implements DocumentState {
  focused: Element | null = null;
  hasRanges = false;
  sheetVersion = 0;

  constructor(readonly host: Host | null) {}

  didInsert(node: Node): void {
    if (!isUpgraded(node)) upgradeInPlace(node);
    if (this.hasRanges) movePointsForInsertion(node);
    recordInsertion(node);
  }

  willRemove(node: Node): void {
    if (this.focused && contains(node, this.focused)) this.focused = null;
    if (this.hasRanges) movePointsForRemoval(node);
    recordRemoval(node);
  }

  didChangeAttribute(element: Element, name: Name, oldValue: string | null): void {
    recordAttribute(element, name, oldValue);
    if (name.qualifiedName === 'open') didToggle(element, oldValue !== null);
  }
}

function parseFragment(markup: string, context: Element) {
  return upgradeTree(defaults.parseFragment(markup, context));
}

/** For a document that was just made or parsed. */
export function upgradeDocument(document: Document, host: Host | null): Document {
  upgradeTree(document);
  for (const each of new Set([document, document._templateOwner ?? document])) {
    if (each !== document) upgradeTree(each);
    each._watcher = new WindowWatcher(host);
    each._parseFragment = parseFragment;
  }
  // What the parser noted of its elements has the forms that proxies have now replaced.
  didParse(document);
  return document;
}
