import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { trace, tracingParser } from '../../parser/xml/trace.js';

const PROLOGS = [
  '',
  '<r>',
  '<?xml version="1.0"?>\r\n<r>',
  '<!DOCTYPE r [<!-- ]> --><?p "?><!ENTITY e "<b>&#13;</b>"><!ENTITY f "<b c=\'"><!ENTITY g "">]><r>',
];
const PIECES = [
  ...`<a> </a> <b/> </b> </r> <p:c xmlns:p="u" d="1" d='&e;' d= < > / ! ? - " ' = : & # ; [ ] ]]>
  <!-- --> <![CDATA[ <? ?> xml <!DOCTYPE <!ENTITY %e; &e; &f; &g; &amp; &#x41; &nbsp; a é 😀`.split(
    /\s+/,
  ),
  ...' \t\r\n\0\ud83d'.split(''),
];

const documents = fc
  .tuple(
    fc.constantFrom(...PROLOGS),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 25, size: 'max' }),
  )
  .map(([prolog, pieces]) => prolog + pieces.join(''));

function outcome(chunks, recover) {
  const { events, locations, errors, thrown } = trace(chunks, { recover, locations: true });
  const faults = [...errors, thrown].map(
    (error) => error && [error.code, error.reason, error.line, error.column, error.offset],
  );
  return { events, locations, faults };
}

test('any split gives the same events, locations and errors', () => {
  const sizes = fc.integer({ min: 2, max: 12 });
  const property = fc.property(documents, sizes, fc.boolean(), (source, size, recover) => {
    const whole = outcome(source, recover);
    expect(outcome(source.split(''), recover)).toEqual(whole);
    expect(outcome(source.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [], recover)).toEqual(whole);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('an event comes with the write that completes its token', () => {
  const { parser, events } = tracingParser();
  const tokens = ['<?p?>', '<!DOCTYPE r [<!---->]>', '<r a=">">', '<!--c-->', '<b/>', '</r >'];
  const counts = tokens.map((token) => {
    for (const unit of token) parser.write(unit);
    return events.length;
  });
  expect(counts).toEqual([1, 2, 3, 4, 6, 7]);
});

test('complete elements come before a later error in the same chunk', () => {
  const { markup, thrown } = trace('<r><a>1</a><b>&</b></r>');
  expect([markup, thrown.code]).toEqual(['<r><a>1</><b>', 'bare-ampersand']);
});

// At this size, reading a token again for each chunk would outlast the test's time limit.
test.for([
  ['<a>', 'x', '</a>'],
  ['<a>', ']', '</a>'],
  ['<a b="', '>', '"/>'],
  ['<a', ' ', '/>'],
  ['<a', 'é', '/>'],
  ['<a></a', ' ', '>'],
  ['<a>&#', '0', '65;</a>'],
  ['<a><![CDATA[', ']', ']]></a>'],
  ['<!--', '->', '--><a/>'],
  ['<?p ', '?', '?><a/>'],
  ['<!DOCTYPE a [', '<!---->', ']><a/>'],
])('a huge token in small chunks: %s%s...%s', ([before, filler, after]) => {
  const { parser, events } = tracingParser();
  parser.write(before);
  for (let i = 0; i < 200_000; i++) parser.write(filler.repeat(4));
  parser.end(after);
  expect(events.at(-1)).toBe('</>');
});

test('an error names the line of a start tag whose source has been released', () => {
  const { thrown } = trace(['\n\n<r>', ...Array(100).fill('<a>some text</a>\n'), '</x>']);
  expect(thrown.reason).toContain('<r> from line 3');
  expect([thrown.line, thrown.column]).toEqual([103, 1]);
});

test('bytes are decoded in pieces, but an error shows what follows it as a string does', () => {
  const errorOf = (input) => {
    try {
      parseXML(input);
    } catch ({ message }) {
      return message;
    }
  };
  const source = `<r>${'<a/>'.repeat(200)}</x>café</r>`;
  expect(errorOf(source)).toContain('</x>café');
  expect(errorOf(Buffer.from(source))).toBe(errorOf(source));
});
