// Fills the prototypes of a window's classes with the core's members and with its own.
import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { internName } from '../../../base/name.js';
import { splitTokens } from '../../../base/strings.js';
import { ELEMENT_MEMBERS, MEMBER_TABLES } from '../../../dom/html/index.js';
import type { Member, MemberTable } from '../../../dom/html/member.js';
import { ChildNode } from '../../../dom/nodes/child-node.js';
import { defaults } from '../../../dom/nodes/defaults.js';
import * as core from '../../../index.js';
import { ACTIVATIONS, CLICK_MEMBERS } from '../elements/activation.js';
import { ATTRIBUTE_MEMBERS, ELEMENT_ATTRIBUTE_MEMBERS } from '../elements/attributes.js';
import { CONTROL_MEMBERS } from '../elements/controls.js';
import { EMBEDDED_MEMBERS } from '../elements/embedded.js';
import { FOCUS_MEMBERS } from '../elements/focus.js';
import { ELEMENT_GEOMETRY_MEMBERS, GEOMETRY_MEMBERS } from '../elements/geometry.js';
import { itemsOf } from '../elements/indices.js';
import { SUBMISSION_MEMBERS } from '../elements/submission.js';
import { VALIDITY_MEMBERS } from '../elements/validity.js';
import { ACTIVATE } from '../events/dispatch.js';
import { BODY_EVENTS, GLOBAL_EVENTS, handlerMembers } from '../events/handlers.js';
import { shownIn } from '../state.js';
import { STYLE_MEMBERS } from '../style/members.js';
import { addConstants, addMembers, once } from '../webidl.js';
import { CHARACTER_DATA_MEMBERS, TEXT_MEMBERS } from './character-data.js';
import { DOCUMENT_MEMBERS } from './document.js';
import { CORE_CLASSES, NODE_INTERFACES, prototypeFor, prototypeOf } from './interfaces.js';
import { ADDITIONS, linkClasses } from './kinship.js';
import {
  copyMembers,
  FACTORY_MEMBERS,
  ELEMENT_MEMBERS as OWN_MEMBERS,
  NODE_MEMBERS,
} from './making.js';
import { batched } from './mutation-records.js';

/** The calls that may insert or remove several nodes. */
const EDITS =
  splitTokens(`appendChild insertBefore replaceChild append prepend replaceChildren before
  after replaceWith insertAdjacentHTML innerHTML outerHTML textContent`);

const BASIC_CLASSES = splitTokens(`Node Element Attr CharacterData Text CDATASection Comment
  ProcessingInstruction Document DocumentFragment DocumentType`);

function copyFromCore(name: string): void {
  const { prototype: source } = CORE_CLASSES[name];
  const prototype = prototypeOf(name);
  const except = [...ADDITIONS];
  if (name !== 'Node') except.push('nodeValue', 'textContent');
  if (name === 'Element') except.push(...ELEMENT_MEMBERS.flatMap(Object.getOwnPropertyNames));
  addMembers(prototype, source, except);
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name });
  if (Object.hasOwn(source, '_copy')) addMembers(prototype, copyMembers(source));
  // The query engine reads this of every node, and a constant is quicker than a call.
  if (name !== 'Node' && Object.hasOwn(source, 'nodeType')) {
    Object.defineProperty(prototype, 'nodeType', { value: source.nodeType, writable: false });
  }
}

function batchEdits(prototype: object): void {
  for (const name of EDITS) {
    const { value, set } = Object.getOwnPropertyDescriptor(prototype, name) ?? {};
    if (value) Object.defineProperty(prototype, name, { value: batched(value) });
    else if (set) Object.defineProperty(prototype, name, { set: batched(set) });
  }
}

function descriptorFor(entry: Member | Member['get']): PropertyDescriptor {
  const { get, set, isMethod } = typeof entry === 'function' ? ({ get: entry } as Member) : entry;
  const flags = { configurable: true, enumerable: true };
  if (isMethod) return { ...flags, writable: true, value: get(null!) };
  function read(this: core.Element) {
    return get(this);
  }
  function write(this: core.Element, value: unknown) {
    set!(this, value);
  }
  return { ...flags, get: read, set: set && write };
}

