import { describe, expect, test, vi } from 'vitest';
import * as xmldom from '../../../src/compat/xmldom/index.js';
import { Random } from '../../support/random.js';
import { outcome, randomDocument, VERSIONS } from './support.js';

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

// prettier-ignore
const FAULTY = [
  '', ' ', 'text', '<!--c-->', '<a>', '<a', '<a><b', '<a><b></a>', '<a></b>', '<a></A>', '<a></a></b>',
  '<a/></a>', '<a><br><b>x</b></a>', '<a><b>x<b>y</b></a>', '<a><b><c></b></c></a>', '<a/><b/>', 'x<a/>',
  '<a/>x', '\ufeff<a/>', '\ufeff<?xml version="1.0"?><a/>', '\n<?xml version="1.0"?><a/>',
  '<?xml encoding="x"?><a/>', '<?XML version="1.0"?><a/>', '<a><?xml version="1.0"?></a>', '<a>a & b;</a>',
  '<a>&amp</a>', '<a b="&x;">&nbsp;</a>', '<a b="?x=1&y=2"/>', '<a>&#0;&#x1b;\x01\ufffe</a>', '<a>\ufffd</a>',
  '<a>1 < 2</a>', '<a>x<y</a>', '<a>]]></a>', '<a b=1/>', '<a b=1 c=x>t</a>', '<a b c>t</a>', '<a b=1"/>',
  '<a b"1"/>', '<a b="1"c="2"/>', '<a b="1" b="2"/>', '<a b="<"/>', '<a / >', '<p:a/>', '<a p:b="1"/>',
  '<a xmlns:p=""/>', '<a xmlns:xml="u"/>', '<a><!-- a -- b --></a>', '<a><!-- a <!-- b --></a>',
  '<a><!-- a</a>', '<a><![CDATA[x</a>', '<a>x<![CDATA[]]></a>', '<![CDATA[x]]><a/>', '<a><?p=q?></a>',
  '<a><!--\f--></a>', '<a><?p \f?></a>', '<a><![CDATA[\f]]></a>', '<!DOCTYPE a [<!ENTITY e "&">]>\n<a/>',
  '<a><b></a></b>\n', '<a><!b></a>', '<!DOCTYPE a [<!ENTITY e "x"><!ATTLIST a b CDATA "1">]><a>&e;</a>',
  '<a b="1\n2\t3&#10;">\r\n\r\x85\u2028\u2029\r\x85&#13;</a>',
  `<html ${XHTML}><br/><p/><col/><script>a&lt;b</script><template><b/></template><g xmlns="s"/></html>`,
];

const HTML = [
  '<!doctype html><html><head><meta charset=x><style>a{}</style></head><body>&copy;&x;</body></html>',
  '<P Ab="1"><BR><input disabled checked="" value="a<b"><img src=x/></P>',
  '<p><script>if (a<b && c) "</p><!--"</script><textarea><b>&lt;</textarea><script/></p>',
  '<p><!-- <script> --><script a=">">1<2</script><title>a&amp;</title></p>',
  '<ul><li>a<li>b</ul>',
];

describe.each(VERSIONS)('beside xmldom $version', ({ version, theirs, ours, options }) => {
  const both = (...input) => [ours, theirs].map((library) => outcome(library, options, ...input));
  const levels = ({ faults, thrown, markup }) => [faults.map(([level]) => level), thrown, markup];

  test('random documents give the same nodes, places and markup', () => {
    for (let seed = 0; seed < 250; seed++) {
      const source = randomDocument(new Random(seed), version);
      const [actual, expected] = both(source);
      expect(actual, source).toEqual(expected);
    }
  });

  test.each(FAULTY)('%j is repaired or refused alike', (source) => {
    const [actual, expected] = both(source).map(levels);
    expect(actual).toEqual(expected);
  });

  test.each(HTML)('%j is read alike as HTML', (source) => {
    const [actual, expected] = both(source, 'text/html').map(levels);
    expect(actual).toEqual(expected);
  });

  test.each(['<a>\n<b x=1>\n&y;</b></a>', '<a>\n<b x="1" x="2"/></a>', '<a>\n<b>\n</a>'])(
    'the faults of %j have the same words and places',
    (source) => {
      const [actual, expected] = both(source);
      expect(actual.faults).toEqual(expected.faults);
    },
  );

  test.each(['application/xhtml+xml', 'image/svg+xml'])('%s has the same defaults', (type) => {
    const [actual, expected] = both('<A><p/>&nbsp;</A>', type);
    expect(actual).toEqual(expected);
  });

  test('damage gives a document or a ParseError, and is never passed over where xmldom throws', () => {
    const pieces = ['<', '>', '&', '"', '=', ' ', '</a>', '<b>', '<!--', ']]>', '&x;', ':', '?'];
    for (let seed = 0; seed < 600; seed++) {
      const random = new Random(seed);
      const source = random.damage(randomDocument(random, version), pieces);
      const [actual, expected] = both(source);
      expect([undefined, 'ParseError'], source).toContain(actual.thrown);
      if (expected.thrown) expect(actual.faults, source).not.toEqual([]);
    }
  });

  test('takes the options xmlns and normalizeLineEndings', () => {
    const settings = () => ({ xmlns: { '': 'd', p: 'u' }, normalizeLineEndings: (text) => text });
    const [actual, expected] = [ours, theirs].map(
      (library) => outcome(library, settings, '<a p:b="1\r">\r\n<p:c/></a>').markup,
    );
    expect(actual).toBe(expected);
  });
});

