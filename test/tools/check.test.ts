import { describe, expect, test } from 'vitest';
import { LimitError } from '../../src/index.js';
import { check } from '../../src/tools/index.js';

const codes = (markup, options?) => check(markup, options).map((error) => error.code);

describe('check', () => {
  test.each([
    '',
    '<header></header>',
    '<ul><li>a<li>b</ul><p>c<p>d',
    '<li>item',
    '<tr><td>cell',
    '<br/><img src=a><svg><path/></svg>',
    '<html><body><p>No doctype',
    '<!doctype html><title>t</title><table><tr><td>1</table>',
    '<?xml version="1.0"?><a/>',
    '<?xml version="1.0"?><!DOCTYPE a SYSTEM "a.dtd"><a>&external;</a>',
  ])('passes %j', (markup) => {
    expect(check(markup)).toEqual([]);
  });

  test.each([
    ['<div><a>', 'unclosed-element'],
    ['<div></a>', 'stray-end-tag'],
    ['<a/>', 'non-void-html-element-start-tag-with-trailing-solidus'],
    ['<b><i></b></i>', 'misnested-tag'],
    ['<p a=1 a=2>', 'duplicate-attribute'],
    ['<table>text</table>', 'misplaced-content'],
    ['<!doctype html><body><div></body>', 'unclosed-element'],
  ])('reports %j', (markup, code) => {
    expect(codes(markup)).toContain(code);
  });

  test('gives places, in source order', () => {
    const errors = check('<p>\r\n  </b>\n</i>');
    expect(errors.map(({ line, column }) => [line, column])).toEqual([
      [2, 3],
      [3, 1],
    ]);
  });

  test('goes on past the first fault of XML', () => {
    const errors = check('<a>\n<b x=1/>\nA & B\n</a>', { type: 'xml' });
    expect(errors.map(({ line }) => line)).toEqual([2, 3]);
    expect(check('', { type: 'xml' })).toHaveLength(1);
  });

  test('finds the declaration in bytes of any encoding', () => {
    expect(check(Buffer.from('\ufeff<?xml version="1.0"?><a/>', 'utf16le'))).toEqual([]);
  });

  test('throws for wrong arguments and limits', () => {
    expect(() => check(undefined)).toThrow(TypeError);
    expect(() => check('<a><a/></a>', { type: 'xml', limits: { depth: 1 } })).toThrow(LimitError);
  });
});
