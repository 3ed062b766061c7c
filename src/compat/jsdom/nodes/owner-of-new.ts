// All windows share their classes, yet `new window.Text()` must belong to that window's document.
import { splitTokens } from '../../../base/strings.js';
import { defaults } from '../../../dom/nodes/defaults.js';
import type { Document } from '../../../dom/nodes/document.js';

export const OWNED_CLASSES = splitTokens(
  'DocumentFragment Text Comment ProcessingInstruction Range',
);

let lastAsked: WeakRef<Document> | undefined;

/** Called as such a class is read from a window, which is usually just before its use. */
export function expectNew(document: Document): void {
  lastAsked = new WeakRef(document);
}

export const ownerOfNew = (): Document => lastAsked?.deref() ?? defaults.document();
