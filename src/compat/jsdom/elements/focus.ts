import { has, htmlName, keywordIn, attribute } from '../../../dom/html/elements.js';
import { ANY_WEB_ELEMENT, method, type MemberTable } from '../../../dom/html/member.js';
import { parseInteger } from '../../../dom/html/reflect.js';
import type { Document, Element } from '../../../index.js';
import { fire } from '../events/dispatch.js';
import { FocusEvent } from '../events/event-types.js';
import { selectionOf } from '../ranges/selection.js';
import { documentState, shownIn } from '../state.js';

function isFocusable(element: Element): boolean {
  const tag = htmlName(element);
  if (!element.isConnected || element.matches(':disabled')) return false;
  if (tag === 'input' && keywordIn(element, 'type') === 'hidden') return false;
  if (!Number.isNaN(parseInteger(attribute(element, 'tabindex')))) return true;
  if (tag === 'a' || tag === 'area') return has(element, 'href');
  const isEditable =
    has(element, 'contenteditable') && keywordIn(element, 'contenteditable') !== 'false';
  return isEditable || (tag !== 'object' && element.tabIndex === 0);
}

function announce(element: Element, type: 'focus' | 'blur', relatedTarget: Element | null): void {
  const init = { composed: true, view: shownIn(element)?.window ?? null, relatedTarget };
  fire(element, new FocusEvent(type, init));
  fire(
    element,
    new FocusEvent(type === 'focus' ? 'focusin' : 'focusout', { ...init, bubbles: true }),
  );
}

function setFocused(document: Document, element: Element | null): void {
  documentState(document)!.focused = element;
  document._stateVersion++;
}

function focus(element: Element): void {
  const document = element._document;
  const previous = documentState(element)?.focused;
  if (previous === undefined || previous === element || !isFocusable(element)) return;
  setFocused(document, null);
  if (previous) announce(previous, 'blur', element);
  // A listener may have moved the focus, or the element.
  if (documentState(document)!.focused || !isFocusable(element)) return;
  setFocused(document, element);
  selectionOf(document).collapse(element, 0);
  announce(element, 'focus', previous);
}

function blur(element: Element): void {
  if (documentState(element)?.focused !== element) return;
  setFocused(element._document, null);
  selectionOf(element._document).empty();
  announce(element, 'blur', null);
}

export const FOCUS_MEMBERS: MemberTable = {
  [ANY_WEB_ELEMENT]: { focus: method(focus), blur: method(blur) },
};