describe('the call tells the version', () => {
  const missing = (options, type) =>
    new xmldom.DOMParser(options).parseFromString('<a/>', type).documentElement.getAttribute('b');

  test.each([
    [undefined, undefined, ''],
    [undefined, 'text/xml; charset=utf-8', ''],
    [{ errorHandler: {} }, 'text/xml', ''],
    [{ locator: {} }, 'text/xml', ''],
    [undefined, 'text/xml', null],
    [{ locator: {}, onError() {} }, 'text/xml', null],
    [{ onError() {} }, undefined, null],
  ])('%j and %j', (options, type, value) => expect(missing(options, type)).toBe(value));

  test('and 0.9 refuses an unknown type', () => {
    expect(() => missing({ onError() {} }, 'a/b')).toThrow(TypeError);
  });
});

describe('handlers', () => {
  const parse = (options, source) =>
    new xmldom.DOMParser(options).parseFromString(source, 'text/xml');

  test('are the console by default', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => parse(undefined, '<a>\n<b></a>')).toThrow(xmldom.ParseError);
    expect(error.mock.calls).toEqual([
      ['[xmldom fatalError]\tOpening and ending tag mismatch: "b" != "a"', '\n@#[line:2,col:1]'],
    ]);
    error.mockRestore();
  });

  test('stop the parse by throwing', () => {
    expect(`${parse({ onError: xmldom.onErrorStopParsing }, '<a b=1/>')}`).toBe('<a b="1"/>');
    expect(() => parse({ onError: xmldom.onErrorStopParsing }, '<a>&x;</a>')).toThrow(/not found/);
    expect(() => parse({ onError: xmldom.onWarningStopParsing }, '<a b=1/>')).toThrow(
      xmldom.ParseError,
    );
    const error = () => {
      throw new RangeError('mine');
    };
    expect(() => parse({ errorHandler: { error } }, '<a>&x;</a>')).toThrow(RangeError);
  });

  test('of one argument get the message, with the name of the source', () => {
    const messages = [];
    parse(
      { locator: { systemId: 'f' }, errorHandler: (text) => messages.push(text) },
      '<a>&x;</a>',
    );
    expect(messages).toEqual(['[xmldom error]\tentity not found:&x;\n@f#[line:1,col:1]']);
  });
});

test.each([
  ['deep nesting', '<a>'.repeat(100_000) + '</a>'.repeat(100_000)],
  [
    'unclosed names',
    `<a>${Array.from({ length: 50_000 }, (_, i) => `<b${i}><c></c>`).join('')}</a>`,
  ],
  ['bare brackets', `<a>${'< '.repeat(100_000)}</a>`],
  ['unclosed comments', `<a>${'<!-- '.repeat(100_000)}</a>`],
  ['attributes', `<a ${Array.from({ length: 100_000 }, (_, i) => `b${i}="&lt;"`).join(' ')}/>`],
])('copes with a great deal of %s', (_, source) => {
  const document = new xmldom.DOMParser({ errorHandler: {} }).parseFromString(source);
  expect(document.cloneNode(true).toString().length).toBeGreaterThan(source.length / 2);
});
