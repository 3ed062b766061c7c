import fc from 'fast-check';
import { expect, test } from 'vitest';
import { State } from '../../../src/lexer/html/tokens.js';
import { tokenize } from '../../support/html-tokens.js';

test.each([
  ['<A B=1 c="2" d=\'3\' e/>', [['StartTag', 'a', { b: '1', c: '2', d: '3', e: '' }, true]]],
  ['<a @x = y [z]>', [['StartTag', 'a', { '@x': 'y', '[z]': '' }]]],
  ['<a b="?x&copy=1&amp;&not">', [['StartTag', 'a', { b: '?x&copy=1&¬' }]]],
  ['&notit; &NotEqualTilde; &#x80; &#0; &x;', [['Character', '¬it; ≂̸ € \ufffd &x;']]],
  ['a < b</>\r\r\nc', [['Character', 'a < b\n\nc']]],
  ['<!-->', [['Comment', '']]],
  ['<!--a--b--!>', [['Comment', 'a--b']]],
  ['<?a-1  b?c??>', [['ProcessingInstruction', 'a-1', 'b?c?']]],
  [
    '<?a.b><?XML a><?a b',
    [
      ['Comment', '?a.b'],
      ['Comment', '?XML a'],
    ],
  ],
  ['<!doctype A public "b" \'c\'>', [['DOCTYPE', 'a', 'b', 'c', true]]],
  ['<a b="', []],
])('%j', (input, tokens) => {
  expect(tokenize([input]).tokens).toEqual(tokens);
  expect(tokenize([input], { quiet: true }).tokens).toEqual(tokens);
});

test('a script ends at its end tag, unless that closes a script inside a comment', () => {
  const options = { state: State.ScriptData, lastStartTag: 'script' };
  expect(tokenize(['<!--<script></script>--></SCRIPT>'], options).tokens).toEqual([
    ['Character', '<!--<script></script>-->'],
    ['EndTag', 'script'],
  ]);
});

const PIECES = [
  ...'ľĠÿ<>/="\' -!?&#;abX1\r\n\t\0\x01😀',
  ...[
    '<a ',
    '</a',
    '<!--',
    '-->',
    '<!DOCTYPE',
    'PUBLIC',
    '&amp',
    '&#x',
    '<script',
    '</script',
    ']]>',
    'data-long-name',
    'abcdef',
    ' '.repeat(15),
  ],
];

test('neither the chunks nor the fast path change the tokens or the errors', () => {
  const states = [State.Data, State.Data, State.RCDATA, State.ScriptData, State.CDATASection];
  const input = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 25, size: 'max' })
    .map((all) => all.join(''));
  const property = fc.property(
    input,
    fc.constantFrom(...states),
    fc.integer({ min: 1, max: 9 }),
    (text, state, size) => {
      const options = { state, lastStartTag: 'script' };
      const chunks = [...(text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? []), ''];
      const whole = tokenize([text], options);
      expect(tokenize(chunks, options)).toEqual(whole);
      expect(tokenize([text], { ...options, quiet: true }).tokens).toEqual(whole.tokens);
      expect(tokenize(chunks, { ...options, quiet: true }).tokens).toEqual(whole.tokens);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
