// Work whose cost could grow faster than its input. Each entry takes the library and a size, makes
// its input, and gives the function to be measured.

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i)).join('');
const flat = (text) => Buffer.from(text).toString();

const parsing = (parser) => (make) => (ryoba, n) => {
  const source = flat(make(n));
  return () => ryoba[parser](source);
};
const html = parsing('parseHTML');
const xml = parsing('parseXML');

// Every input has names of its own, or the small ones would share theirs and the large one not.
let serial = 1e6;
const attributes = (n) => `<a${times(n / 2, () => ` a${serial++}="1"`)}></a>`;
const deepXML = (n) => '<a>x'.repeat(n) + '</a>'.repeat(n);
const nestedDeclarations = (n) =>
  times(n, (i) => `<p0:a xmlns:p${i}="u${i}">`) + '</p0:a>'.repeat(n);
const flatDeclarations = (n) =>
  `<r${times(n / 2, (i) => ` xmlns:p${i}="u${i}"`)}>${times(n / 2, (i) => `<p${i}:a/>`)}</r>`;

const onXML = (make, work) => (ryoba, n) => {
  const document = ryoba.parseXML(make(n));
  return () => work(document, ryoba);
};
const serialize = (document, ryoba) => ryoba.serialize(document);

const PARSING = {
  'HTML: deep nesting': html((n) => '<div>'.repeat(n)),
  'HTML: stray end tags under a deep stack': html(
    (n) => '<span>'.repeat(n) + '</x></p></li></b></h1>'.repeat(n / 5),
  ),
  'HTML: list items under a deep stack': html((n) => '<div>'.repeat(n) + '<li></li>'.repeat(n)),
  'HTML: distinct formatting elements': html((n) => times(n, (i) => `<b id="${i}">x`)),
  'HTML: misnested formatting elements': html((n) => times(n, (i) => `<b id="${i}"><p>x</b></p>`)),
  'HTML: a formatting element closed across many blocks': html(
    (n) => `<b>${'<div>'.repeat(n)}${'</b>'.repeat(n / 8)}`,
  ),
  'HTML: distinct element names': html(
    (n) => times(n, () => `<x${serial++}>`) + '<y></y>'.repeat(n),
  ),
  'HTML: foster parenting': html((n) => `<table>${'x<i>y</i><tr>'.repeat(n)}`),
  'HTML: many attributes': html(attributes),
  'HTML: one huge text': html((n) => `<p>${'some text &amp; '.repeat(n * 5)}`),
  'HTML: one huge attribute': html((n) => `<p title="${'some text &amp; '.repeat(n * 5)}">`),
  'XML: deep nesting': xml(deepXML),
  'XML: many attributes': xml(attributes),
  'XML: one huge text': xml((n) => `<a>${'some text &amp; '.repeat(n * 5)}</a>`),
  'XML: one huge attribute': xml((n) => `<a b="${'some text &amp; '.repeat(n * 5)}"/>`),
  'XML: nested namespace declarations': xml(nestedDeclarations),
  'XML: namespace declarations on one element': xml(flatDeclarations),
};

const inSmallChunks =
  (type, make) =>
  ({ createParser }, n) => {
    const chunks = flat(make('some text '.repeat(n))).match(/[^]{1,16}/g);
    return () => {
      const parser = createParser({}, { type });
      for (const chunk of chunks) parser.write(chunk);
      parser.end();
    };
  };

const TOKENS = {
  text: (content) => `<a>${content}</a>`,
  attribute: (content) => `<a b="${content}"></a>`,
  comment: (content) => `<a><!--${content}--></a>`,
};

const STREAMS = Object.fromEntries(
  ['HTML', 'XML'].flatMap((type) =>
    Object.entries(TOKENS).map(([token, make]) => [
      `${type}: one huge ${token} in 16-character chunks`,
      inSmallChunks(type.toLowerCase(), make),
    ]),
  ),
);

const TREES = {
  'Clone a deep tree': onXML(deepXML, (document) => document.cloneNode(true)),
  'textContent of a deep tree': onXML(deepXML, (document) => document.documentElement.textContent),
  'Serialise a deep tree as HTML': onXML(deepXML, (document, ryoba) =>
    ryoba.serialize(document, { as: 'html' }),
  ),
  'Serialise nested namespace declarations': onXML(nestedDeclarations, serialize),
  'Serialise declarations on one element': onXML(flatDeclarations, serialize),
};

const siblings = (n) => `<div>${'<a></a><b></b>'.repeat(n / 2)}</div>`;
const chain = (n) => `${'<div><a><b>'.repeat(n / 3)}<x/>${'</b></a></div>'.repeat(n / 3)}`;

const queries = (where, make, method, list) =>
  Object.fromEntries(
    list.map((query) => [
      `\`${query}\` on ${where}`,
      onXML(make, (document) => document[method](query)),
    ]),
  );

export const SHAPES = {
  ...PARSING,
  ...STREAMS,
  ...TREES,
  ...queries('siblings', siblings, 'css', [
    ':nth-child(3n)',
    ':nth-last-of-type(2n)',
    'a ~ b',
    'x ~ b',
    'a:has(~ x)',
    'a, b',
  ]),
  ...queries('siblings', siblings, 'xpath', [
    '//a/following::*',
    '//b/preceding-sibling::a',
    '//a[following-sibling::x]',
    '//b | //a | //div',
  ]),
  ...queries('a chain', chain, 'css', [
    'div div div div x',
    'y div div a',
    'div:has(x)',
    'div:has(y)',
  ]),
  ...queries('a chain', chain, 'xpath', [
    '//a//b',
    '//a/following::*',
    '//b/ancestor::a',
    '//b | //a | //div',
  ]),
};
