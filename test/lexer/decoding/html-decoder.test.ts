import { expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment } from '../../../src/index.js';
import { events, select } from '../../../src/stream/index.js';
import { collect, latin1, split, streamedOutcome, wholeOutcome } from '../../support/chunks.js';

const padding = (length) => `<!--${'-x'.repeat(length / 2)}-->`;
const utf16 = (text) => Buffer.from(text, 'utf16le').toString('latin1');

test.each([
  ['a mark beats the option', '\xef\xbb\xbf<p>\xc3\xa9', { encoding: 'koi8-r' }, 'UTF-8', 'é'],
  ['a UTF-16 mark', utf16('\ufeff<meta charset=koi8-r><p>é'), {}, 'UTF-16LE', 'é'],
  ['an XML declaration in UTF-16', utf16('<?xml?><p>é'), {}, 'UTF-16LE', 'é'],
  ['the option beats a meta', '<meta charset=utf-8><p>\xc1', { encoding: 'koi8-r' }, 'KOI8-R', 'а'],
  ['a header', '<p>\xc1', { contentType: 'text/html;a="b;c"; Charset="KOI8-R"' }, 'KOI8-R', 'а'],
  ['an unknown charset in a header', '<p>\xc3\xa9', { contentType: 'a/b;charset=x' }, 'UTF-8', 'é'],
  ['a meta beats detection', '<meta charset=latin1><p>\xc3\xa9', {}, 'windows-1252', 'Ã©'],
  ['a meta after the first accent', '<p>\xc1<meta charset=koi8-r>', {}, 'KOI8-R', 'а'],
  [
    'http-equiv',
    '<meta content="a; charset=gbk" http-equiv=Content-Type><p>\xd6\xd0',
    {},
    'GBK',
    '中',
  ],
  ['content without http-equiv', '<meta content="a; charset=gbk"><p>\xe9', {}, 'windows-1252', 'é'],
  ['a meta in a comment', '<!-- <meta charset=gbk> --><p>\xe9', {}, 'windows-1252', 'é'],
  ['a meta that says UTF-16', '<meta charset=utf-16><p>\xc3\xa9', {}, 'UTF-8', 'é'],
  ['an XML declaration', '<?xml version="1.0" encoding="koi8-r"?><p>\xc1', {}, 'KOI8-R', 'а'],
  ['a late meta', `<p>\xc1${padding(2000)}<meta charset=koi8-r>`, {}, 'KOI8-R', 'а'],
  [
    'ISO-2022-JP',
    `<p>\x1b$BF|\x1b(B${padding(2000)}<meta charset=iso-2022-jp>`,
    {},
    'ISO-2022-JP',
    '日',
  ],
  ['an escape that means nothing', '<p>\x1b[0m\xe9', {}, 'windows-1252', '\x1b[0mé'],
  ['late UTF-8', `${padding(2000)}<p>\xe2\x82\xac \xff`, {}, 'UTF-8', '€ \ufffd'],
  ['bytes that only start as UTF-8', '<p>\xc3\xa9\xe9', {}, 'windows-1252', 'Ã©é'],
  ['an accent at the very end', '<p>caf\xe9', {}, 'windows-1252', 'café'],
  ['ASCII alone', '<p>a\r\nb\rc', {}, 'windows-1252', 'a\nb\nc'],
])('%s', async (_, source, options, encoding, text) => {
  const bytes = latin1(source);
  const document = parseHTML(bytes, options);
  expect([document.characterSet, document.querySelector('p').textContent]).toEqual([
    encoding,
    text,
  ]);

  const html = { ...options, type: 'html' };
  expect(await streamedOutcome(split(bytes), html)).toEqual(await wholeOutcome(bytes, html));
  const [selected] = await collect(select(split(bytes), 'p', html));
  expect(selected.textContent).toBe(text);
});

test('a late meta repeats no error', () => {
  const errors = [];
  const source = `<!doctype html><p a a>\xc1${padding(2000)}<meta charset=koi8-r><p b b>`;
  parseHTML(latin1(source), { onError: (error) => errors.push(error.code) });
  expect(errors).toEqual(['duplicate-attribute', 'duplicate-attribute']);
});

test('a meta that comes too late for a stream is reported', async () => {
  const bytes = latin1(`<!doctype html><p>\xc1${padding(100_000)}<meta charset=koi8-r>`);
  const errors = (await collect(events(bytes, { type: 'html' }))).flatMap(
    (event) => event.error ?? [],
  );
  expect(errors).toMatchObject([{ code: 'late-encoding', line: 1, column: 19 }]);
  expect(parseHTML(bytes).body.textContent).toBe('а');
});

test('an encoding that can hide markup gives one U+FFFD', () => {
  expect(parseHTML(latin1('<meta charset=iso-2022-kr><p>a')).body.innerHTML).toBe('\ufffd');
});

test('a string is never decoded again, and loses its mark', () => {
  const document = parseHTML('\ufeff<!doctype html><meta charset=koi8-r>é');
  expect([document.characterSet, document.compatMode, document.body.textContent]).toEqual([
    'UTF-8',
    'CSS1Compat',
    'é',
  ]);
});

test('a fragment is decoded too', () => {
  expect(parseHTMLFragment(latin1('<td>\x80')).textContent).toBe('€');
});
