import { describe, expect, test } from 'vitest';
import { LimitError, parseHTML } from '../../../src/index.js';

function errorsOf(markup, doctype = '<!DOCTYPE html>\n') {
  const errors = [];
  parseHTML(doctype + markup, { onError: (error) => errors.push(error) });
  return errors;
}

describe('onError', () => {
  test.each([
    ['<p>a<ul><li>b<li>c</ul><table><tr><td>d</table><br/><svg><g/></svg>', []],
    ['<div><a>', ['unclosed-element 2:6', 'unclosed-element 2:1']],
    ['<div><span></div>', ['unclosed-element 2:6']],
    ['<p></a>', ['stray-end-tag 2:4']],
    ['<b><i></b></i>', ['misnested-tag 2:7', 'stray-end-tag 2:11']],
    ['<table>a</table>', ['misplaced-content 2:8']],
    ['<template><tr></tr>a</template>', ['misplaced-content 2:20']],
    ['<p><td>', ['unexpected-start-tag 2:4']],
    ['<p/>', ['non-void-html-element-start-tag-with-trailing-solidus 2:1']],
    ['<!DOCTYPE html>', ['unexpected-doctype 2:1']],
    ['\r\n\r<p a a>&x;', ['duplicate-attribute 4:7', 'unknown-named-character-reference 4:10']],
  ])('%j', (markup, expected) => {
    expect(errorsOf(markup).map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual(
      expected,
    );
  });

  test('reports the doctype', () => {
    expect(errorsOf('<p>', '')[0].code).toBe('missing-doctype');
    expect(errorsOf('<p>', '<!DOCTYPE html SYSTEM "x">')[0].code).toBe('non-conforming-doctype');
  });

  test('says what and where in plain words', () => {
    expect(errorsOf('<div><em></div>')[0].message).toBe(
      '<em> is not closed before </div> (line 2, column 6)\n<div><em></div>\n     ^',
    );
  });
});

describe('limits', () => {
  const distinct = (count, make) =>
    Array.from({ length: count }, (_, index) => make(index)).join('');

  test.each([
    ['depth', '<div>'.repeat(9), { depth: 10 }],
    ['attributes', '<p a b c>', { attributes: 2 }],
    ['attributes', '<body a b><body c>', { attributes: 2 }],
    ['nodesPerByte', `<p>${distinct(1000, (n) => `<b id=${n}>`)}${'<p>x'.repeat(1000)}`, {}],
  ])('%s is enforced', (limit, markup, limits) => {
    expect(() => parseHTML(markup, { limits })).toThrow(LimitError);
    expect(() => parseHTML(markup, { limits })).toThrow(`limits.${limit}`);
  });

  test('input at a limit is read', () => {
    const document = parseHTML(`${'<div>'.repeat(7)}<p a b>`, {
      limits: { depth: 10, attributes: 2 },
    });
    expect(document.querySelector('p').attributes).toHaveLength(2);
  });

  test.each(['<div>', '<b>', '<template>', '<svg>'])(
    '50,000 open %s do not overflow the stack',
    (tag) => {
      const markup = parseHTML(tag.repeat(50_000)).documentElement.outerHTML;
      expect(markup.split(tag)).toHaveLength(50_001);
    },
  );
});
