import { describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, serialize } from '../../../src/index.js';

const body = (markup, options?) =>
  parseHTML(`<!DOCTYPE html><body>${markup}`, options).body.innerHTML;

describe('tree construction', () => {
  test.each([
    [
      'implied end tags',
      '<ul><li>a<li><p>b<li>c</ul>',
      '<ul><li>a</li><li><p>b</p></li><li>c</li></ul>',
    ],
    ['a list item behind a block', '<li><section><li>', '<li><section><li></li></section></li>'],
    ['a list item behind a div', '<li><div><li>', '<li><div></div></li><li></li>'],
    ['</p> with none open', 'a</p>b', 'a<p></p>b'],
    ['reopened formatting', '<p><b>a<p>b', '<p><b>a</b></p><p><b>b</b></p>'],
    ['the adoption agency', '<b>1<i>2<p>3</b>4', '<b>1<i>2</i></b><i><p><b>3</b>4</p></i>'],
    [
      'at most three equal elements reopen',
      '<p><u><u><u><u><p>x',
      '<p><u><u><u><u></u></u></u></u></p><p><u><u><u>x</u></u></u></p>',
    ],
    [
      'foster parenting',
      '<table>a<b>c<tr>d',
      'a<b>c</b><b>d</b><table><tbody><tr></tr></tbody></table>',
    ],
    [
      'a form closed early',
      '<span><form><i></form></span>x',
      '<span><form><i></i></form></span><i>x</i>',
    ],
    [
      'a form in a table in a template',
      '<template><table><form>',
      '<template><table><form></form></table></template>',
    ],
    [
      'SVG names',
      '<svg viewbox=1><CLIPPATH/><p>',
      '<svg viewBox="1"><clipPath></clipPath></svg><p></p>',
    ],
    [
      'HTML inside SVG',
      '<svg><desc><p>a</p></desc><![CDATA[<]]>',
      '<svg><desc><p>a</p></desc>&lt;</svg>',
    ],
    [
      'the first newline of pre',
      '<pre>\r\n\na</pre><textarea>&#10;b',
      '<pre>\na</pre><textarea>b</textarea>',
    ],
    ['U+0000', 'a\0b<svg>\0', 'ab<svg>\ufffd</svg>'],
    ['processing instructions', '<?php echo 1 ?><?xml a?>', '<?php echo 1 ?><!--?xml a?-->'],
    ['elements in a select', '<select><div>a</div><input>', '<select><div>a</div></select><input>'],
    ['repeated attributes', '<p a=1 A=2 __proto__=3>', '<p a="1" __proto__="3"></p>'],
  ])('%s', (_, markup, expected) => {
    expect(body(markup)).toBe(expected);
  });

  test.each([
    ['<option>a<option>b', 'a'],
    ['<option>a<option selected><b>b</b>', '<b>b</b>'],
    ['<optgroup disabled><option>a</optgroup><option disabled>b<option>c', 'c'],
    ['<datalist><option>a</datalist><option>b', 'b'],
  ])('selectedcontent shows the chosen one of %s', (options, expected) => {
    const document = parseHTML(`<select><button><selectedcontent></button>${options}`);
    expect(document.querySelector('selectedcontent').innerHTML).toBe(expected);
  });

  test('scripting makes noscript text', () => {
    expect(parseHTML('<body><noscript><p>').querySelector('p')).not.toBeNull();
    expect(parseHTML('<body><noscript><p>', { scripting: true }).querySelector('p')).toBeNull();
  });

  test('a repeated body tag adds only new attributes', () => {
    const document = parseHTML('<body a=1><body a=2 b=3><body b=4>');
    expect(document.body.outerHTML).toBe('<body a="1" b="3"></body>');
  });

  test('a control belongs to the form that a table closed early', () => {
    const document = parseHTML('<table><form><tr><td><input></table>');
    expect(document.querySelector('input').form).toBe(document.querySelector('form'));
  });

  test.each([
    ['', 'BackCompat'],
    ['<!doctype html>', 'CSS1Compat'],
    ['<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">', 'BackCompat'],
    ['<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "loose.dtd">', 'CSS1Compat'],
    ['<!DOCTYPE HTML PUBLIC "-//IETF//DTD HTML Strict Level 3//EN">', 'BackCompat'],
  ])('the mode of %j', (doctype, mode) => {
    const document = parseHTML(`${doctype}<p><table>`);
    expect(document.compatMode).toBe(mode);
    expect(document.querySelector('p > table') !== null).toBe(mode === 'BackCompat');
  });

  test.each([
    ['template', '<td>a', '<td>a</td>'],
    ['table', '<td>a', '<tbody><tr><td>a</td></tr></tbody>'],
    ['div', '<td>a', 'a'],
    ['title', '<b></title>', '&lt;b&gt;&lt;/title&gt;'],
    ['html', '', '<head></head><body></body>'],
  ])('a fragment in %s', (context, markup, expected) => {
    expect(serialize(parseHTMLFragment(markup, { context }))).toBe(expected);
  });
});

describe('annotation-xml', () => {
  const annotation = (encoding, content = '') =>
    `<annotation-xml encoding="${encoding}">${content}</annotation-xml>`;
  const holdsHTML = (node) => node.namespaceURI === 'http://www.w3.org/1999/xhtml';

  test('holds HTML or not by its own encoding, whatever is around it', () => {
    const inner = `<math>${annotation('text/xml', '<x></x>')}</math>`;
    const markup = `<math>${annotation('Text/HTML', `<x></x>${inner}<x></x>`)}<x></x></math>`;
    expect(parseHTML(markup).css('x').map(holdsHTML)).toEqual([true, false, true, false]);
  });

  test('as a context, goes by the encoding that it has now', () => {
    const context = parseHTML(`<math>${annotation('text/html')}`).atCss('annotation-xml');
    expect(holdsHTML(parseHTMLFragment('<x>', { context }).firstChild)).toBe(true);
    context.removeAttribute('encoding');
    expect(holdsHTML(parseHTMLFragment('<x>', { context }).firstChild)).toBe(false);
  });
});
