import { readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { collector, ryoba, success } from './support.js';

const COMMANDS =
  'query explain extract table json check diff pretty remove rename replace before after prepend append value set edit'.split(
    ' ',
  );

describe('the command line', () => {
  test.each(COMMANDS)('%s has help with an example', async (name) => {
    const { status, stdout } = await ryoba([name, '--help']);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`^Usage: ryoba ${name}[^]*Example:\n  ryoba ${name} `));
    expect((await ryoba(['help', name])).stdout).toBe(stdout);
    expect((await ryoba(['--help'])).stdout).toContain(`\n  ${name} `);
  });

  test('prints the version of the package', async () => {
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
    expect(await ryoba(['--version'])).toEqual(success(`${version}\n`));
  });

  test('answers no arguments with help, as an error', async () => {
    expect(await ryoba([])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^Usage/),
    });
  });

  test.each([
    [['constructor'], '"constructor" is not a command'],
    [['query'], 'QUERY is missing'],
    [['rename', 'a'], 'NAME is missing'],
    [['explain', 'a', 'b'], '"b" is one argument too many'],
    [['query', 'a', '--bogus'], "Unknown option '--bogus'"],
    [['query', 'a', '--attr'], 'argument missing'],
    [['query', 'a', '--html', '--xml'], 'not both'],
    [['query', 'a', '--ns', 'p'], '--ns takes PREFIX=URI'],
    [['query', 'a', '--encoding', 'nope'], 'ryoba: Unknown encoding "nope"'],
    [['query', 'a', '--url', 'nope'], '--url must be an absolute URL'],
    [['query', 'a', '--limit', 'depth=1'], 'option --limit depth=N'],
    [['query', 'a\n['], 'at character 4 of a ['],
    [['query', '//a[@x = $y]'], 'option --var NAME=TEXT'],
    [['query', '//p:a'], 'option --ns PREFIX=URI'],
    [['query', 'a', 'missing.html'], 'missing.html: No such file'],
    [['query', 'a', '.'], '.: This is a folder'],
    [['pretty', '--indent', 'x'], '--indent takes a whole number'],
    [['remove', 'a', '-i'], '--in-place needs files'],
    [['query', 'a', '--xml'], 'The option --recover repairs'],
    [['table', '--csv', '--json'], 'not both'],
    [['extract'], 'needs --shape'],
    [['edit'], 'needs --script'],
  ])('%j is a one-line error', async (args, message) => {
    const { status, stdout, stderr } = await ryoba(args, '<p><a>');
    expect(stderr).toMatch(/^ryoba: .*\n$/);
    expect(stderr).toContain(message);
    expect([status, stdout]).toEqual([2, '']);
  });

  test('names its own flags in advice on an encoding', async () => {
    const { stderr } = await ryoba(['query', 'a', '--xml'], Buffer.from('<a>\xe9</a>', 'latin1'));
    expect(stderr).toMatch(/--encoding.*--recover/);
  });

  test('takes --version after a command too', async () => {
    expect(await ryoba(['query', '--version'])).toEqual(await ryoba(['--version']));
  });

  test('does not wait for a terminal to type markup', async () => {
    const stdin = Object.assign(new Readable(), { isTTY: true });
    expect((await ryoba(['query', 'a'], stdin)).stderr).toContain('name a file');
  });

  test('uses colour only on a terminal, and not under NO_COLOR', async () => {
    const hasColour = async (isTTY, env) =>
      (await ryoba(['check'], '</b>', { stdout: collector(isTTY), env })).stdout.includes('\x1b[');
    expect(await hasColour(true, {})).toBe(true);
    expect(await hasColour(true, { NO_COLOR: '1' })).toBe(false);
    expect(await hasColour(false, {})).toBe(false);
  });

  test('reports output that cannot be written', async () => {
    const full = new Writable({ write: (_, __, done) => done(new Error('no space left')) });
    const stdout = Object.assign(full, { bytes: () => '' });
    expect(await ryoba(['query', 'a'], '<a>', { stdout })).toMatchObject({
      status: 2,
      stderr: 'ryoba: Cannot write the output: no space left\n',
    });
  });
});
