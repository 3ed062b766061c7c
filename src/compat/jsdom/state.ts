// What a window's documents and elements hold beyond the core's.
import type { Watcher } from '../../dom/nodes/document.js';
import type { Element, ElementExtras } from '../../dom/nodes/element.js';
import type { Node } from '../../dom/nodes/node.js';
import type { EventTarget } from './events/event-target.js';
import type { Selection } from './ranges/selection.js';
import type { ElementStyle } from './style/cascade.js';
import type { CSSStyleSheet } from './style/sheet.js';
import type { Host } from './window/host.js';

export interface DocumentState extends Watcher {
  /** That of the window which made the document, even if it is not the one shown there. */
  readonly host: Host | null;
  focused: Element | null;
  hasRanges: boolean;
  selection?: Selection;
  /** Grows when a style sheet is edited through its rules. */
  sheetVersion: number;
  /** What `document.write` has been given since the document was opened. */
  written?: string;
}

export interface ElementState {
  style?: ElementStyle;
  sheet?: { text: string; sheet: CSSStyleSheet };
  selection?: { start: number; end: number; direction: string };
  customError?: string;
  /** What an output held before it was given a value. */
  defaultValue?: string;
  isClicking?: boolean;
  isToggling?: boolean;
  isResetting?: boolean;
  /** The properties that only keep what they are given. */
  kept?: Record<string, unknown>;
}

/** Null for a node that has been moved to a document of the core. */
export function documentState(node: Node): DocumentState | null {
  return node._document._watcher as DocumentState | null;
}

export function elementState(element: Element): ElementState {
  return (((element._extras ??= {}) as ElementExtras & { window?: ElementState }).window ??= {});
}

/** Where a window keeps its host. */
export const HOST = Symbol('host');

/** The host of a window, or of the window that a node was made in. */
export function hostOf(target: EventTarget | Node): Host | null {
  if ('_document' in target) return documentState(target)?.host ?? null;
  return (target as { [HOST]?: Host })[HOST] ?? null;
}

/** The host of the window that shows the node's document. */
export function shownIn(node: Node): Host | null {
  const host = hostOf(node);
  return host?.document === node._document ? host : null;
}
