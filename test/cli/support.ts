import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { run } from '../../src/cli/run.js';

export function collector(isTTY = false) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs the command in this process. `input` is text, bytes or a stream. */
export async function ryoba(args, input = '', io = {}) {
  const { stdout = collector(), stderr = collector() } = io;
  const stdin = input instanceof Readable ? input : Readable.from([Buffer.from(input)]);
  const status = await run(args, { stdin, env: {}, cwd: tmpdir(), ...io, stdout, stderr });
  return { status, stdout: String(stdout.bytes()), stderr: String(stderr.bytes()) };
}

/** A folder that holds these files until the test ends, and a way to run the command in it. */
export function folderWith(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'ryoba-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  return {
    cwd,
    path,
    bytes: (name) => readFileSync(path(name)),
    text: (name) => readFileSync(path(name), 'utf8'),
    ryoba: (...args) => ryoba(args, '', { cwd }),
  };
}

export const success = (stdout) => ({ status: 0, stdout, stderr: '' });
