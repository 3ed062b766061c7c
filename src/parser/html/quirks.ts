import { asciiLowerCase } from '../../base/strings.js';
import type { DocumentMode } from '../../dom/nodes/document.js';
import type { Doctype } from '../../lexer/html/tokens.js';

const QUIRKY_PUBLIC_IDS = [
  '-//w3o//dtd w3 html strict 3.0//en//',
  '-/w3c/dtd html 4.0 transitional/en',
  'html',
];

const QUIRKY_SYSTEM_ID = 'http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd';

/** The standard's list of prefixes, by owner. Each is followed by `//`. */
const QUIRKY_PREFIXES = [
  /^\+\/\/silmaril\/\/dtd html pro v0r11 19970101\/\//,
  /^-\/\/(as|advasoft ltd)\/\/dtd html 3\.0 aswedit \+ extensions\/\//,
  /^-\/\/ietf\/\/dtd html( 2\.0( strict)?( level [12])?|( strict)?( level [0-3])?)\/\//,
  /^-\/\/ietf\/\/dtd html (2\.1e|3|3\.0|3\.2|3\.2 final)\/\//,
  /^-\/\/metrius\/\/dtd metrius presentational\/\//,
  /^-\/\/microsoft\/\/dtd internet explorer [23]\.0 (html|html strict|tables)\/\//,
  /^-\/\/netscape comm\. corp\.\/\/dtd (strict )?html\/\//,
  /^-\/\/o'reilly and associates\/\/dtd html (2\.0|extended (relaxed )?1\.0)\/\//,
  /^-\/\/sq\/\/dtd html 2\.0 hotmetal \+ extensions\/\//,
  /^-\/\/softquad software\/\/dtd hotmetal pro 6\.0::19990601::extensions to html 4\.0\/\//,
  /^-\/\/softquad\/\/dtd hotmetal pro 4\.0::19971010::extensions to html 4\.0\/\//,
  /^-\/\/spyglass\/\/dtd html 2\.0 extended\/\//,
  /^-\/\/sun microsystems corp\.\/\/dtd hotjava (strict )?html\/\//,
  /^-\/\/w3c\/\/dtd html (3 1995-03-24|3\.2( draft| final|s draft)?)\/\//,
  /^-\/\/w3c\/\/dtd html (4\.0 (frameset|transitional)|experimental (19960712|970421))\/\//,
  /^-\/\/(w3c\/\/dtd w3 html|w3o\/\/dtd w3 html 3\.0)\/\//,
  /^-\/\/webtechs\/\/dtd mozilla html( 2\.0)?\/\//,
];

const LOOSE_HTML_4 = /^-\/\/w3c\/\/dtd html 4\.01 (frameset|transitional)\/\//;
const LOOSE_XHTML = /^-\/\/w3c\/\/dtd xhtml 1\.0 (frameset|transitional)\/\//;

export function documentModeOf(doctype: Doctype): DocumentMode {
  if (doctype.forceQuirks || doctype.name !== 'html') return 'quirks';
  const publicId = asciiLowerCase(doctype.publicId ?? '');
  const systemId = asciiLowerCase(doctype.systemId ?? '');
  if (systemId === QUIRKY_SYSTEM_ID || QUIRKY_PUBLIC_IDS.includes(publicId)) return 'quirks';
  if (LOOSE_HTML_4.test(publicId)) return systemId === '' ? 'quirks' : 'limited-quirks';
  if (LOOSE_XHTML.test(publicId)) return 'limited-quirks';
  return publicId && QUIRKY_PREFIXES.some((prefix) => prefix.test(publicId))
    ? 'quirks'
    : 'no-quirks';
}

export function isConforming({ name, publicId, systemId }: Doctype): boolean {
  return (
    name === 'html' &&
    publicId === null &&
    (systemId === null || systemId === 'about:legacy-compat')
  );
}
