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

  test('keeps the order of the columns in JSON', async () => {
    const table = '<table><tr><th>Name<th>2020<th>2019<th>__proto__<tr><td>a<td>1<br>2<td>3<td>4';
    const members = ['"Name": "a"', '"2020": "1\\n2"', '"2019": "3"', '"__proto__": "4"'];
    expect(await ryoba(['table', '--json'], table)).toEqual(
      success(`[\n  {\n    ${members.join(',\n    ')}\n  }\n]\n`),
    );
    expect(await ryoba(['table', '--json'], '<table>')).toEqual(success('[]\n'));
  });

  test('leaves out what --ignore finds, and takes --limit', async () => {
    const table = '<table><tr><th>a<sup>1</sup><tr><td>38<sup>2</sup>';
    expect(await ryoba(['table', '--ignore', 'sup'], table)).toEqual(success('a\n38\n'));
    const sparse = `<table><tr>${'<td>'.repeat(500)}${'<tr><td>'.repeat(500)}`;
    const { stderr } = await ryoba(['table', '--limit', 'nodesPerByte=0'], sparse);
    expect(stderr).toMatch(/cells of a table.*--limit/);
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
    ['-', '-'],
    ['--', '--'],
    ['+/-', '+/-'],
    ['-$1 200.50', '-$1 200.50'],
    ['-3 €', '-3 €'],
    ['-$A$1', "'-$A$1"],
    ['-1-1', "'-1-1"],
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

  const run = (shape, markup, ...flags) =>
    folderWith({ 'p.html': markup, 's.json': JSON.stringify(shape) }).ryoba(
      ...['extract', '--shape', 's.json', 'p.html'].concat(flags),
    );

  test('takes a list at the top, with numbers and times', async () => {
    const shape = { n: { query: 'b', type: 'number' }, at: { query: 'i', type: 'time' } };
    expect(await jsonOf(run([{ query: 'p', shape }], '<p><b>€1,200</b><i>May 22, 2013'))).toEqual([
      { n: 1200, at: '2013-05-22T00:00:00.000Z' },
    ]);
  });

  test('reads all text as --visible or --collapsed says', async () => {
    expect(await jsonOf(run(['p'], '<p>a  b<br>c', '--visible'))).toEqual(['a b\nc']);
    expect(await jsonOf(run(['p'], '<p>a  b<br>c', '--collapsed'))).toEqual(['a bc']);
  });

  test('hints at slashes around a pattern, unless they match', async () => {
    const shape = { all: [{ query: 'p', shape: { n: { match: '/[0-9]+/' } } }] };
    expect(await run(shape, '<p>38<p>44')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^ryoba: s.json: .*slashes.*write "\[0-9\]\+"\n$/),
    });
    expect((await run(shape, '<p>38<p>a/44/')).stderr).toBe('');
  });

  test.each([
    ['{"a": ', /^ryoba: s\.json: .*JSON/],
    ['"h1"', /must be an object/],
    ['{"a": {"query": "a", "match": "/7/", "required": true}}', /slashes[^]*required field/],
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
