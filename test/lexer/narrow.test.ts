import { afterEach, expect, test, vi } from 'vitest';
import { parseHTML } from '../../src/index.js';
import { createParser } from '../../src/stream/index.js';

afterEach(() => vi.unstubAllGlobals());

test.each(['with', 'without'])('each code unit gets one byte, %s Buffer', async (kind) => {
  vi.resetModules();
  if (kind === 'without') vi.stubGlobal('Buffer', undefined);
  const { NarrowText } = await import('../../src/lexer/narrow.js');
  vi.unstubAllGlobals();

  const narrow = new NarrowText(30_000);
  for (const text of [`${'a'.repeat(16_383)}😀é\u013e\u0100<\0b`, '<p>', '']) {
    narrow.load(text);
    const expected = text.split('').map((unit) => Math.min(unit.charCodeAt(0), 255));
    expect([...narrow.bytes.subarray(0, text.length + 1)]).toEqual([...expected, 0]);
    expect(narrow.firstNull()).toBe(`${text}\0`.indexOf('\0'));
  }
});

test('a handler may parse other HTML in the middle of a chunk', () => {
  const names = [];
  const startElement = ({ name }) => {
    names.push(name);
    parseHTML(`<section>${'<span>x</span>'.repeat(9)}`);
  };
  createParser({ startElement }, { type: 'html' }).end('<ul><li><a></a><li><b></b></ul><p>');
  expect(names.join(' ')).toBe('html head body ul li a li b p');
});

test('a page larger than the spare copy is read alike', () => {
  const rows = '<p class="é">€ &amp; <b>x</b></p>\n  '.repeat(40_000);
  expect(parseHTML(rows).body.innerHTML === rows).toBe(true);
});
