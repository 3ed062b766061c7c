import { PassThrough, Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { events, parseStream, select } from '../../src/stream/index.js';
import { collect, split } from '../support/chunks.js';

const XML = '<a><b>é</b><b>😀</b></a>';
const texts = async (elements) => (await collect(elements)).map((element) => element.textContent);

function* reusingOneBuffer(bytes) {
  const buffer = Buffer.alloc(1);
  for (const byte of bytes) yield buffer.fill(byte);
}

test.each([
  ['a string', () => XML],
  ['bytes', () => Buffer.from(XML)],
  ['an array', () => split(XML)],
  ['a generator that reuses its buffer', () => reusingOneBuffer(Buffer.from(XML))],
  ['a Node stream', () => Readable.from(split(Buffer.from(XML)))],
  ['a web stream', () => new Response(XML).body],
])('reads %s', async (_, source) => {
  for (const type of ['xml', 'html']) {
    expect(await texts(select(source(), 'b', { type }))).toEqual(['é', '😀']);
    expect((await parseStream(source(), { type })).documentElement.textContent).toBe('é😀');
  }
});

test('says what to pass instead of a wrong source', async () => {
  expect(() => events(new Response(''))).toThrow(/a Response: pass its body/);
  expect(() => select(Promise.resolve(''), 'a')).toThrow(/await it first/);
  await expect(parseStream(null)).rejects.toThrow(/but got null/);
  await expect(parseStream([{}])).rejects.toThrow(/must give strings or bytes/);
});

test('parseStream keeps to limits.inputSize', async () => {
  await expect(parseStream(split(XML), { limits: { inputSize: 20 } })).rejects.toMatchObject({
    limit: 'inputSize',
  });
});

test('reads no further than the consumer has come', async () => {
  let count = 0;
  function* endless() {
    for (yield '<a>'; ; count++) yield '<b/>';
  }
  const matches = select(endless(), 'b');
  for (let i = 0; i < 3; i++) await matches.next();
  await new Promise((resolve) => setTimeout(resolve));
  expect(count).toBe(2);
});

/** Sources that give a start and then stall, each with a way to tell whether it was closed. */
const STALLING = {
  'a Node stream'() {
    const source = new PassThrough();
    source.write('<a><b/><b/>');
    return { source, isClosed: () => source.destroyed };
  },
  'a web stream'() {
    let closed = false;
    const source = new ReadableStream({
      start: (controller) => controller.enqueue('<a><b/><b/>'),
      cancel: () => void (closed = true),
    });
    return { source, isClosed: () => closed };
  },
  'an async iterable'() {
    let closed = false;
    const chunks = [{ value: '<a><b/><b/>' }];
    const iterator = {
      next: () => chunks.pop() ?? new Promise(() => {}),
      return: () => ({ done: (closed = true) }),
    };
    return { source: { [Symbol.asyncIterator]: () => iterator }, isClosed: () => closed };
  },
};

describe.each(Object.entries(STALLING))('%s is closed', (_, open) => {
  test('when the loop is left', async () => {
    const { source, isClosed } = open();
    for await (const element of select(source, 'b')) if (element) break;
    expect(isClosed()).toBe(true);
  });

  test('by an abort during a read', async () => {
    const { source, isClosed } = open();
    await expect(parseStream(source, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    expect(isClosed()).toBe(true);
  });

  test('by an abort between two results', async () => {
    const { source, isClosed } = open();
    const controller = new AbortController();
    const matches = select(source, 'b', { signal: controller.signal });
    await matches.next();
    controller.abort(new Error('enough'));
    expect(isClosed()).toBe(true);
    await expect(matches.next()).rejects.toThrow('enough');
  });

  test('by a signal that was already aborted', async () => {
    const { source, isClosed } = open();
    await expect(events(source, { signal: AbortSignal.abort() }).next()).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(isClosed()).toBe(true);
  });

  test('by an error of the parser', async () => {
    const { source, isClosed } = open();
    await expect(collect(events(source, { limits: { depth: 1 } }))).rejects.toMatchObject({
      limit: 'depth',
    });
    expect(isClosed()).toBe(true);
  });
});

describe.each([
  ['select', (source, options) => collect(select(source, 'b', options))],
  ['events', (source, options) => collect(events(source, options))],
  ['parseStream', parseStream],
])('%s unlocks a web stream', (_, read) => {
  test.for([
    ['that has ended', '<a><b/></a>', (controller) => controller.close(), undefined],
    ['that ends too soon', '<a><b/>', (controller) => controller.close(), 'ParseError'],
    ['that is not well-formed', '<a></b>', () => {}, 'ParseError'],
    ['that fails', '<a>', (controller) => controller.error(new RangeError()), 'RangeError'],
    ['that gives no text', 5, () => {}, 'TypeError'],
    ['that stalls until an abort', '<a>', () => {}, 'TimeoutError'],
  ])('%s', async ([, chunk, pull, failure]) => {
    const source = new ReadableStream({ start: (controller) => controller.enqueue(chunk), pull });
    const signal = failure === 'TimeoutError' ? AbortSignal.timeout(5) : undefined;
    const error = await read(source, { signal }).then(
      () => undefined,
      (thrown) => thrown,
    );
    expect([error?.name, source.locked]).toEqual([failure, false]);
  });
});

test('leaving the loop unlocks a web stream', async () => {
  const { source } = STALLING['a web stream']();
  for await (const element of select(source, 'b')) if (element) break;
  expect(source.locked).toBe(false);
});

test('a timeout stops a source that never waits', async () => {
  function* endless() {
    for (yield '<a>'; ;) yield `<b>${'x'.repeat(10_000)}</b>`;
  }
  await expect(
    collect(select(endless(), 'c', { signal: AbortSignal.timeout(5) })),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
});

describe('an error comes after the elements that were complete', () => {
  const START = '<a><b>é</b><b><b>2</b>';
  function failedStream() {
    const stream = new Readable({ read() {} }).on('error', () => {});
    stream.push(START);
    return stream.destroy(new Error('connection lost'));
  }
  function* failing() {
    yield Buffer.from(START);
    throw new Error('connection lost');
  }

  test.each([
    ['the source fails', failing, 'xml', /connection lost/],
    ['the source of HTML fails', failing, 'html', /connection lost/],
    ['a Node stream fails with chunks unread', failedStream, 'xml', /connection lost/],
    ['the file is cut short', () => START, 'xml', /line 1/],
    ['the markup is wrong', () => `${START}</c><b>3</b>`, 'xml', /<\/c>/],
    [
      'a byte is malformed',
      () => Buffer.from([...Buffer.from(START), 0xff, 0x20, 0x20, 0x20]),
      'xml',
      /0xFF/,
    ],
  ])('%s', async (_, source, type, message) => {
    const seen = [];
    const read = async () => {
      for await (const element of select(source(), 'b', { type })) seen.push(element.textContent);
    };
    await expect(read()).rejects.toThrow(message);
    expect(seen).toEqual(['é', '2']);
  });
});
