import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folderWith, ryoba, success } from '../support.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const byteByByte = (bytes) => Readable.from(Array.from(bytes, (byte) => Buffer.of(byte)));

describe.each([[[]], [['--stream']]])('input to query %j', (mode) => {
  const query = (args, input) => ryoba(['query', ...mode, ...args], input);

  test('may be gzip, from a file or a pipe, in one member or several', async () => {
    const packed = Buffer.concat([gzipSync('<p><b/>'), gzipSync('é</p>')]);
    const folder = folderWith({ 'a.xml.gz': packed, 'a.html.gz': packed, 'a.xml': packed });
    expect(await folder.ryoba('query', ...mode, 'b', 'a.xml.gz', 'a.html.gz', 'a.xml')).toEqual(
      success('<b/>\n<b>é</b>\n<b/>\n'),
    );
    expect(await query(['p', '-t'], byteByByte(packed))).toEqual(success('é\n'));
  });

  test.each([
    [gzipSync('<r><a/></r>').subarray(0, -6), 'damaged or cut off'],
    [latin1('\x1f\x8b<r/>'), 'damaged or cut off'],
    [gzipSync(gzipSync('<r/>')), 'compressed'],
  ])('is refused if its gzip is bad (%#)', async (bytes, message) => {
    const { status, stderr } = await query(['q'], bytes);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test('is limited by what it unpacks to', async () => {
    const packed = gzipSync(`<r>${'x'.repeat(1e6)}</r>`);
    const { status, stderr } = await query(['r', '-c', '--limit', 'inputSize=9999'], packed);
    expect([status, stderr]).toEqual([2, expect.stringContaining('--limit inputSize=N')]);
    expect(await query(['r', '-c', '--limit', 'inputSize=Infinity'], packed)).toEqual(
      success('1\n'),
    );
  });

  test('is found through a link as the system finds it', async () => {
    const folder = folderWith({ 'f.xml': '<a>beside the link</a>' });
    mkdirSync(folder.path('real/sub'), { recursive: true });
    writeFileSync(folder.path('real/f.xml'), '<a>real</a>');
    symlinkSync('real/sub', folder.path('link'));
    expect(await folder.ryoba('value', 'a', '{.}!', '-i', 'link/../f.xml')).toEqual(success(''));
    expect(await folder.ryoba('query', ...mode, 'a', '-t', 'link/../f.xml', 'f.xml')).toEqual(
      success('real!\nbeside the link\n'),
    );
  });

  test.each([
    ['<meta charset=utf-8><p>a\xffb', 'Byte 0xFF at offset 24'],
    ['<p>\xc3\xa9 \xe9', 'Byte 0xE9 at offset 6'],
    [`<p>${' '.repeat(200_000)}\xc3\xa9${' '.repeat(200_000)}\x92`, 'Byte 0x92 at offset 400005'],
  ])('gets one warning for stray bytes in UTF-8 HTML (%#)', async (page, message) => {
    const { status, stdout, stderr } = await query(['p', '-t'], latin1(page));
    expect([status, stdout]).toEqual([0, expect.stringContaining('\ufffd')]);
    expect(stderr).toMatch(new RegExp(`^ryoba: <stdin>: ${message} is not UTF-8.*\n$`));
  });

  test('gets no such warning in another encoding, or for a character that chunks part', async () => {
    expect(await query(['p', '-t'], latin1('<p>caf\xe9'))).toEqual(success('café\n'));
    const page = Buffer.from('<!doctype html><p>😀é\ufffd');
    expect(await query(['p', '-t'], byteByByte(page))).toEqual(success('😀é\ufffd\n'));
  });

  test('that is XHTML gets a hint of --xml', async () => {
    const page = '<html xmlns="http://www.w3.org/1999/xhtml"><title/><p>a</p></html>';
    expect((await query(['p'], page)).stderr).toContain('--xml');
    expect((await query(['p', '--html'], page)).stderr).toBe('');
  });

  test('with a dot in a name gets the selector that finds it', async () => {
    const { stderr } = await query(['pom > java.version'], '<pom><java.version/></pom>');
    expect(stderr).toMatch(/dot was read as a class.*'pom > java\\\.version'/);
  });

  test('is printed as a browser shows it, and with NUL after each result', async () => {
    const page = '<div>a  <b hidden>b</b><br>c<script>d</script></div><div>e</div>';
    expect(await query(['div', '--visible', '--null'], page)).toEqual(success('a\nc\0e\0'));
    expect(await query(['r', '--visible'], '<r>a <b>b</b></r>')).toEqual(success('a b\n'));
  });

  test('resolves addresses by xml:base', async () => {
    const feed = '<f xml:base="https://b.example/2024/"><e xml:base="05/"><l href="saw"/></e></f>';
    expect(await query(['l::attr(href)', '--url', 'https://a.example/'], feed)).toEqual(
      success('https://b.example/2024/05/saw\n'),
    );
  });
});

test('gzip is read by every command, and never written over', async () => {
  const packed = gzipSync('<r><a>1</a></r>');
  const folder = folderWith({ 'f.gz': packed, 'f.xml': '<r><a>1</a></r>' });
  expect(await folder.ryoba('diff', 'f.gz', 'f.xml')).toEqual(success(''));
  expect(await folder.ryoba('check', '--xml', 'f.gz')).toEqual(success(''));
  expect(await folder.ryoba('value', 'a', '2', 'f.gz')).toEqual(success('<r><a>2</a></r>'));
  expect((await folder.ryoba('value', 'a', '2', '-i', 'f.gz')).status).toBe(2);
  expect(folder.bytes('f.gz')).toEqual(packed);
});

test('a large XML file is read to its end, and its faults are placed', async () => {
  const text = 'é'.repeat(4_100_000);
  const folder = folderWith({ good: `<r>${text}<a>1</a></r>`, bad: `<r>${text}\n&</r>` });
  expect(await folder.ryoba('query', 'string-length(/r)', 'good', 'bad')).toEqual({
    status: 2,
    stdout: '4100001\n',
    stderr: expect.stringMatching(/^ryoba: bad:2:1: .*add --html\n$/),
  });
});

test('check keeps its status when its output is closed', async () => {
  const closed = Object.assign(new Error(), { code: 'EPIPE' });
  const stdout = Object.assign(new Writable({ write: (_, __, done) => done(closed) }), {
    bytes: () => '',
  });
  expect(await ryoba(['check'], '</b>', { stdout })).toMatchObject({ status: 1, stderr: '' });
});

describe('json', () => {
  test('streams one value a line', async () => {
    const xml = '<r><a n="1"> x </a><a><b/></a></r>';
    const json = (...args) => ryoba(['json', '--stream', ...args], xml);
    expect(await json('--select', 'a')).toEqual(
      success('{"a":{"@n":"1","#text":"x"}}\n{"a":{"b":""}}\n'),
    );
    expect((await json('--select', 'a', '--keep-whitespace')).stdout).toContain('" x "');
    expect(await json('--select', '//a/@n')).toEqual(success('"1"\n'));
    expect((await json('--select', 'q')).status).toBe(1);
    expect((await json()).stderr).toContain('needs --select');
  });

  test('writes any depth', async () => {
    const xml = `${'<a>'.repeat(20_000)}<b>"</b><b/><c/>${'</a>'.repeat(20_000)}`;
    expect(await ryoba(['json'], xml)).toEqual(
      success(`${'{"a":'.repeat(20_000)}{"b":["\\"",""],"c":""}${'}'.repeat(20_000)}\n`),
    );
  });
});
