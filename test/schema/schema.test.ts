import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { LimitError, ParseError, parseXML } from '../../src/index.js';
import { compileSchema } from '../../src/schema/index.js';
import { codesOf, messagesOf, modelled, repeat, SHOP, STOCK, xsd, XSI } from './support.js';

const shop = compileSchema(SHOP);

async function collect(violations, into = []) {
  for await (const violation of violations) into.push(violation);
  return into;
}

test('a valid document has no violations, and the schema can be used again', () => {
  expect([STOCK, STOCK].map((markup) => shop.validate(markup))).toEqual([[], []]);
});

test.each([
  ['9.50', '9.505', 'too-many-digits', '/shop/product[1]/price'],
  ['"EUR"', '"USD"', 'not-fixed-value', '/shop/product[1]/price/@currency'],
  ['>0.00<', '>1<', 'not-fixed-value', '/shop/product[2]/price'],
  ['"S 12"', '"S M"', 'invalid-value', '/shop/product[1]/@sizes'],
  ['sizes=', 'size=', 'unexpected-attribute', '/shop/product[1]/@size'],
  ['"C3"', '"C3" sizes="S"', 'unexpected-attribute', '/shop/product[2]/@sizes'],
  ['"C3"', '"C3" id="p"', 'duplicate-id', '/shop/product[2]/@id'],
  ['"C3"', '"A1"', 'duplicate-key', '/shop/product[2]'],
  ['<like>p', '<like>p q', 'unknown-id', '/shop/line[1]/like'],
  ['<sku>B2', '<sku>B9', 'unknown-key', '/shop/line[2]'],
  ['"Gift"', '"Price"', 'invalid-type', '/shop/product[2]/@xsi:type'],
  ['"true"/>', '"true">x</opened>', 'invalid-nil', '/shop/opened'],
  ['<pages>310', '<pages xsi:nil="false">310', 'invalid-nil', '/shop/book[1]/pages/@xsi:nil'],
  ['<pages>310</pages>', '', 'missing-element', '/shop/book[1]'],
])('%s as %s is %s', (before, after, code, path) => {
  const markup = STOCK.replace(before, after);
  expect(shop.validate(markup)).toMatchObject([{ code, path }]);
  const found = parseXML(markup).xpath(path, { namespaces: { '': 'urn:shop' } });
  expect(found).toHaveLength(1);
});

describe('abstract and blocked', () => {
  const schema = compileSchema(
    xsd(`<complexType name="base" abstract="true"/>
    <complexType name="more"><complexContent><extension base="base"/></complexContent></complexType>
    <element name="open" type="base"/><element name="shut" type="base" block="extension"/>
    <element name="head" abstract="true"/><element name="member" substitutionGroup="head"/>
    <element name="n" type="xs:int" default="7"/>`),
  );

  test.each([
    ['<open/>', ['<open> has an abstract type, and needs an xsi:type of more']],
    [`<open ${XSI} xsi:type="more"/>`, []],
    [
      `<shut ${XSI} xsi:type="more"/>`,
      ['<shut> cannot have the type "more": the schema blocks that derivation here'],
    ],
    ['<head/>', ['<head> is abstract: use <member> in its place']],
    ['<n/>', []],
    ['<n>1<!-- -->2<![CDATA[x]]></n>', ['<n>: "12x" is not a whole number']],
  ])('%s', (markup, messages) => expect(messagesOf(schema, markup)).toEqual(messages));
});

