import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, parseXML, serialize } from '../../../src/index.js';

const body = (markup, options?) => parseHTML(`<body>${markup}`, options).body;

describe('outerHTML and innerHTML', () => {
  test.each([
    '<p title="&amp;&lt;&gt;&quot;\'&nbsp;">&amp;&lt;&gt;"\'&nbsp;</p>',
    '<br><img src=""><input disabled="">',
    '<script>a < b && c</script><style>a > b {}</style><xmp><b></xmp>',
    '<textarea>&lt;</textarea><svg><style>a &gt; b</style><link></link></svg>',
    '<svg viewBox="0" xml:lang="en" xmlns:xlink="x"><a xlink:href="#"></a></svg>',
    '<template><td>a<template>b</template></td></template>c',
    '<!-- a --><?target data?>',
    '<p __proto__="a" constructor="b"></p>',
  ])('writes %s as it was read', (markup) => {
    expect(body(markup).innerHTML).toBe(markup);
    expect(body(markup).outerHTML).toBe(`<body>${markup}</body>`);
  });

  test('noscript holds raw text only with scripting on', () => {
    expect(body('<noscript>&lt;</noscript>').innerHTML).toBe('<noscript>&lt;</noscript>');
    expect(body('<noscript><</noscript>', { scripting: true }).innerHTML).toBe(
      '<noscript><</noscript>',
    );
  });

  test('a void element writes no children', () => {
    const br = body('<br>').firstChild;
    br.append('x');
    expect([br.outerHTML, br.innerHTML]).toEqual(['<br>', '']);
  });

  test('an element ends before its siblings', () => {
    expect(body('<a><b></b>c</a>d').firstChild.outerHTML).toBe('<a><b></b>c</a>');
  });

  test('depth does not overflow the stack', () => {
    const markup = '<span>'.repeat(100_000) + '</span>'.repeat(100_000);
    expect(body(markup).innerHTML === markup).toBe(true);
  });
});

describe('serialize', () => {
  test.each([
    '<!DOCTYPE html>',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
    `<!DOCTYPE html SYSTEM 'a"b'>`,
  ])('keeps %s', (doctype) => {
    expect(serialize(parseHTML(doctype))).toBe(`${doctype}<html><head></head><body></body></html>`);
  });

  test('writes any kind of node', () => {
    const fragment = parseHTMLFragment('<a b="&quot;">&lt;</a><!--c-->');
    const a = fragment.firstChild;
    const nodes = [fragment, a.attributes[0], a.firstChild, fragment.lastChild];
    expect(nodes.map((node) => serialize(node))).toEqual([
      '<a b="&quot;">&lt;</a><!--c-->',
      'b="&quot;"',
      '&lt;',
      '<!--c-->',
    ]);
  });

  test('writes an XML document as HTML', () => {
    const document = parseXML('<p xmlns="http://www.w3.org/1999/xhtml"><br/><b/><![CDATA[<]]></p>');
    expect(serialize(document, { as: 'html' })).toContain('><br><b></b>&lt;</p>');
  });

  test('says what is wrong with its arguments', () => {
    const document = parseHTML('');
    for (const node of [null, '<p>', [document]])
      expect(() => serialize(node)).toThrow('Expected a Node');
    expect(() => serialize(document, { as: 'json' })).toThrow("'html' or 'xml'");
    for (const indent of [-1, 1.5, '--']) {
      expect(() => serialize(document, { indent })).toThrow('indent must be');
    }
  });
});

describe('implied: false', () => {
  test.each([
    '',
    '<p class="x">Hi</p>',
    'text<!--a-->',
    '<!DOCTYPE html><!--a--><title>b</title>\n<p>c</p>',
    '<html><p>a</p></html>',
    '<head></head><p>a</p>',
    '<body>a</body>',
    '<title>a</title></head><!--b--><p>c</p>',
    '<p>a</p></body><!--b-->',
    '<p>a</p></html><!--b-->',
    '<pre>\n\na&#13;</pre><textarea title="&#13;">\n\n</textarea>',
  ])('writes %j back', (markup) => {
    expect(serialize(parseHTML(markup), { implied: false })).toBe(markup);
  });

  test.each([
    [(d) => d.body.setAttribute('id', 'b'), '<body id="b"><p>a</p></body>'],
    [(d) => d.documentElement.setAttribute('lang', 'en'), '<html lang="en"><p>a</p></html>'],
    [(d) => d.body.prepend(d.createElement('style')), '<body><style></style><p>a</p></body>'],
    [(d) => d.body.prepend(d.createComment('c')), '<body><!--c--><p>a</p></body>'],
    [(d) => d.head.append(d.createComment('c')), '<head><!--c--></head><p>a</p>'],
    [(d) => d.head.before(d.createComment('c')), '<html><!--c--><p>a</p></html>'],
    [(d) => d.head.append(d.createElement('meta')), '<meta><p>a</p>'],
  ])('writes just the tags that an edit made necessary: %s', (edit, expected) => {
    const document = parseHTML('<p>a</p>');
    edit(document);
    expect(serialize(document, { implied: false })).toBe(expected);
    expect(parseHTML(expected).isEqualNode(document)).toBe(true);
  });

  test('white space left at the start brings no wrapper', () => {
    const document = parseHTML('<p>a</p>\n<p>b</p>');
    document.body.firstChild.remove();
    expect(serialize(document, { implied: false })).toBe('\n<p>b</p>');
  });
});

test('a result keeps no source alive', () => {
  const program = `import { parseHTML } from 'ryoba';
    const write = () => {
      const page = '<p>some text that is a slice > of the page</p>' + 'x'.repeat(20e6);
      return parseHTML(page).body.firstChild.outerHTML;
    };
    globalThis.kept = write();
    gc();
    console.log(process.memoryUsage().heapUsed);`;
  const flags = ['--expose-gc', '--input-type=module'];
  expect(Number(execFileSync(process.execPath, [...flags, '-e', program]))).toBeLessThan(15e6);
});