/** The prototypes that hold the members of a key of a `MemberTable`. */
function holdersFor(list: string): object[] {
  const tags = splitTokens(list);
  const isMedia = tags.includes('audio') && tags.includes('video');
  return tags.map((tag) => {
    if (tag === '*') return prototypeOf('HTMLElement');
    if (isMedia && (tag === 'audio' || tag === 'video')) return prototypeOf('HTMLMediaElement');
    const name = tag.includes(':')
      ? internName(tag, null, '')
      : internName(HTML_NAMESPACE, null, tag);
    return prototypeFor(new core.Element(defaults.document(), name, null));
  });
}

function addTable(table: MemberTable, holders = holdersFor): void {
  for (const [list, members] of Object.entries(table)) {
    for (const [name, member] of Object.entries(members)) {
      const isAria = /^(role$|aria)/.test(name);
      for (const prototype of isAria ? [prototypeOf('Element')] : holders(list)) {
        Object.defineProperty(prototype, name, descriptorFor(member));
      }
    }
  }
}

function addTo(list: string, members: object): void {
  for (const prototype of holdersFor(list)) addMembers(prototype, members);
}

function defineElements(): void {
  addMembers(prototypeOf('Element'), { ...OWN_MEMBERS, remove: ChildNode.prototype.remove });
  const forAll = { '': { ...ELEMENT_ATTRIBUTE_MEMBERS, ...ELEMENT_GEOMETRY_MEMBERS } };
  addTable(forAll, () => [prototypeOf('Element')]);
  const tables = [
    ...MEMBER_TABLES,
    ATTRIBUTE_MEMBERS,
    CLICK_MEMBERS,
    CONTROL_MEMBERS,
    EMBEDDED_MEMBERS,
    FOCUS_MEMBERS,
    GEOMETRY_MEMBERS,
    STYLE_MEMBERS,
    SUBMISSION_MEMBERS,
    VALIDITY_MEMBERS,
  ];
  for (const table of tables) addTable(table);

  const { HTMLMediaElement, HTMLTrackElement } = NODE_INTERFACES;
  addConstants(HTMLMediaElement, 'NETWORK_EMPTY NETWORK_IDLE NETWORK_LOADING NETWORK_NO_SOURCE');
  addConstants(
    HTMLMediaElement,
    'HAVE_NOTHING HAVE_METADATA HAVE_CURRENT_DATA HAVE_FUTURE_DATA HAVE_ENOUGH_DATA',
  );
  addConstants(HTMLTrackElement, 'NONE LOADING LOADED ERROR');

  const { remove, toString } = core.Element.prototype;
  addTo('select', { remove });
  addTo('a area', { toString });
  addTo('form select', {
    [Symbol.iterator](this: core.Element) {
      return itemsOf(this)[Symbol.iterator]();
    },
  });
  for (const [list, activate] of Object.entries(ACTIVATIONS)) addTo(list, { [ACTIVATE]: activate });
  for (const name of ['HTMLElement', 'SVGElement', 'MathMLElement']) {
    addMembers(prototypeOf(name), handlerMembers(GLOBAL_EVENTS));
  }
  addTo(
    'body frameset',
    handlerMembers(BODY_EVENTS, (body: core.Node) => shownIn(body)?.window),
  );
}

/** Must come before the first node is upgraded. Until then, nothing of the core is touched. */
export const definePrototypes = once(() => {
  BASIC_CLASSES.forEach(copyFromCore);
  Object.assign(NODE_INTERFACES.Node, core.Node);
  addMembers(prototypeOf('Node'), NODE_MEMBERS);
  addMembers(prototypeOf('CharacterData'), CHARACTER_DATA_MEMBERS);
  addMembers(prototypeOf('Text'), TEXT_MEMBERS);
  addMembers(prototypeOf('Document'), FACTORY_MEMBERS);
  addMembers(prototypeOf('Document'), DOCUMENT_MEMBERS);
  addMembers(
    prototypeOf('Document'),
    handlerMembers(`${GLOBAL_EVENTS} readystatechange visibilitychange`),
  );
  defineElements();
  for (const name of BASIC_CLASSES) batchEdits(prototypeOf(name));
  linkClasses(BASIC_CLASSES);
});
