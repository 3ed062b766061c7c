// The sheets of a document's style elements.
import { SVG_NAMESPACE } from '../../../base/namespaces.js';
import { attribute, childText, htmlName } from '../../../dom/html/elements.js';
import { descendantList } from '../../../dom/html/lists.js';
import type { Document, Element } from '../../../index.js';
import { elementState } from '../state.js';
import { CSSStyleSheet } from './sheet.js';

const styleElements = descendantList(
  (element) =>
    element._name.localName === 'style' &&
    (htmlName(element) !== '' || element._name.namespace === SVG_NAMESPACE),
);

/** A change to the element's text makes a new sheet. */
export function sheetOf(style: Element): CSSStyleSheet | null {
  if (!style.isConnected || !/^(text\/css)?$/i.test(attribute(style, 'type') ?? '')) return null;
  const state = elementState(style);
  const text = childText(style);
  if (state.sheet?.text !== text) state.sheet = { text, sheet: CSSStyleSheet._parse(text, style) };
  return state.sheet.sheet;
}

export function sheetsOf(document: Document): CSSStyleSheet[] {
  const styles = styleElements(document);
  const sheets = Array.from({ length: styles.length }, (_, i) => sheetOf(styles.at(i)!));
  return sheets.filter((sheet) => sheet !== null);
}
