// Properties that only mirror an attribute. Those of addresses, tables and forms are with their topic.
import { asciiLowerCase } from '../../base/strings.js';
import type { Element } from '../nodes/element.js';
import { attribute, firstChildWhere, has, htmlName, tagged } from './elements.js';
import { ANY_WEB_ELEMENT, type Member, type MemberTable } from './member.js';
import { count, flag, integer, nullable, oneOf, readAs, reflect, text, tokens } from './reflect.js';

const isFocusable = tagged('a area button frame iframe input object select textarea');
const isSummary = tagged('summary');

function defaultTabIndex(element: Element): number {
  const parent = element._parent;
  const opensDetails =
    htmlName(parent) === 'details' && firstChildWhere(parent!, isSummary) === element;
  return opensDetails || isFocusable(element) ? 0 : -1;
}

function isUntilFound(value: unknown): boolean {
  return typeof value === 'string' && asciiLowerCase(value) === 'until-found';
}

const hidden: Member = {
  get: (element) =>
    isUntilFound(attribute(element, 'hidden')) ? 'until-found' : has(element, 'hidden'),
  set(element, value) {
    if (isUntilFound(value)) element.setAttribute('hidden', 'until-found');
    else flag('hidden').set!(element, value);
  },
};

const crossOrigin = readAs((value) =>
  asciiLowerCase(value!) === 'use-credentials' ? 'use-credentials' : 'anonymous',
);

const trackKind = readAs((value) => {
  const kind = asciiLowerCase(value ?? 'subtitles');
  return ['subtitles', 'captions', 'descriptions', 'chapters'].includes(kind) ? kind : 'metadata';
});

/** @internal */
export const ATTRIBUTE_MEMBERS: MemberTable = {
  [ANY_WEB_ELEMENT]: {
    ...reflect(nullable(text), 'role ariaLabel=aria-label ariaHidden=aria-hidden'),
    ...reflect(flag, 'autofocus'),
    ...reflect(integer(defaultTabIndex), 'tabIndex'),
  },
  '*': {
    ...reflect(text, 'title lang accessKey'),
    ...reflect(oneOf('', 'ltr', 'rtl', 'auto'), 'dir'),
    ...reflect(flag, 'inert'),
    hidden,
  },

  'a details embed frame iframe img map meta object param slot': reflect(text, 'name'),
  'a area base link': reflect(text, 'target'),
  'a area form link': { ...reflect(text, 'rel'), ...reflect(tokens, 'relList=rel') },
  'a area': reflect(text, 'download ping coords shape'),
  'a link': reflect(text, 'hreflang'),
  'a link script': reflect(text, 'charset'),
  'a embed li link object ol script source style ul': reflect(text, 'type'),
  'area img input': reflect(text, 'alt'),
  'audio img link script video': reflect(nullable(crossOrigin), 'crossOrigin'),
  'audio video': reflect(flag, 'autoplay controls loop defaultMuted=muted'),
  'caption col colgroup div h1 h2 h3 h4 h5 h6 hr iframe img p table tbody td tfoot th thead tr':
    reflect(text, 'align'),
  'data param': reflect(text, 'value'),
  'del ins time': reflect(text, 'dateTime'),
  'details dialog': reflect(flag, 'open'),
  'embed iframe object td th': reflect(text, 'width height'),
  'iframe img': reflect(oneOf('eager', 'lazy'), 'loading'),
  'img source video': reflect(count(0), 'width height'),
  'img source': reflect(text, 'srcset sizes'),
  'link meta source style': reflect(text, 'media'),
  'link script': reflect(text, 'integrity'),
  canvas: { ...reflect(count(300), 'width'), ...reflect(count(150), 'height') },
  iframe: {
    ...reflect(text, 'srcdoc allow'),
    ...reflect(flag, 'allowFullscreen'),
    ...reflect(tokens, 'sandbox'),
  },
  img: { ...reflect(text, 'useMap'), ...reflect(flag, 'isMap') },
  li: { value: integer(() => 0)('value') },
  link: { ...reflect(tokens, 'sizes'), ...reflect(flag, 'disabled') },
  meta: reflect(text, 'content httpEquiv=http-equiv'),
  ol: { start: integer(() => 1)('start'), ...reflect(flag, 'reversed') },
  script: reflect(flag, 'async defer noModule'),
  track: {
    ...reflect(text, 'label srclang'),
    ...reflect(trackKind, 'kind'),
    ...reflect(flag, 'default'),
  },
};