describe('input', () => {
  const markup = STOCK.replace('310', 'é');
  const expected = { code: 'invalid-value', path: '/shop/book[1]/pages', line: 4, column: 35 };

  test('text, bytes in any encoding, a tree and a stream agree', async () => {
    const utf16 = Buffer.from(`\ufeff${markup}`, 'utf16le');
    const results = [
      shop.validate(markup),
      shop.validate(utf16),
      shop.validate(Buffer.from(markup, 'latin1'), { encoding: 'latin1' }),
      shop.validate(parseXML(markup, { locations: true })),
      await collect(shop.validateStream(Readable.from([...utf16].map((it) => Buffer.of(it))))),
    ];
    expect(results).toMatchObject(results.map(() => [expected]));
  });

  test('a tree without locations has no lines, and gains no defaults', () => {
    const document = parseXML(markup);
    expect(shop.validate(document)).toMatchObject([{ ...expected, line: null, column: null }]);
    expect(document.querySelector('book').hasAttribute('sizes')).toBe(false);
  });

  test("an element has its ancestors' prefixes, and its path from their root", () => {
    const envelope = parseXML(`<body xmlns:s="urn:shop" ${XSI}><x/>
      <s:product sku="A1" xsi:type="s:Gift"><s:price>1</s:price></s:product></body>`);
    expect(shop.validate(envelope.documentElement.lastElementChild)).toMatchObject([
      { code: 'not-fixed-value', path: '/body/s:product[1]/s:price' },
    ]);
  });

  test('a tree that a program built needs no xmlns attributes', () => {
    const document = parseXML('<a/>');
    const product = document.createElementNS('urn:shop', 'product');
    product.setAttribute('sku', 'A1');
    product.setAttributeNS('http://www.w3.org/2001/XMLSchema-instance', 'xsi:type', 'Book');
    product.appendChild(document.createElementNS('urn:shop', 'price')).append('1', '', '.5');
    expect(messagesOf(shop, product)).toEqual([
      '<product> ends too soon: it still needs one of <pages> or <time>',
    ]);
  });

  test('what is not well-formed, too large or no document is thrown', () => {
    expect(() => shop.validate('<shop>')).toThrow(ParseError);
    expect(() => shop.validate(STOCK, { limits: { inputSize: 9 } })).toThrow(LimitError);
    expect(() => shop.validate(Readable.from([]))).toThrow('use validateStream');
    expect(() => shop.validate({ nodeType: 9 })).toThrow("only Ryoba's own nodes");
    expect(() => shop.validate(STOCK, { recover: true })).toThrow('has no option "recover"');
  });
});

describe('a stream', () => {
  const schema = compileSchema(modelled('(a|b)*c'));

  test('knows the place of a start tag that it read long before', async () => {
    const markup = `\n <r>${repeat(20_000, (i) => `\n<${'ab'[i % 2]}/>`)}<x/><b><r/></b></r>`;
    const violations = await collect(schema.validateStream(markup));
    expect(violations).toMatchObject([
      { path: '/r/x[1]', line: 20_002, column: 5 },
      { path: '/r/b[10001]/r[1]', line: 20_002, column: 12 },
      { path: '/r', line: 2, column: 2 },
    ]);
    expect(schema.validate(Buffer.from(markup))).toEqual(violations);
  });

  test('gives a violation before the source ends, and closes it when left', async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (yield '<r><x/>'; ;) yield '<a/>';
      } finally {
        isClosed = true;
      }
    }
    const violations = schema.validateStream(endless());
    expect((await violations.next()).value.code).toBe('unexpected-element');
    await violations.return();
    expect(isClosed).toBe(true);
  });

  test('throws for a cut-off source after the violations before it', async () => {
    const found = [];
    await expect(collect(schema.validateStream('<r><x/><a'), found)).rejects.toThrow(ParseError);
    expect(found).toHaveLength(1);
  });
});

test('a fault at each of 50,000 levels overflows nothing', () => {
  const schema = compileSchema(
    xsd(
      '<element name="a"><complexType><choice minOccurs="0"><element ref="a"/></choice></complexType></element>',
    ),
  );
  const markup = '<a x="">'.repeat(50_000) + '</a>'.repeat(50_000);
  expect([markup, parseXML(markup)].map((input) => codesOf(schema, input).length)).toEqual([
    50_000, 50_000,
  ]);
});

test('an element keeps its place when a chunk ends inside a faulty child', async () => {
  const chunks = [`\n<r>\n<x>${'<y/>\n'.repeat(2000)}`, '</x>\n</r>'];
  const schema = compileSchema(modelled('abc'));
  const streamed = [];
  for await (const violation of schema.validateStream(chunks)) streamed.push(violation);
  expect(streamed.at(-1)).toMatchObject({ path: '/r', line: 2, column: 1 });
  expect(streamed).toEqual(schema.validate(chunks.join('')));
});
