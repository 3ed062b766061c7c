import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { modelled, xsd } from '../../support/schemas.js';
import { folderWith, ryoba, success } from '../support.js';

const importing = (location) =>
  xsd(
    `<import namespace="urn:b" schemaLocation="${location}"/>\n<element name="v" type="b:code"/>`,
    'xmlns:b="urn:b"',
  );

const FILES = {
  'local.xsd': importing('b.xsd'),
  'remote.xsd': importing('https://example.com/x/b?v=1'),
  'b.xsd': xsd('<include schemaLocation="code list.xsd"/>', 'targetNamespace="urn:b"'),
  'code list.xsd': xsd('<simpleType name="code"><restriction base="xs:int"/></simpleType>'),
  'good.xml': '<v>1</v>',
  'bad.xml': '\n <v>x</v>',
};
const BAD = '2:2: <v>: "x" is not a whole number\n';

test('the status is 0, 1 or 2, and one bad file does not stop the rest', async () => {
  const folder = folderWith({ ...FILES, 'torn.xml': '<v>1 & 2</v>' });
  const run = (...files) => folder.ryoba('validate', '--schema', 'local.xsd', ...files);
  expect(await run('good.xml')).toEqual(success(''));
  expect(await run('bad.xml', 'good.xml')).toEqual({
    status: 1,
    stdout: `bad.xml:${BAD}`,
    stderr: '',
  });
  const { status, stdout, stderr } = await run('torn.xml', 'bad.xml');
  expect([status, stdout]).toEqual([2, `bad.xml:${BAD}`]);
  expect(stderr).toMatch(/^ryoba: torn\.xml:1:6: /);
  expect(stderr).not.toContain('recover');
});

test('--json is one array for all the files', async () => {
  const folder = folderWith(FILES);
  const run = async (...files) =>
    JSON.parse(
      (await folder.ryoba('validate', '--json', '--schema', 'local.xsd', ...files)).stdout,
    );
  const message = '<v>: "x" is not a whole number';
  const record = {
    file: 'bad.xml',
    line: 2,
    column: 2,
    code: 'invalid-value',
    path: '/v',
    message,
  };
  expect(await run('good.xml')).toEqual([]);
  expect(await run('bad.xml', 'absent.xml', 'bad.xml')).toEqual([record, record]);
});

test('standard input may be gzip', async () => {
  const { cwd } = folderWith(FILES);
  const { stdout } = await ryoba(
    ['validate', '--schema', 'local.xsd'],
    gzipSync(FILES['bad.xml']),
    { cwd },
  );
  expect(stdout).toBe(`<stdin>:${BAD}`);
});

test('a remote import shows --map, and its own includes are found beside the copy', async () => {
  const folder = folderWith({ ...FILES, 'folder.xsd': importing('https://example.com/x/b.xsd') });
  const { status, stderr } = await folder.ryoba('validate', '--schema', 'remote.xsd', 'good.xml');
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /^ryoba: remote\.xsd:2:1: .* --map https:\/\/example\.com\/x\/b\?v=1=PATH\n$/,
  );
  for (const [schema, map] of [
    ['remote.xsd', 'https://example.com/x/b?v=1=b.xsd'],
    ['folder.xsd', 'https://example.com/x/=.'],
  ]) {
    expect(await folder.ryoba('validate', '--schema', schema, '--map', map, 'good.xml')).toEqual(
      success(''),
    );
  }
});

test('a second --schema can supply an import', async () => {
  const args = ['--schema', 'remote.xsd', '--schema', 'b.xsd', 'good.xml'];
  expect(await folderWith(FILES).ryoba('validate', ...args)).toEqual(success(''));
});

test('an absent include that nothing needs is a warning', async () => {
  const source = xsd('<include schemaLocation="gone.xsd"/><element name="v"/>');
  const folder = folderWith({ ...FILES, 'a.xsd': source });
  expect(await folder.ryoba('validate', '--schema', 'a.xsd', 'good.xml')).toEqual({
    ...success(''),
    stderr: 'ryoba: The schema names gone.xsd, which was not found\n',
  });
});

test('an ambiguous schema names --lenient', async () => {
  const folder = folderWith({ 'a.xsd': modelled('a?a'), 'a.xml': '<r><a/></r>' });
  const run = (...flags) => folder.ryoba('validate', '--schema', 'a.xsd', 'a.xml', ...flags);
  expect((await run()).stderr).toContain('--lenient');
  expect(await run('--lenient')).toEqual(success(''));
});

test.each([
  [['good.xml'], '--schema is missing'],
  [['--schema', 'gone.xsd', 'good.xml'], 'gone.xsd: No such file'],
  [['--schema', 'good.xml', 'good.xml'], 'good.xml:1:1: This is not a schema'],
  [['--schema', 'local.xsd', '--map', 'b.xsd', 'good.xml'], '--map takes URL=PATH'],
  [['--schema', 'local.xsd', '--limit', 'schemaDepth=1', 'good.xml'], '--limit schemaDepth=N'],
])('%j is an error', async (args, message) => {
  const result = await folderWith(FILES).ryoba('validate', ...args);
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
