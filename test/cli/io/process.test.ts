import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folderWith, success } from '../support.js';

const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));
const START = fileURLToPath(new URL('../../../scripts/start.js', import.meta.url));

function node(args, options?) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    ...options,
  });
  return { status, stdout, stderr };
}

describe('the built command', () => {
  test('reads a pipe, and sets the exit status', () => {
    const input = '<a href=x>';
    expect(node([CLI, 'query', 'a::attr(href)'], { input })).toEqual(success('x\n'));
    expect(node([CLI, 'query', 'b'], { input }).status).toBe(1);
    expect(node([CLI, 'query', '['], { input })).toMatchObject({ status: 2, stdout: '' });
    expect(node([CLI, '--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test('writes all of a large result to a pipe', () => {
    const { stdout } = node([CLI, 'query', 'p'], { input: '<p>text'.repeat(50_000) });
    expect(stdout).toHaveLength(50_000 * '<p>text</p>\n'.length);
  });

  test.each([
    [['query', 'i'], 200],
    [['pretty'], 200],
    [['query', '--stream', 'i'], Infinity],
  ])('%j ends quietly when its output is closed', async (args, chunkCount) => {
    function* input() {
      yield '<r>';
      for (let i = 0; i < chunkCount; i++) yield `<i>${'text '.repeat(2000)}</i>`;
      yield '</r>';
    }
    const child = spawn(process.execPath, [CLI, ...args]);
    Readable.from(input()).pipe(child.stdin.on('error', () => {}));
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([errors.join(''), status]).toEqual(['', 0]);
  });

  test('refuses a file that its heap cannot hold', () => {
    const { path } = folderWith({ 'f.xml': `<r>${'<a b="1">c</a>'.repeat(500_000)}</r>` });
    expect(node(['--max-old-space-size=32', CLI, 'query', 'a', path('f.xml')])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--stream.*--max-old/),
    });
  });

  test.skipIf(process.platform === 'win32')('leaves no file behind when it is interrupted', () => {
    const folder = folderWith({
      'f.xml': '<r/>',
      // A disk that never finishes, and a user who loses patience.
      'slow.cjs': `require('node:fs').fsync = () => {
        setTimeout(() => {}, 60_000);
        process.kill(process.pid, 'SIGINT');
      };`,
    });
    const args = ['-r', './slow.cjs', CLI, 'value', 'r', 'x', '-i', 'f.xml'];
    expect(spawnSync(process.execPath, args, { cwd: folder.cwd }).signal).toBe('SIGINT');
    expect(readdirSync(folder.cwd).sort()).toEqual(['f.xml', 'slow.cjs']);
    expect(folder.text('f.xml')).toBe('<r/>');
  });
});

describe('npm start', () => {
  test('resolves paths from where the user ran it', () => {
    const env = { ...process.env, INIT_CWD: folderWith({ 'a.xml': '<a>1</a>' }).cwd };
    expect(node([START, 'query', 'a', 'a.xml'], { env })).toEqual(success('<a>1</a>\n'));
    expect(node([START, 'query', 'b', 'a.xml'], { env }).status).toBe(1);
  });

  test('gives a demonstration when it has no arguments', () => {
    const { status, stdout, stderr } = node([START]);
    expect(stdout).toContain("$ ryoba query '.tool h2' --text shop.html\nRyoba\nDozuki\n");
    expect([status, stderr]).toEqual([0, '']);
  });
});
