// Small documents with few distinct names and values, so that queries have near misses to reject.
import { words } from './random.js';

export const NAMESPACES = {
  h: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
  one: 'urn:one',
  two: 'urn:two',
};

const TEXTS = [
  ...words('1 2 3 10 -4 2.5 .5 007 tea Tea x é שלום NaN true it\'s "so" a&amp;b &lt;'),
  ' ',
  '\n  ',
  ' 7 ',
  'green  tea\t',
  '\u00a0',
  'a\'b"c',
];
const TOKENS = words('a b c A item Item a-b 1st é É a.b a:b -- __proto__ constructor');
const VALUES = [...TOKENS, ...words("1 2 3 2.5 -1 en en-GB it's a\"b'c"), '', ' ', 'a b', ' a\tb'];
const LANGUAGES = [...words('en EN en-GB en-us de de-CH fr'), ''];

const attribute = (name, value) => ` ${name}="${value.replaceAll('"', '&quot;')}"`;

/** Writes each attribute of a `{ name: [probability, values] }` table with its probability. */
function attributesFrom(random, table) {
  return Object.entries(table)
    .filter(([, [probability]]) => random.chance(probability))
    .map(([name, [, values]]) => attribute(name, random.pick(values)))
    .join('');
}

function classAttribute(random) {
  if (random.chance(0.55)) return '';
  const tokens = random.several(1, 3, () => random.pick(TOKENS));
  return attribute('class', tokens.join(random.pick([' ', ' ', '  ', '\t', '\n'])));
}

const flag = (probability) => [probability, ['']];
const GLOBAL_ATTRIBUTES = {
  id: [0.25, TOKENS],
  title: [0.15, VALUES],
  'data-n': [0.2, VALUES],
  lang: [0.1, LANGUAGES],
  dir: [0.08, words('ltr rtl RTL auto up')],
  align: [0.05, words('left LEFT Right')],
  contenteditable: [0.04, ['', 'true', 'false', 'plaintext-only', 'maybe']],
};
const CONTROL = { disabled: flag(0.2), required: flag(0.3), name: [1, words('a a b')] };
const TEXT_CONTROL = { ...CONTROL, readonly: flag(0.15), placeholder: [0.3, ['hint', '']] };
const INPUT_TYPES = words(`
  text TEXT checkbox checkbox radio radio Radio number number range hidden submit image email url
  date password file color button other`);
const OWN_ATTRIBUTES = {
  a: { href: [0.7, ['', '#a', '/docs/a.pdf', '/Docs']], rel: [0.3, words('next NEXT')] },
  A: { href: [0.4, ['#a']], 'xlink:href': [0.4, ['#b']] },
  area: { href: [0.5, ['#a']] },
  button: { ...CONTROL, type: [0.5, words('submit reset button other')] },
  details: { open: flag(0.5) },
  dialog: { open: flag(0.5) },
  fieldset: { disabled: flag(0.5) },
  input: {
    ...TEXT_CONTROL,
    type: [0.9, INPUT_TYPES],
    checked: flag(0.35),
    value: [0.5, ['', ' ', '1', '5', '12', '2.5', 'tea', 'a@b.test', '2020-02-30', '2020-02-03']],
    min: [0.25, words('2 5 x 2020-03-01')],
    max: [0.25, words('4 10 2021-01-01')],
    step: [0.1, words('2 any 0.5')],
    pattern: [0.1, words('[a-z]+ \\d (')],
  },
  link: { href: [0.7, ['#a']] },
  optgroup: { disabled: flag(0.4) },
  option: { selected: flag(0.25), disabled: flag(0.2), value: [0.4, ['', 'a']] },
  progress: { value: [0.5, ['1']] },
  select: { ...CONTROL, multiple: flag(0.2), size: [0.15, words('1 3')] },
  svg: { viewBox: [0.6, ['0 0 1 1']], 'xml:lang': [0.2, LANGUAGES] },
  textarea: TEXT_CONTROL,
  use: { 'xlink:href': [0.6, ['#a']], href: [0.3, ['#b']] },
};

const FLOW = words(`
  div div div p p span span a a b ul ul table form form fieldset input input input select button
  textarea svg math br my-item details dialog template bdi progress link area h2 #text #text #text
  #text #text #comment`);
