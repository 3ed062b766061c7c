// Markup that is meant to be awkward: tag soup, DTDs, damaged documents and odd bytes.
import { randomHTML, randomXML } from './random-documents.js';
import { words } from './random.js';

const ODD_CHARACTERS = [
  ...'\0\x01\t\n\f\r \x7f\x85\xa0é€\ufeff\ufffd\uffff😀',
  '\r\n',
  '\ud800',
  '\udc00',
];
const SYNTAX = words(`
  < > </ /> = " ' & ; &# &#x &amp; &amp &lt; &notin; &notit; &nbsp; &#0; &#13; &#x80; &#xd800;
  &#x110000; &#x1f600; <! <!- <!-- --> --!> -- <![CDATA[ ]]> ] <? ?> <?a <?xml <!DOCTYPE PUBLIC
  SYSTEM a b text __proto__ constructor`);

const HTML_TAGS = words(`
  a a a b b i nobr font p p div div span li dd dt ul h1 h2 pre listing address button form table
  table caption colgroup col tbody thead tr tr td td th select select option option optgroup
  selectedcontent hr input textarea template template html head body frameset frame noframes title
  meta base link script style noscript iframe xmp plaintext object marquee ruby rt rp rtc br img
  image svg svg foreignObject desc g math mi mglyph annotation-xml x-y __proto__`);
const HTML_ATTRIBUTES = words(`
  id=a class="a" class='b' type=hidden selected multiple color=red encoding=text/html xlink:href=a
  viewbox xmlns=a a=&amp a="&copy=" A=1 charset=shift_jis charset=utf-16 __proto__=1 = "`);
const HTML_DOCTYPES = [
  '<!DOCTYPE html>',
  '<!doctype html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
  '<!DOCTYPE a SYSTEM "b">',
];

const XML_PIECES = [
  ...words(`
    <a> </a> <b> </b> <a/> <p:a> </p:a> <xml:a> <xmlns:a> &e; &f; &g; %p; a="1" a=1 p:a="1" xmlns=""
    xmlns="urn:one" xmlns:p="urn:one" xmlns:p="" xmlns:xml="a" xml:space="preserve" a="&e;" : <a
    <br> a="`),
  '<?xml version="1.0"?>',
  '<!DOCTYPE a [',
  ']>',
];
const DECLARATIONS = [
  '<!ENTITY e "tea">',
  '<!ENTITY e "<a>&f;</a>">',
  '<!ENTITY e "&#38;#60;&#13;\t">',
  '<!ENTITY f "&e;&e;">',
  '<!ENTITY f "<b">',
  '<!ENTITY f "<![CDATA[x]]><!--c--><?a b?>">',
  '<!ENTITY f "">',
  '<!ENTITY g SYSTEM "g.xml">',
  '<!ENTITY g PUBLIC "g" "g.gif" NDATA n>',
  `<!ENTITY % p "<!ENTITY e 'inner'>">`,
  '<!ENTITY % p SYSTEM "p.dtd">',
  '%p;',
  '<!NOTATION n SYSTEM "n">',
  '<!ELEMENT a (#PCDATA | b)*>',
  '<!ELEMENT b (a, (b | item)+, a?)>',
  '<!ATTLIST a id ID #IMPLIED n NMTOKENS " x  y ">',
  '<!ATTLIST b xmlns CDATA #FIXED "urn:two" one:n (x | y) "x">',
  '<!-- ]> -->',
  '<?a ]>?>',
];
const XML_PROLOGS = [
  '',
  '<?xml version="1.0"?>\n',
  '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
  "<?xml version='1.0' encoding='iso-8859-1'?>\r\n",
];

function damaged(random, text, pieces) {
  for (let slips = random.pick([0, 1, 1, 2, 6]); slips > 0; slips--) {
    text = random.damage(text, random.pick([pieces, pieces, SYNTAX, ODD_CHARACTERS]));
  }
  return text;
}

function tagSoup(random) {
  // Tree construction gets hard when the same few tags meet again and again.
  const tags = random.several(2, 10, () => random.pick(HTML_TAGS));
  const attributes = () => random.several(0, 2, () => ` ${random.pick(HTML_ATTRIBUTES)}`).join('');
  const piece = () =>
    random.weighted(
      [8, () => `<${random.pick(tags)}>`],
      [2, () => `<${random.pick(tags)}${attributes()}${random.pick(['>', '>', '/>'])}`],
      [5, () => `</${random.pick(tags)}>`],
      [3, () => random.pick(['x', ' ', '\n', 'tea ', '<!--c-->'])],
      [1, () => random.pick(SYNTAX)],
      [1, () => random.pick(ODD_CHARACTERS)],
      [0.2, () => random.pick(HTML_DOCTYPES)],
    );
  return random.several(1, 60, piece).join('');
}

function xmlWithDTD(random) {
  const subset = random.several(0, 6, () => random.pick(DECLARATIONS)).join(random.pick(' \n'));
  const references = () => random.several(0, 2, () => random.pick(words('&e; &f; &g; x'))).join('');
  const content = `<a n="${references()}">${references()}</a>${references()}<b/>`;
  const doctype = `<!DOCTYPE root${random.pick(['', '', ' SYSTEM "root.dtd"'])} [${subset}]>`;
  return `${random.pick(XML_PROLOGS)}${doctype}<root xmlns:one="urn:one">${content}</root>`;
}

export function awkwardHTML(random) {
  const text = random.chance(0.9) ? tagSoup(random) : randomHTML(random);
  const tags = random.several(4, 4, () => `<${random.pick(['', '/'])}${random.pick(HTML_TAGS)}>`);
  return damaged(random, text, tags);
}

export function awkwardXML(random) {
  const piece = () => random.pick(random.pick([XML_PIECES, XML_PIECES, SYNTAX, ODD_CHARACTERS]));
  const text = random.weighted(
    [2, () => random.pick(XML_PROLOGS) + randomXML(random)],
    [5, () => xmlWithDTD(random)],
    [3, () => random.several(1, 25, piece).join(random.pick(['', ' ']))],
  );
  return damaged(random, text, XML_PIECES);
}

/** It can be part of no name or reference, so a parser has to keep it as text. */
export const MARKER = '§';

/** Awkward XML, often with markers at random places. */
export function markedXML(random) {
  let text = awkwardXML(random);
  for (let count = random.pick([0, 1, 3, 8]); count > 0; count--) {
    const at = random.integer(0, text.length);
    text = text.slice(0, at) + MARKER + text.slice(at);
  }
  return text;
}

/** The text in some encoding, perhaps with a byte-order mark, perhaps with a wrong byte. */
export function awkwardBytes(random, text) {
  const marked = random.chance(0.3) ? `\ufeff${text}` : text;
  const bytes = random.weighted(
    [4, () => Buffer.from(marked, 'utf8')],
    [2, () => Buffer.from(text, 'latin1')],
    [1, () => Buffer.from(marked, 'utf16le')],
    [1, () => Buffer.from(marked, 'utf16le').swap16()],
  );
  if (random.chance(0.3)) bytes[random.integer(0, bytes.length - 1)] = random.integer(0, 255);
  return new Uint8Array(bytes.subarray(0, bytes.length - (random.chance(0.1) ? 1 : 0)));
}
