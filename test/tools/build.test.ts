import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, parseXML, serialize } from '../../src/index.js';
import { build } from '../../src/tools/index.js';

const xml = (spec, options?) => serialize(build(spec, options));
const html = (spec) => xml(spec, { type: 'html' });

describe('build', () => {
  test.each([
    [['book', { id: 1 }, ['title', 'Dune']], '<book id="1"><title>Dune</title></book>'],
    [
      ['a', { x: null, y: false, z: '"<' }, '<b>&', 0],
      '<a y="false" z="&quot;&lt;">&lt;b&gt;&amp;0</a>',
    ],
    [['a', null, false, undefined, [], [['b'], ['c']]], '<a><b/><c/></a>'],
    [
      ['a', ['#comment', ' c '], ['#cdata', '<'], ['?p', 'd']],
      '<a><!-- c --><![CDATA[<]]><?p d?></a>',
    ],
    [['a', ['#cdata', 'x]]>y']], '<a><![CDATA[x]]]]><![CDATA[>y]]></a>'],
    [['#fragment', ['a'], 'x'], '<a/>x'],
    [['#document', ['#doctype', 'a', '', 'a.dtd'], ['a']], '<!DOCTYPE a SYSTEM "a.dtd"><a/>'],
  ])('builds %j', (spec, expected) => {
    expect(xml(spec)).toBe(expected);
  });

  test('puts names in the namespaces that are in scope', () => {
    const root = build(
      [
        'a',
        { xmlns: 'urn:a' },
        ['b', { 'p:x': 1, 'xmlns:p': 'urn:p', y: 2, 'xml:lang': 'en' }],
        ['c', { xmlns: '' }],
        ['q:d'],
      ],
      { namespaces: { q: 'urn:q' } },
    );
    expect([...root.children].map((child) => child.namespaceURI)).toEqual(['urn:a', null, 'urn:q']);
    expect(root.firstChild.getAttributeNS('urn:p', 'x')).toBe('1');
    expect(root.firstChild.getAttributeNS(null, 'y')).toBe('2');
  });

  test('builds the HTML that the parser would', () => {
    const spec = [
      'p',
      { hidden: true, title: false, 'aria-busy': true, 'aria-hidden': false },
      ['BR'],
      ['template', ['td']],
      ['svg', { viewBox: '0 0 1 1' }, ['foreignObject', ['b']]],
    ];
    const markup =
      '<p hidden="" aria-busy="true" aria-hidden="false"><br><template><td></td></template><svg viewBox="0 0 1 1"><foreignObject><b></b></foreignObject></svg></p>';
    expect(html(spec)).toBe(markup);
    expect(build(spec, { type: 'html' }).isEqualNode(parseHTMLFragment(markup).firstChild)).toBe(
      true,
    );
    expect(build(['#document', ['#doctype'], ['html']], { type: 'html' }).compatMode).toBe(
      'CSS1Compat',
    );
  });

  test('copies existing nodes, and can build for an existing document', () => {
    const document = parseHTML('<b>x</b>');
    const built = build(['p', document.querySelector('b')], { document });
    expect(built.ownerDocument).toBe(document);
    expect([built.outerHTML, document.body.innerHTML]).toEqual(['<p><b>x</b></p>', '<b>x</b>']);
    expect(xml(['a', parseXML('<b/>')])).toBe('<a><b/></a>');
  });

  test.each([
    [['a b'], 'not a valid name'],
    [['a', { 'x="1" y': 1 }], 'not a valid name'],
    [['1a'], 'not a valid name'],
    [['#text', 'x'], 'not a valid name'],
    [['?xml', 'version="1.0"'], 'not a valid name'],
    [['p:a'], 'add the attribute xmlns:p'],
    [['#comment', 'a--b'], 'cannot hold "--"'],
    [['?p', '?>'], 'cannot hold "?>"'],
    [['a', '\0'], 'U+0000'],
    [['a', 'x', { id: 1 }], 'Attributes go directly after the name'],
    [['a', new Date(0)], 'a Date'],
    ['a', 'an array that starts with a name'],
  ])('refuses %j', (spec, message) => {
    expect(() => build(spec)).toThrow(message);
  });

  test.each([
    [['script', '</SCRIPT><b>']],
    [['script', '<!--<script>']],
    [['style', '</sty', 'le>']],
    [['noscript', ['#comment', '--><b>']]],
    [['br', 'x']],
  ])('refuses %j, which HTML cannot write', (spec) => {
    expect(() => html(spec)).toThrow(/cannot/);
  });

  test('keeps any text as text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'<>&"\']![-?a \n\t\r') });
    const property = fc.property(text, (value) => {
      const root = parseXML(xml(['a', { x: value }, value])).documentElement;
      expect([root.getAttribute('x'), root.textContent]).toEqual([value, value]);
    });
    fc.assert(property, { seed: 1 });
  });

  test('handles any depth', () => {
    let spec = ['a', 'x'];
    for (let depth = 1; depth < 50_000; depth++) spec = ['a', spec];
    expect(xml(spec)).toHaveLength(50_000 * '<a></a>'.length + 1);
  });
});

test('copies the nodes of a list', () => {
  const source = build(['a', ['b'], ['c']]);
  expect(build(['x', source.children, source.childNodes]).innerHTML).toBe('<b/><c/><b/><c/>');
});

test.each([[['script', ['#comment', '</script><b>']]], [['textarea', ['b', 'x']]]])(
  'refuses %j, whose markup would read back as text or escape',
  (spec) => {
    expect(() => build(spec, { type: 'html' })).toThrow('can hold only text');
  },
);
