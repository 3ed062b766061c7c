// Work whose cost could grow faster than its input. Each entry takes the library and a size, makes
// its input, and gives the function to be measured.

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i)).join('');
export const flat = (text) => Buffer.from(text).toString();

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

const removing = (order) =>
  onXML(attributes, ({ documentElement: element }) => {
    for (const name of order(element.getAttributeNames())) element.removeAttribute(name);
  });

const onEach = (parser, make, selector, work) => (ryoba, n) => {
  const elements = ryoba[parser](make(n)).css(selector);
  return () => elements.forEach(work);
};
const radios = (groupOf) => (n) =>
  `<form>${times(n / 2, (i) => `<input type=radio name=g${groupOf(i)} required>`)}</form>`;
const markIfInvalid = (input) => input.matches(':invalid') && input.classList.add('wrong');

const LOOPS = {
  'Remove attributes one by one, from the first': removing((names) => names),
  'Remove attributes one by one, from the last': removing((names) => names.reverse()),
  'Remove attributes one by one, in no order': removing((names) =>
    names.map((_, i) => names[(i * 7919) % names.length]),
  ),
  "`matches(':invalid')` on each radio button of one group": onEach(
    'parseHTML',
    radios(() => 0),
    'input',
    markIfInvalid,
  ),
  "`matches(':invalid')` on each radio button of many groups": onEach(
    'parseHTML',
    radios((i) => i >> 1),
    'input',
    markIfInvalid,
  ),
  "`matches(':invalid')` on each of many forms": onEach(
    'parseHTML',
    (n) => '<form><input required></form>'.repeat(n / 2),
    'form',
    (form) => form.matches(':invalid'),
  ),
  "`xpathValue('count(preceding::a)')` on each of many elements": onEach(
    'parseXML',
    (n) => siblings(n),
    'b',
    (b) => b.xpathValue('count(preceding::a)'),
  ),
  'Put each new option first': onEach(
    'parseHTML',
    (n) => `<select></select>${'<option>a'.repeat(n / 2)}`,
    'option',
    (option) => option.ownerDocument.body.firstChild.prepend(option),
  ),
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
  ...LOOPS,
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
    '//b[count(preceding::a) = 7]',
    '//a[count(following::b) = 7]',
    '//b[count(preceding-sibling::a) = 7]',
    '//b/preceding::*[not(preceding-sibling::*)][2]',
  ]),
  ...queries('a list', (n) => `<ul>${'<li>item</li>'.repeat(n / 2)}</ul>`, 'css', [
    'ul:contains(x) li',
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
    '//b[count(following::a) = 7]',
    '//b | //a | //div',
  ]),
};
