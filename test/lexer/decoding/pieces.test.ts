import { expect, test } from 'vitest';
import { parseHTML } from '../../../src/index.js';
import { inPieces } from '../../../src/lexer/decoding/pieces.js';

const plain = '<p title="a > b">tea</p>\n'.repeat(4000);
const page = `${plain}<p>Zoë – 😀</p><script>${'1>2;'.repeat(30_000)}</script>${plain}`;

test('the pieces make up the bytes, and keep most ASCII apart', () => {
  const pieces = [];
  inPieces(Buffer.from(page), true, (piece, last) => pieces.push([`${Buffer.from(piece)}`, last]));
  expect(pieces.map(([text]) => text).join('') === page).toBe(true);
  expect(pieces.findIndex(([, last]) => last)).toBe(pieces.length - 1);
  expect(pieces.find(([text]) => text.includes('ë'))[0].length).toBeLessThan(2000);
});

test.each([
  ['UTF-8', Buffer.from(page)],
  ['UTF-16', Buffer.from(`\ufeff${page}`, 'utf16le')],
])('a long page in %s gives the tree of its text', (_, bytes) => {
  expect(parseHTML(bytes).isEqualNode(parseHTML(page))).toBe(true);
});

test('a meta far into a long page still decides', () => {
  const bytes = Buffer.from(`<p>\xe0</p>${plain}<meta charset=windows-1251>`, 'latin1');
  expect(parseHTML(bytes).atCss('p').textContent).toBe('\u0430');
});
