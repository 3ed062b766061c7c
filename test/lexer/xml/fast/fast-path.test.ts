import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseXML } from '../../../../src/index.js';
import { FastPath } from '../../../../src/lexer/xml/fast/fast-path.js';
import { WINDOW_LENGTH } from '../../../../src/lexer/xml/fast/window.js';
import { createParser } from '../../../../src/stream/index.js';
import { read, trace } from '../../../parser/xml/trace.js';

const PIECES = [
  ...`<a> </a> <b/> <abcd>x</abcd> <é:ж_xmlns:é="u"/> <b_c="1"_d_=_'&lt;'_/> <b_c="😀"_c="]"> <b_c="
  "> "/> <ж> </ж> </я> </жж> <b_c="<"/> <b_c="1"d="2"/> </a_> </b> <a;/> < > & ] ]] ]]> &lt; &gt; &amp; &quot; &apos; &amp
  &quo; &#65; &#x1F600; &#xg; &#X41; &#0; &#; &#xd800; &#99999999999; <![CDATA[]]> <!----> word ÿ ж_ж
  😀 \ufffd \ufffe`
    .split(/[ \n]+/)
    .map((piece) => piece.replaceAll('_', ' ')),
  ...['\n  ', '\r\n\t', '\n\t ', ...' \t\r\n\0\x1f\x7f\ud83d'],
];

function outcome(source, options) {
  const { events, locations, errors, thrown } = trace(source, { ...options, locations: true });
  const faults = [...errors, thrown].map((error) => error && [error.message, error.offset]);
  return { events, locations, faults };
}

function expectSameWithout(source, options) {
  const withFastPath = outcome(source, options);
  const off = vi.spyOn(FastPath.prototype, 'scan').mockImplementation((from) => from);
  const without = outcome(source, options);
  off.mockRestore();
  expect(withFastPath).toEqual(without);
}

const contents = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 12, size: 'max' })
  .map((pieces) => pieces.join(''));

test('it gives the events, locations and errors that the general readers give', () => {
  const property = fc.property(contents, fc.boolean(), (content, recover) =>
    expectSameWithout(`<r>${content}</r>`, { recover }),
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.for([
  ['text', (length) => `<r>${'x'.repeat(length)}`],
  ['a tag', (length) => `<r><p q="${'x'.repeat(length - 16)}"   s=""/>`],
])('also where the window ends, after %s', ([, lead]) => {
  const property = fc.property(contents, fc.nat(24), (content, short) =>
    expectSameWithout(`${lead(WINDOW_LENGTH - short)}${content}</r>`, { recover: true }),
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('names and values are told apart by every character', () => {
  const words = [];
  for (const length of [1, 3, 4, 5, 8, 9, 12, 13, 63, 64, 65, 201]) {
    for (let at = 0; at < length; at++) {
      for (const letter of 'bcéÿжя') words.push('a'.repeat(at) + letter.padEnd(length - at, 'a'));
    }
  }
  const twice = [...words, ...words];
  const source = twice.map((word) => `<${word} ${word}="${word}">${word}</${word}>`).join('');
  const events = twice.map((word) => `<${word} ${word}=[${word}]>${word}</>`).join('');
  expect(read(`<r>${source}</r>`)).toBe(`<r>${events}</>`);
  // Only a tree shares short strings.
  expect(parseXML(`<r>${source}</r>`).documentElement.innerHTML).toBe(source);
});

test('a handler may parse another document, well-formed or not', () => {
  const seen = [];
  createParser({
    startElement: ({ name }) => seen.push(name),
    text({ data }) {
      try {
        seen.push(parseXML(data).documentElement.textContent);
      } catch ({ code }) {
        seen.push(code);
      }
    },
  }).end('<r><a>&lt;x>one&lt;/x></a><b>&lt;y></b><c/></r>');
  expect(seen).toEqual(['r', 'a', 'one', 'b', 'unclosed-element', 'c']);
});
