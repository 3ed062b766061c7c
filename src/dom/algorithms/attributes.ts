// The standard's algorithms on an element's attributes. An index is that of a name in `_attributes`.
import { Char } from '../../base/characters.js';
import { attributeValue, internName, type AttributeList, type Name } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { asciiLowerCase, detach } from '../../base/strings.js';
import type { Attr } from '../nodes/attr.js';
import { changeElement, formSteps } from './changes.js';
import type { Element } from '../nodes/element.js';
import { validName } from './names.js';
import { keyOf, mayThin } from './thinning.js';
import { domError, toDOMString } from '../nodes/webidl.js';

/** Whether the element is an HTML one in an HTML document, where the case of names is folded. */
export function foldsCase(element: Element): boolean {
  return element._name.namespace === HTML_NAMESPACE && element._document._isHTML;
}

function hasCapital(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= Char.UpperA && code <= Char.UpperZ) return true;
  }
  return false;
}

/** A qualified name that the user gave, as the element stores it. */
export function toAttributeName(element: Element, qualifiedName: unknown): string {
  const name = toDOMString(qualifiedName);
  // Leaving the usual name untouched keeps its comparison with stored ones a pointer comparison.
  return hasCapital(name) && foldsCase(element) ? asciiLowerCase(name) : name;
}

/** The list as it is stored, with any gaps that removals have left. Read it through `slotOf`. */
export const storedList = (element: Element): AttributeList =>
  element._extras?.thinning?.list ?? element._attributes!;

export const slotOf = (element: Element, index: number): number =>
  element._extras?.thinning?.remaining[index / 2] ?? index;

export const attributeCount = (element: Element): number =>
  element._extras?.thinning?.remaining.length ?? (element._attributes?.length ?? 0) / 2;

/** The first attribute with this qualified name as the user gave it, or -1. */
export function indexByName(element: Element, qualifiedName: unknown): number {
  const wanted = toAttributeName(element, qualifiedName);
  const thinning = element._extras?.thinning;
  if (thinning) return wanted.includes(' ') ? -1 : thinning.indexOf(wanted);
  const list = element._attributes;
  if (list === null) return -1;
  for (let i = 0; i < list.length; i += 2) {
    if ((list[i] as Name).qualifiedName === wanted) return i;
  }
  return -1;
}

export function indexByNamespace(
  element: Element,
  namespace: string | null,
  localName: string,
): number {
  const thinning = element._extras?.thinning;
  if (thinning) return thinning.indexOf(keyOf(namespace, localName));
  const list = element._attributes;
  if (list === null) return -1;
  for (let i = 0; i < list.length; i += 2) {
    const name = list[i] as Name;
    if (name.localName === localName && name.namespace === namespace) return i;
  }
  return -1;
}

export function namesOf(element: Element): Name[] {
  return (element._attributes?.filter((_, index) => index % 2 === 0) ?? []) as Name[];
}

/** Detached; null for the index -1. */
export function valueAt(element: Element, index: number): string | null {
  return index < 0 ? null : detach(storedList(element)[slotOf(element, index) + 1] as string);
}

/** The detached value of the attribute with this local name and no namespace, or null. */
export function getAttributeValue(element: Element, localName: string): string | null {
  const value = attributeValue(element._attributes, localName);
  return value === null ? null : detach(value);
}

/** Sets the attribute with this local name and no namespace. */
export function setAttributeValue(element: Element, localName: string, value: string): void {
  putAttribute(element, internName(null, null, localName), value);
}

/** An attribute that is already there keeps its place and its prefix. */
export function putAttribute(element: Element, name: Name, value: string): void {
  const index = indexByNamespace(element, name.namespace, name.localName);
  if (index < 0) appendAttribute(element, name, value);
  else setValueAt(element, index, value);
}

/** Runs `change`, which adds, sets or removes the attribute `name`, with all that follows from it. */
function changeAttribute(
  element: Element,
  name: Name,
  oldValue: string | null,
  change: () => void,
): void {
  const finish = formSteps.willChangeAttribute(element, name.qualifiedName);
  changeElement(element, change);
  finish?.();
  element._document._watcher?.didChangeAttribute(element, name, oldValue);
}

export function appendAttribute(element: Element, name: Name, value: string): void {
  changeAttribute(element, name, null, () => (element._attributes ??= []).push(name, value));
}

export function setValueAt(element: Element, index: number, value: string): void {
  const list = element._attributes!;
  changeAttribute(element, list[index] as Name, list[index + 1] as string, () => {
    list[index + 1] = value;
    const node = element._extras?.attributeNodes?.[index / 2];
    if (node) node._value = value;
  });
}

/** Does nothing for the index -1. */
export function removeAttributeAt(element: Element, index: number): void {
  if (index < 0) return;
  const list = storedList(element);
  const slot = slotOf(element, index);
  const node = element._extras?.attributeNodes?.[slot / 2];
  changeAttribute(element, list[slot] as Name, list[slot + 1] as string, () => {
    if (node) node._owner = null;
    if (element._extras?.thinning) return element._extras.thinning.remove(index);
    list.splice(index, 2);
    element._extras?.attributeNodes?.splice(index / 2, 1);
    mayThin(element, list);
  });
}

/** The index of an Attr that `element` owns. */
export function indexOfNode(element: Element, node: Attr): number {
  const { thinning, attributeNodes } = element._extras!;
  const { namespace, localName } = node._name;
  return thinning?.indexOf(keyOf(namespace, localName)) ?? attributeNodes!.indexOf(node) * 2;
}

/** Gives the attribute that `node` replaces. */
export function putAttributeNode(element: Element, node: Attr): Attr | null {
  if (node._owner === element) return node;
  if (node._owner !== null) {
    throw domError(
      'InUseAttributeError',
      `The attribute "${node.name}" belongs to another element`,
    );
  }
  const found = indexByNamespace(element, node._name.namespace, node._name.localName);
  const replaced = found < 0 ? null : element._attributeNode(found);
  const list = (element._attributes ??= []);
  const index = found < 0 ? list.length : found;
  changeAttribute(element, node._name, replaced?._value ?? null, () => {
    list.splice(index, 2, node._name, node._value);
    ((element._extras ??= {}).attributeNodes ??= [])[index / 2] = node;
    node._owner = element;
    node._document = element._document;
    if (replaced !== null) replaced._owner = null;
  });
  return replaced;
}

/** For elements and for processing instructions. */
export function toggleAttribute(
  owner: Pick<Element, 'hasAttribute' | 'setAttribute' | 'removeAttribute'>,
  name: string,
  force: boolean | undefined,
): boolean {
  const isPresent = owner.hasAttribute(validName('attribute', name));
  const isWanted = force === undefined ? !isPresent : Boolean(force);
  if (isWanted && !isPresent) owner.setAttribute(name, '');
  if (isPresent && !isWanted) owner.removeAttribute(name);
  return isWanted;
}
