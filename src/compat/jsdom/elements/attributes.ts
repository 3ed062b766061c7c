// The properties that mirror an attribute, beyond those that the core has.
import { SVG_NAMESPACE } from '../../../base/namespaces.js';
import { asciiLowerCase, splitTokens } from '../../../base/strings.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import { ancestorWhere, has, htmlName, keywordIn } from '../../../dom/html/elements.js';
import { collection, descendantList } from '../../../dom/html/lists.js';
import { ANY_WEB_ELEMENT, method, view } from '../../../dom/html/member.js';
import type { Member, Members, MemberTable } from '../../../dom/html/member.js';
import {
  count,
  flag,
  integer,
  nullable,
  reflect,
  text,
  tokens,
} from '../../../dom/html/reflect.js';
import type { Element, Node } from '../../../index.js';
import { each, unsupported } from '../webidl.js';

const ARIA = `Atomic AutoComplete Busy Checked ColCount ColIndex ColIndexText ColSpan Current
  Description Disabled Expanded HasPopup Invalid KeyShortcuts Level Live Modal MultiLine
  MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly Relevant Required
  RoleDescription RowCount RowIndex RowIndexText RowSpan Selected SetSize Sort ValueMax ValueMin
  ValueNow ValueText`;

/** Those of the Element interface itself. */
export const ELEMENT_ATTRIBUTE_MEMBERS: Members = {
  ...reflect(
    nullable(text),
    splitTokens(ARIA)
      .map((name) => `aria${name}=aria-${name.toLowerCase()}`)
      .join(' '),
  ),
  ...reflect(text, 'slot'),
  ...each('shadowRoot assignedSlot', () => () => null),
  attachShadow: method(() => unsupported('shadow trees')),
};

/** An attribute with a keyword for true and one for false. Any other value leaves it to `fallback`. */
function choice(name: string, yes: string, no: string, fallback: (element: Element) => boolean) {
  return {
    get(element) {
      const keyword = keywordIn(element, name);
      return keyword === yes || (keyword !== no && fallback(element));
    },
    set: (element, value) => element.setAttribute(name, value ? yes : no),
  } satisfies Member;
}

function isTranslated(element: Element): boolean {
  for (let at: Node | null = element; isElement(at); at = at._parent) {
    const keyword = has(at, 'translate') && htmlName(at) ? keywordIn(at, 'translate') : null;
    if (keyword === 'no' || keyword === 'yes' || keyword === '') return keyword !== 'no';
  }
  return true;
}

const isDraggable = (element: Element) =>
  htmlName(element) === 'img' || (htmlName(element) === 'a' && has(element, 'href'));

const isSVGRoot = (node: Node | null): node is Element =>
  isElement(node) && node.namespaceURI === SVG_NAMESPACE && node.localName === 'svg';

const animatedClass = view((element) => ({
  get baseVal() {
    return element.getAttribute('class') ?? '';
  },
  set baseVal(value) {
    element.setAttribute('class', value);
  },
  get animVal() {
    return this.baseVal;
  },
  [Symbol.toStringTag]: 'SVGAnimatedString',
}));

export const ATTRIBUTE_MEMBERS: MemberTable = {
  [ANY_WEB_ELEMENT]: reflect(text, 'nonce'),
  [SVG_NAMESPACE]: {
    className: { get: animatedClass, set: text('class').set },
    ...each(
      'ownerSVGElement viewportElement',
      () => (element) => ancestorWhere(element, isSVGRoot),
    ),
  },
  '*': {
    translate: choice('translate', 'yes', 'no', isTranslated),
    draggable: choice('draggable', 'true', 'false', isDraggable),
    attachInternals: method(() => unsupported('custom elements')),
  },
  'a link': reflect(text, 'rev'),
  'body marquee table td tr': reflect(text, 'bgColor'),
  'button input': {
    ...reflect(text, 'formTarget'),
    ...reflect(flag, 'formNoValidate'),
  },
  'col tbody td tr': reflect(text, 'ch=char chOff=charoff vAlign'),
  'col hr marquee table': reflect(text, 'width'),
  'dir dl menu ol ul': reflect(flag, 'compact'),
  'embed input legend object': reflect(text, 'align'),
  'font hr': reflect(text, 'color size'),
  'frame iframe': reflect(text, 'scrolling frameBorder marginHeight marginWidth'),
  'img marquee object': reflect(count(0), 'hspace vspace'),
  'img object': reflect(text, 'border'),
  'input object': reflect(text, 'useMap'),
  'input select textarea': {
    autocomplete: {
      get: (control) => asciiLowerCase(control.getAttribute('autocomplete') ?? ''),
      set: text('autocomplete').set,
    },
  },
  'input textarea': reflect(text, 'dirName inputMode'),
  'audio video': reflect(text, 'preload'),
  area: reflect(flag, 'noHref'),
  body: reflect(text, 'text link vLink aLink background'),
  br: reflect(text, 'clear'),
  font: reflect(text, 'face'),
  frame: reflect(flag, 'noResize'),
  frameset: reflect(text, 'cols rows'),
  hr: reflect(flag, 'noShade'),
  html: reflect(text, 'version'),
  img: reflect(text, 'lowsrc'),
  map: { areas: collection(descendantList((element) => htmlName(element) === 'area')) },
  marquee: {
    ...reflect(text, 'behavior direction height'),
    ...reflect(count(6), 'scrollAmount'),
    ...reflect(count(85), 'scrollDelay'),
    ...reflect(flag, 'trueSpeed'),
  },
  meta: reflect(text, 'scheme'),
  object: {
    ...reflect(text, 'archive code standby codeBase codeType'),
    ...reflect(flag, 'declare'),
  },
  output: reflect(tokens, 'htmlFor=for'),
  param: reflect(text, 'type valueType'),
  pre: { width: integer(() => 0)('width') },
  script: reflect(text, 'event htmlFor=for'),
  slot: each('assignedNodes assignedElements', () => method(() => [])),
  table: reflect(text, 'frame rules cellPadding cellSpacing'),
  td: { ...reflect(text, 'axis'), ...reflect(flag, 'noWrap') },
  textarea: reflect(text, 'wrap'),
  video: reflect(flag, 'playsInline'),
};
