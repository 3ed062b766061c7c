import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as cheerio from 'cheerio';
import { expect, test } from 'vitest';
import * as ours from '../../../src/compat/cheerio/index.js';

const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  [latin('<p>\xe9\x80'), {}],
  [Buffer.from('<p>é'), {}],
  [Buffer.from('<p>é'), { encoding: { defaultEncoding: 'utf8' } }],
  [Buffer.from('\ufeff<p>é'), { encoding: { userEncoding: 'koi8-r' } }],
  [Buffer.from('\ufeff<p>é', 'utf16le'), {}],
  [latin('<meta charset=koi8-r><p>\xe9'), {}],
  [
    latin('<meta charset=koi8-r><p>\xe9'),
    { encoding: { transportLayerEncodingLabel: 'iso-8859-7' } },
  ],
  [latin(`${' '.repeat(1024)}<meta charset=koi8-r><p>\xe9`), {}],
  [Buffer.from('<p>é</p>'), { xml: true }],
  [latin('<?xml version="1.0" encoding="ISO-8859-2"?><p>\xe8</p>'), { xmlMode: true }],
  [Buffer.alloc(0), {}],
])('loadBuffer decodes as cheerio does: %#', (bytes, options) => {
  expect(ours.loadBuffer(bytes, options).html()).toBe(cheerio.loadBuffer(bytes, options).html());
});

function opened(open, options = {}) {
  let stream;
  const loaded = new Promise((resolve, reject) => {
    stream = open(options, (error, $) => (error ? reject(error) : resolve($)));
  });
  return [stream, loaded];
}

test('decodeStream takes a pipeline of single bytes', async () => {
  const [stream, loaded] = opened(ours.decodeStream);
  expect(stream).toBeInstanceOf(Writable);
  const bytes = Array.from(Buffer.from('<meta charset=utf-8><p>é😀'), (byte) => Buffer.of(byte));
  await pipeline(Readable.from(bytes), stream);
  expect((await loaded)('p').text()).toBe('é😀');
});

test('stringStream takes a pipe', async () => {
  const [stream, loaded] = opened(ours.stringStream, { xml: true });
  Readable.from(['<A>', 'b</', 'A>']).pipe(stream);
  expect((await loaded).html()).toBe('<A>b</A>');
});

test('the callback hears of a failed source', async () => {
  const [stream, loaded] = opened(ours.decodeStream);
  stream.destroy(new Error('cut off'));
  await expect(loaded).rejects.toThrow('cut off');
});

test.each([cheerio, ours])('stringStream refuses bytes', ({ stringStream }) => {
  const write = () => stringStream({}, () => {}).write(Buffer.from('<p>'));
  expect(write).toThrow('Parser can work only with string streams.');
});

test('fromURL says what to do', async () => {
  await expect(ours.fromURL('https://example.com/')).rejects.toThrow(/loadBuffer.*fetch/);
});

test.each([
  [{ treeAdapter: {} }, 'treeAdapter'],
  [{ onParseError() {} }, 'onParseError'],
  [{ xml: { Tokenizer: Object } }, 'Tokenizer'],
])('an option that cannot be honoured is refused by name: %#', (options, name) => {
  expect(() => ours.load('', options)).toThrow(`"${name}"`);
  expect(() => ours.stringStream(options, () => {})).toThrow(`"${name}"`);
});

test('where the standard has moved on, it is kept', () => {
  const markup = '<p title="<>"><?php a ?></p><select><b>x</b></select>';
  expect(ours.load(markup, null, false).html()).toBe(markup.replace('<>', '&lt;&gt;'));
});

test.each([{}, { xml: true }])('a deep document takes no stack: %j', (options) => {
  const $ = ours.load(`${'<div>'.repeat(50_000)}x`, options, false);
  expect($('div').last().parents().length).toBe(49_999);
  expect($.root().clone().text()).toBe('x');
  expect($.html()).toHaveLength(50_000 * '<div></div>'.length + 1);
});