const PHRASING = words('span span a b input br bdi #text #text #text #comment');
const CONTROLS = words('input input input input select textarea button fieldset div #text');
// SVG's link is written `A`, to tell it from HTML's in these tables.
const SHAPES = words('g g use A linearGradient foreignObject #text');
const VOID = new Set(words('area br input link'));
const CHILDREN = {
  ...Object.fromEntries(words('p span a b h2 bdi button').map((name) => [name, PHRASING])),
  ...Object.fromEntries(words('option textarea mi').map((name) => [name, ['#text']])),
  ...Object.fromEntries(words('svg g use A linearGradient').map((name) => [name, SHAPES])),
  ul: words('li li li li #text #comment'),
  table: ['tr'],
  tr: words('td td th'),
  form: CONTROLS,
  fieldset: ['legend', 'legend', ...CONTROLS],
  legend: CONTROLS,
  select: words('option option optgroup'),
  optgroup: ['option'],
  math: ['mi'],
};

function htmlNode(random, name, depth) {
  if (name === '#text') return random.pick(TEXTS);
  if (name === '#comment') return `<!--${random.pick(TOKENS)} -->`;
  const attributes = attributesFrom(random, { ...GLOBAL_ATTRIBUTES, ...OWN_ATTRIBUTES[name] });
  const startTag = `<${name}${classAttribute(random)}${attributes}>`;
  if (VOID.has(name)) return startTag;
  const child = () => htmlNode(random, random.pick(CHILDREN[name] ?? FLOW), depth - 1);
  const children = name === 'body' ? random.several(6, 14, child) : random.several(0, depth, child);
  return `${startTag}${children.join('')}</${name}>`;
}

/** A page with lists, tables, forms, SVG and MathML; in quirks mode one time in four. */
export function randomHTML(random) {
  const doctype = random.chance(0.75) ? '<!DOCTYPE html>' : '';
  const root = `<html${attributesFrom(random, { lang: [0.5, LANGUAGES] })}>`;
  return `${doctype}${root}<title>${random.pick(TEXTS)}</title>${htmlNode(random, 'body', 6)}`;
}

const XML_NAMES = words('a a b b item item Item div or text é a-b a.b one:a one:item two:a two:b');
const XML_ATTRIBUTES = {
  xmlns: [0.1, [NAMESPACES.one, NAMESPACES.two, NAMESPACES.h, '']],
  'xmlns:two': [0.05, [NAMESPACES.one]],
  id: [0.25, TOKENS],
  n: [0.4, VALUES],
  N: [0.1, VALUES],
  type: [0.1, words('text TEXT')],
  'one:n': [0.15, VALUES],
  'two:m': [0.1, VALUES],
  'xml:lang': [0.1, LANGUAGES],
};

function xmlLeaf(random) {
  return random.weighted(
    [1, () => `<!--${random.pick(words('a b 1'))}-->`],
    [1, () => `<?${random.pick(words('a b'))} ${random.pick(TOKENS)}?>`],
  );
}

function xmlContent(random, least, depth) {
  const node = () =>
    random.weighted(
      [12, () => xmlElement(random, depth - 1)],
      [6, () => random.pick(TEXTS)],
      [1, () => `<![CDATA[${random.pick(TEXTS)}]]>`],
      [2, () => xmlLeaf(random)],
    );
  return random.several(least, depth, node).join('');
}

function xmlElement(random, depth) {
  const name = random.pick(XML_NAMES);
  const tag = name + classAttribute(random) + attributesFrom(random, XML_ATTRIBUTES);
  const content = xmlContent(random, 0, depth);
  return content === '' ? `<${tag}/>` : `<${tag}>${content}</${name}>`;
}

/** Well-formed XML with default, prefixed and rebound namespaces, and every kind of node. */
export function randomXML(random) {
  const declarations =
    attribute('xmlns:one', NAMESPACES.one) +
    attribute('xmlns:two', NAMESPACES.two) +
    attributesFrom(random, { xmlns: [0.2, [NAMESPACES.one]] });
  const outside = () => random.several(0, 1, () => xmlLeaf(random)).join('');
  return `${outside()}<root${declarations}>${xmlContent(random, 6, 7)}</root>${outside()}`;
}
