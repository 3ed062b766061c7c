import { PassThrough, Readable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { prefixElementNames } from '../../../src/cli/commands/prefix-names.js';
import { collector, folderWith, ryoba, success } from '../support.js';

const PAGE = '<p><a href="a.html">A &amp; <b>B</b></a><a id=x>C</a>';
const FEED = '<feed xmlns="urn:f"><entry id="1"><title>One</title></entry></feed>';

describe.each([[[]], [['--stream']]])('query %j', (mode) => {
  const query = (args, input = PAGE) => ryoba(['query', ...mode, ...args], input);

  test.each([
    [['a'], '<a href="a.html">A &amp; <b>B</b></a>\n<a id="x">C</a>\n'],
    [['//a', '--text'], 'A & B\nC\n'],
    [['a', '--attr', 'href'], 'a.html\n'],
    [['a', '--attr', 'href', '--url', 'https://example.com/x/'], 'https://example.com/x/a.html\n'],
    [['a::attr(href)'], 'a.html\n'],
    [['a::text'], 'A & \nC\n'],
    [['//a/@id'], 'x\n'],
    [['//b/text()'], 'B\n'],
    [['a', '--count'], '2\n'],
    [['//a[@id = $id]', '--var', 'id=x', '-t'], 'C\n'],
  ])('%j', async (args, expected) => {
    expect(await query(args)).toEqual(success(expected));
  });

  test('exits with 1 when nothing matches', async () => {
    expect(await query(['q'])).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(await query(['q', '--count'])).toEqual({ status: 1, stdout: '0\n', stderr: '' });
    expect((await query(['a', '--attr', 'none'])).status).toBe(1);
  });

  test('goes on after a bad file, and names files on request', async () => {
    const folder = folderWith({
      'a.xml': '<a>1</a>',
      'bad.xml': '<r>\n&</r>',
      'b.html': '<a>2<a>3',
    });
    const result = await folder.ryoba('query', ...mode, 'a', '-tH', 'a.xml', 'bad.xml', 'b.html');
    expect(result).toMatchObject({ status: 2, stdout: 'a.xml:1\nb.html:2\nb.html:3\n' });
    expect(result.stderr).toMatch(/^ryoba: bad\.xml:2:1: .*--recover.*\n$/);
    expect(await folder.ryoba('query', ...mode, 'a', '-c', 'a.xml', 'b.html')).toEqual(
      success('3\n'),
    );
    expect((await folder.ryoba('query', ...mode, 'a', '-cH', 'a.xml', 'b.html')).stdout).toBe(
      'a.xml:1\nb.html:2\n',
    );
  });

  test('repairs XML with --recover, and says where', async () => {
    const result = await query(['r', '-t', '--recover'], '<r>A & B</r>');
    expect(result).toMatchObject({ status: 0, stdout: 'A & B\n' });
    expect(result.stderr).toMatch(/^ryoba: <stdin>:1:6: /);
  });

  test('reads other encodings', async () => {
    expect(await query(['R', '-t'], Buffer.from('\ufeff<R>é</R>', 'utf16le'))).toEqual(
      success('é\n'),
    );
    const cyrillic = Buffer.from('<p>\xe4\xe0', 'latin1');
    expect(await query(['p', '-t', '--encoding', 'cp1251'], cyrillic)).toEqual(success('да\n'));
  });

  test('suggests the query that a default namespace needs', async () => {
    const { status, stderr } = await query(['//entry[@id]/title'], FEED);
    expect(status).toBe(1);
    expect(stderr).toMatch(/default namespace urn:f.*'\/\/xmlns:entry\[@id\]\/xmlns:title'\n$/);
    expect(await query(['//xmlns:entry[@id]/xmlns:title', '-t'], FEED)).toEqual(success('One\n'));
    expect(await query(['//f:title', '--ns', 'f=urn:f', '-t'], FEED)).toEqual(success('One\n'));
    expect(await query(['//title', '--ns', '=urn:f', '-t'], FEED)).toEqual(success('One\n'));
  });
});

describe('query', () => {
  test.each([
    ['count(//a)', '2', 0],
    ['count(//q)', '0', 0],
    ['normalize-space(//a)', 'A & B', 0],
    ['1 div 10000000', '0.0000001', 0],
    ['boolean(//q)', 'false', 1],
  ])('prints the value of %s', async (expression, value, status) => {
    expect(await ryoba(['query', expression], PAGE)).toEqual({
      status,
      stdout: `${value}\n`,
      stderr: '',
    });
  });

  test.each([
    [['#x'], [{ name: 'a', attributes: { id: 'x' }, text: 'C', markup: '<a id="x">C</a>' }]],
    [
      ['a', '--text'],
      ['A & B', 'C'],
    ],
    [['//@id', '-H'], [{ file: '<stdin>', value: 'x' }]],
    [['count(//a)'], [2]],
    [['q'], []],
  ])('prints one JSON array for %j', async (args, expected) => {
    expect(JSON.parse((await ryoba(['query', '--json', ...args], PAGE)).stdout)).toEqual(expected);
  });

  test.each([
    ['page.html', '<?xml version="1.0"?><X/>', 'x'],
    ['page.svg', '<p><X/></p>', 'X'],
    ['data', '<?xml version="1.0"?><p><X/></p>', 'X'],
    ['data', '<!-- <p> --><catalog><X/></catalog>', 'X'],
    ['data', '<p xmlns="u"><X/></p>', 'X'],
    ['data', '<?xml version="1.0"?><!DOCTYPE html><X/>', 'x'],
    ['data', '<div><X/>', 'x'],
    ['data', '<table><X>1</X></table>', 'X'],
    ['data', '<a><B/></a>', 'B'],
    ['data', '<p><B></B><BR/></p>', 'br'],
    ['data', '<figcaption><B>', 'b'],
    ['data', '<data><B></B></data>', 'B'],
    ['data', '<tr><TD>1', 'td'],
    ['data', 'Text first <X/>', 'x'],
  ])('tells the language of %s, holding %s', async (name, content, expected) => {
    const result = await folderWith({ [name]: content }).ryoba(
      'query',
      'local-name((//*)[last()])',
      name,
    );
    expect(result).toEqual(success(`${expected}\n`));
  });

  test('suggests --html when it has guessed XML and that fails', async () => {
    expect((await ryoba(['query', 'a'], '<my-card><br></my-card>')).stderr).toContain('add --html');
    expect((await ryoba(['query', 'a', '--xml'], '<my-card>')).stderr).not.toContain('--html');
  });

  test('hints only at a query that works', async () => {
    expect((await ryoba(['query', '//none'], FEED)).stderr).toBe('');
    expect((await ryoba(['query', 'count(//entry)'], FEED)).stderr).toContain(
      'count(//xmlns:entry)',
    );
    expect((await ryoba(['query', '//b'], '<r><b xmlns="u"/></r>')).stderr).toContain("'//*:b'");
  });

  test.each([
    ['/a/b-c[d and @e = "f"]', '/p:a/p:b-c[p:d and @e = "f"]'],
    ['child::div div div', 'child::p:div div p:div'],
    ['* | q:a | q:* | *:a | $v/a', '* | q:a | q:* | *:a | $v/p:a'],
    ['a[1] * b + count(attribute::c)', 'p:a[1] * p:b + count(attribute::c)'],
    ['//a::attr(href)', '//p:a::attr(href)'],
    ['//a/text()', '//p:a/text()'],
  ])('prefixes the element names of %s', (xpath, expected) => {
    expect(prefixElementNames(xpath, 'p')).toBe(expected);
  });
});

describe('query --stream', () => {
  test('knows XML that starts as HTML could, before it has read all of it', async () => {
    const chunks = ['<table>', ...Array(2).fill('<row/>'.repeat(20_000)), '</table>'];
    const stdin = Readable.from(chunks.map((chunk) => Buffer.from(chunk)));
    expect((await ryoba(['query', '--stream', '-c', 'table > row'], stdin)).stdout).toBe('40000\n');
  });

  test('prints each result before the input ends, one JSON value a line', async () => {
    const stdin = new PassThrough();
    const stdout = collector();
    const running = ryoba(['query', '--stream', '--json', '--text', 'i'], stdin, { stdout });
    stdin.write('<?xml version="1.0"?><r><i>1</i>');
    await vi.waitFor(() => expect(String(stdout.bytes())).toBe('"1"\n'), { timeout: 20_000 });
    stdin.end('<i>2\n</i></r>');
    expect(await running).toEqual(success('"1"\n"2\\n"\n'));
  });

  test('prints what was complete before a file was cut short', async () => {
    const result = await ryoba(['query', '--stream', 'i'], '<r><i>1</i><i>2');
    expect(result).toMatchObject({ status: 2, stdout: '<i>1</i>\n' });
  });

  test('refuses a query that needs the whole document', async () => {
    const result = await ryoba(['query', '--stream', '//i[last()]'], '<r><i/></r>');
    expect(result).toMatchObject({ status: 2, stdout: '' });
  });

  test('tells the language when the input comes a byte at a time', async () => {
    const bytes = [...Buffer.from('<!-- <p> --><R><I>é</I></R>')].map((byte) => Buffer.of(byte));
    expect(await ryoba(['query', '--stream', 'I'], Readable.from(bytes))).toEqual(
      success('<I>é</I>\n'),
    );
  });

  test('shows progress on a terminal, and clears it', async () => {
    const { cwd } = folderWith({ 'a.xml': '<a/>' });
    const { stderr } = await ryoba(['query', '--stream', 'a', 'a.xml'], '', {
      cwd,
      stderr: collector(true),
    });
    expect(stderr).toBe('\r\x1b[Ka.xml: 0.0 MB of 0.0 MB (100%)\r\x1b[K');
  });
});

describe('explain', () => {
  test('prints the XPath before and after optimising', async () => {
    const [language, before, after] = (await ryoba(['explain', '//a[@href]'])).stdout.split('\n');
    expect(language).toBe('language:  XPath');
    expect(before).toMatch(/^XPath: +(\/\/a|\/descendant-or-self)/);
    expect(after).toMatch(/^optimised: \/descendant::a/);
  });

  test('takes CSS, and prefixes that only a document would bind', async () => {
    expect((await ryoba(['explain', 'ul > li'])).stdout).toMatch(/CSS\n.*parent::\*:ul/);
    expect((await ryoba(['explain', '//p:a/xmlns:b'])).stdout).toContain('p:a/xmlns:b');
  });
});
