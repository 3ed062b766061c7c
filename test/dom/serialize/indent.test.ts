import { describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, parseXML, serialize } from '../../../src/index.js';

const indented = (node, options?) => serialize(node, { indent: 1, ...options });

describe('XML', () => {
  test('puts each child on a line, in place of the white space that was there', () => {
    const source = '<?xml version="1.0"?><!--a--><r>\n\t<b><c/></b> <?d?><e> </e></r>';
    const expected =
      '<?xml version="1.0"?>\n<!--a-->\n<r>\n <b>\n  <c/>\n </b>\n <?d?>\n <e> </e>\n</r>';
    expect(indented(parseXML(source))).toBe(expected);
    expect(indented(parseXML(expected))).toBe(expected);
  });

  test.each([
    '<p>text <a><b/></a></p>',
    '<p><a><b/></a><![CDATA[ ]]></p>',
    '<p><a/>\u00a0</p>',
    '<p><b>two</b> <i>words</i></p>',
    '<p xml:space="preserve"> <a><b/></a></p>',
    '<pre xmlns="http://www.w3.org/1999/xhtml"><div></div></pre>',
    '<p xmlns="http://www.w3.org/1999/xhtml"><b>a</b><i>b</i></p>',
    '<text xmlns="http://www.w3.org/2000/svg"><tspan>a</tspan><tspan>b</tspan></text>',
  ])('leaves %s alone', (markup) => {
    expect(indented(parseXML(`<r>${markup}</r>`))).toBe(`<r>\n ${markup}\n</r>`);
  });

  test('an element inherits xml:space from ancestors that are not written', () => {
    const root = parseXML('<r xml:space="preserve"><a><b/></a></r>').documentElement;
    expect(indented(root.firstChild)).toBe('<a><b/></a>');
  });

  test.each([
    [true, '<a>\n  <b/>\n</a>'],
    ['\t', '<a>\n\t<b/>\n</a>'],
    [0, '<a><b/></a>'],
  ])('indent: %j', (indent, expected) => {
    expect(serialize(parseXML('<a><b/></a>'), { indent })).toBe(expected);
  });

  test('output grows in step with depth', () => {
    const depth = 20_000;
    const markup = indented(parseXML('<a>'.repeat(depth) + '</a>'.repeat(depth)));
    expect(markup.length).toBeLessThan(depth * 220);
  });
});

describe('HTML', () => {
  test('indents blocks and the head', () => {
    const source = '<!DOCTYPE html><meta charset=utf-8><title>a</title><div><p>b<hr></div>';
    expect(indented(parseHTML(source)).split('\n')).toEqual([
      '<!DOCTYPE html>',
      '<html>',
      ' <head>',
      '  <meta charset="utf-8">',
      '  <title>a</title>',
      ' </head>',
      ' <body>',
      '  <div>',
      '   <p>b</p>',
      '   <hr>',
      '  </div>',
      ' </body>',
      '</html>',
    ]);
  });

  test.each([
    '<div>text<ul><li>a</li></ul></div>',
    '<p><b>a</b> <i>b</i></p>',
    '<pre>\n\n<div>a</div> <div>b</div></pre>',
    '<div style="white-space: pre-wrap"><p>a</p></div>',
    '<a><div><p>a</p></div></a>',
    '<b>a</b><!--b--><script></script><svg><g></g></svg> <textarea> </textarea>',
  ])('leaves %j alone', (markup) => {
    const fragment = parseHTMLFragment(`<main> ${markup} <hr></main>`);
    expect(indented(fragment)).toBe(`<main>\n ${markup}\n <hr>\n</main>`);
  });

  test.each(['', 'text', '<b>a</b>', '<p>a</p><!--b--></html><!--c-->', '<p>a</p><b>b</b>'])(
    'indenting %j twice changes nothing more',
    (source) => {
      for (const implied of [true, false]) {
        const once = indented(parseHTML(source), { implied });
        expect(indented(parseHTML(once), { implied })).toBe(once);
      }
    },
  );

  test('a tag that is left out adds no level', () => {
    const document = parseHTML('<title>a</title><div><p>b</div>');
    expect(indented(document, { implied: false })).toBe(
      '<title>a</title>\n<div>\n <p>b</p>\n</div>',
    );
  });
});
