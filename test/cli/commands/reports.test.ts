import { describe, expect, test } from 'vitest';
import { csvRow } from '../../../src/cli/io/csv.js';
import { folderWith, ryoba, success } from '../support.js';

const jsonOf = async (running) => JSON.parse((await running).stdout);

describe('check', () => {
  test('prints file:line:column: message', async () => {
    const folder = folderWith({ 'a.html': '<p>\n </b>', 'ok.html': '<p>', 'b.xml': '<a>&</a>' });
    const { status, stdout } = await folder.ryoba('check', 'a.html', 'ok.html', 'b.xml');
    expect(stdout).toMatch(/^a\.html:2:2: \S.*\nb\.xml:1:4: \S.*\n$/);
    expect(status).toBe(1);
    expect(await folder.ryoba('check', 'ok.html')).toEqual(success(''));
    expect((await folder.ryoba('check', 'none.html', 'a.html')).status).toBe(2);
    expect(await jsonOf(folder.ryoba('check', '--json', 'a.html'))).toMatchObject([
      { file: 'a.html', line: 2, column: 2, code: 'stray-end-tag' },
    ]);
  });

  test('takes a snippet that could be either language for HTML', async () => {
    expect((await ryoba(['check'], '<a/>')).status).toBe(1);
  });
});

describe('diff', () => {
  const files = {
    'a.xml': '<r x="1"><a/><b/></r>',
    'b.xml': '<r x="2"><a/> <b/></r>',
    'c.xml': '<r x="1">\n<b/><!--c--><a/></r>',
  };

  test('prints each difference', async () => {
    const folder = folderWith(files);
    expect(await folder.ryoba('diff', 'a.xml', 'b.xml')).toEqual({
      status: 1,
      stdout: '/r/@x\n- 1\n+ 2\n/r/text()\n+ " "\n',
      stderr: '',
    });
    expect(await jsonOf(folder.ryoba('diff', '-w', '--json', 'a.xml', 'b.xml'))).toEqual([
      { path: '/r/@x', expected: '1', actual: '2' },
    ]);
  });

  test('ignores what it is told to, and fails on a missing file', async () => {
    const folder = folderWith(files);
    const ignore = ['-w', '--ignore-comments', '--ignore-order'];
    expect(await folder.ryoba('diff', ...ignore, 'a.xml', 'c.xml')).toEqual(success(''));
    expect((await folder.ryoba('diff', 'a.xml', 'none.xml')).status).toBe(2);
    expect((await folder.ryoba('diff', '-', '-')).status).toBe(2);
  });
});

describe('json', () => {
  const xml = '<a><my-b id="1">x</my-b></a>';

  test('converts the document, or what --select finds', async () => {
    expect(await jsonOf(ryoba(['json', '--array', 'my-b', '--camel-case'], xml))).toEqual({
      a: { myB: [{ '@id': '1', '#text': 'x' }] },
    });
    expect(await jsonOf(ryoba(['json', '-s', '//@id | //my-b'], xml))).toEqual([
      { 'my-b': { '@id': '1', '#text': 'x' } },
      '1',
    ]);
    expect((await ryoba(['json', '-s', 'none'], xml)).status).toBe(1);
  });
});

describe('table', () => {
  const first = '<table><tr><th>name<th>2024<tr><td>a, "b"<td>=1+1</table>';
  const second = '<table id=t><tr><th>name<th>constructor<tr><td>c<td>-5</table>';

  test('prints CSV in the order of the columns, or JSON with cells as they are', async () => {
    expect(await ryoba(['table'], first)).toEqual(success(`name,2024\n"a, ""b""",'=1+1\n`));
    expect(await jsonOf(ryoba(['table', '--json'], first))).toEqual([
      { name: 'a, "b"', 2024: '=1+1' },
    ]);
  });

  test('takes the first table and says so, or joins those selected', async () => {
    expect((await ryoba(['table'], first + second)).stderr).toContain('the first of 2 tables');
    expect(await ryoba(['table', '-s', 'table'], first + second)).toEqual(
      success(`name,2024,constructor\n"a, ""b""",'=1+1,\nc,,-5\n`),
    );
    expect((await ryoba(['table', '--header-rows', '0'], second)).stdout).toBe(
      '1,2\nname,constructor\nc,-5\n',
    );
  });

  test('says when there is no table', async () => {
    expect((await ryoba(['table'], '<p>')).status).toBe(1);
    expect((await ryoba(['table', '-s', 'td'], first)).stderr).toContain(
      'must find tables, not td',
    );
  });

  test.each([
    ['=A1', "'=A1"],
    ['+A1', "'+A1"],
    ['-1+A1', "'-1+A1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['＝A1', "'＝A1"],
    ['\t=A1', `"'\t=A1"`],
    ['a;=A1', '"a;=A1"'],
    ['-1.5e3', '-1.5e3'],
    ['+4%', '+4%'],
    ['', '""'],
  ])('writes the cell %j as %j', (text, expected) => {
    expect(csvRow([text])).toBe(expected);
  });
});

describe('extract', () => {
  const page = '<h1>T</h1><a href=x>7</a>';

  test('takes a shape as JSON, in any Unicode encoding, or as a module', async () => {
    const shape = '{"title": "h1", "links": [{"query": "a", "url": true}]}';
    const folder = folderWith({
      'p.html': page,
      's.json': shape,
      'utf-16.json': Buffer.from(`\ufeff${shape}`, 'utf16le'),
      's.mjs': 'export default { n: { query: "a", convert: Number } }',
    });
    for (const file of ['s.json', 'utf-16.json']) {
      const running = folder.ryoba(
        'extract',
        '--shape',
        file,
        '--url',
        'https://example.com/',
        'p.html',
      );
      expect(await jsonOf(running)).toEqual({ title: 'T', links: ['https://example.com/x'] });
    }
    expect(await jsonOf(folder.ryoba('extract', '--shape', 's.mjs', 'p.html'))).toEqual({ n: 7 });
  });

  test.each([
    ['{"a": ', /^ryoba: s\.json: .*JSON/],
    ['["h1"]', /must be an object/],
    ['{"a": {"query": "q", "required": true}}', /p\.html: The required field "a"/],
  ])('fails for the shape %s', async (shape, message) => {
    const result = await folderWith({ 'p.html': page, 's.json': shape }).ryoba(
      'extract',
      '--shape',
      's.json',
      'p.html',
    );
    expect(result.stderr).toMatch(message);
    expect(result.status).toBe(2);
  });
});
