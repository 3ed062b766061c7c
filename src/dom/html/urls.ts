import { detach, splitTokens } from '../../base/strings.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { untilMutation } from './cache.js';
import { attribute, has, htmlName } from './elements.js';
import { descendantList } from './lists.js';
import type { Member, MemberTable } from './member.js';
import { readAs, reflect } from './reflect.js';

/** Such an address, like `about:blank`, has no folders for a relative one to start from. */
const OPAQUE_PATH = /^[^:]*:(?!\/)/;

function parseURL(address: string, base: string): URL | null {
  // Against an opaque path only a bare fragment resolves, but Node 20 lets in all that has one.
  const ignoresBase = OPAQUE_PATH.test(base) && !/^[\0- ]*#/.test(address);
  return URL.parse(address, ignoresBase ? undefined : base);
}

const baseElements = descendantList(
  (element) => htmlName(element) === 'base' && has(element, 'href'),
);

/** @internal The address against which the document's links resolve. */
export const baseURL = untilMutation((document: Document): string => {
  const base = baseElements(document).at(0);
  const url = base && parseURL(attribute(base, 'href')!, document._url);
  return url && !['data:', 'javascript:'].includes(url.protocol) ? url.href : document._url;
});

function resolve(address: string, base: string): string {
  return parseURL(address, base)?.href ?? address;
}

const absolute = readAs((value, element) =>
  value === null ? '' : resolve(value, baseURL(element._document)),
);

const submitAddress = readAs((value, { _document: document }) =>
  value ? resolve(value, baseURL(document)) : document._url,
);

const baseAddress = readAs((value, element) => resolve(value ?? '', element._document._url));

function linkURL(link: Element): URL | null {
  const href = attribute(link, 'href');
  return href === null ? null : parseURL(href, baseURL(link._document));
}

function urlPart(name: string): Member {
  const part = name as 'protocol';
  return {
    get: (link) => detach(linkURL(link)?.[part] ?? (part === 'protocol' ? ':' : '')),
    set(link, value) {
      const url = linkURL(link);
      if (url === null || !takesPart(url, name)) return;
      url[part] = `${value}`;
      link.setAttribute('href', url.href);
    },
  };
}

/** Where the address has no room for a part, setting it leaves the attribute as it was written. */
function takesPart(url: URL, part: string): boolean {
  if (splitTokens('username password port').includes(part)) {
    return url.host !== '' && url.protocol !== 'file:';
  }
  return !(OPAQUE_PATH.test(url.href) && splitTokens('host hostname pathname').includes(part));
}

/** @internal */
export const URL_MEMBERS: MemberTable = {
  'a area': {
    ...reflect(urlPart, 'protocol username password host hostname port pathname search hash'),
    origin: (link) => linkURL(link)?.origin ?? '',
  },
  'a area link': reflect(absolute, 'href'),
  'audio embed frame iframe img input script source track video': reflect(absolute, 'src'),
  'blockquote del ins q': reflect(absolute, 'cite'),
  'button input': reflect(submitAddress, 'formAction'),
  'frame iframe img': reflect(absolute, 'longDesc'),
  base: reflect(baseAddress, 'href'),
  form: reflect(submitAddress, 'action'),
  object: reflect(absolute, 'data'),
  video: reflect(absolute, 'poster'),
};
