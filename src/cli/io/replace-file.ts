import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Gives a file new content in one step, so that no failure leaves it half written.
 * `path` must have its symbolic links resolved.
 */
export async function replaceFile(path: string, before: Buffer, after: Uint8Array): Promise<void> {
  const { mode, uid, gid } = fs.statSync(path);
  // Renaming needs no right to write the file itself, so it would get around this.
  if ((mode & 0o222) === 0) throw new Error('Left unchanged: the file is read-only');
  fs.accessSync(path, fs.constants.W_OK);

  await withTemporaryFile(dirname(path), async (temporary) => {
    const descriptor = create(temporary);
    try {
      await promisify(fs.writeFile)(descriptor, after);
      keepOwner(descriptor, uid, gid);
      keepExtendedAttributes(path, temporary);
      fs.fchmodSync(descriptor, mode & 0o7777);
      await promisify(fs.fsync)(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!holds(path, before)) {
      throw new Error('Left unchanged: something else changed the file during the edit');
    }
    fs.renameSync(temporary, path);
  });
}

/** Gives `action` a free name in the folder, and leaves no file of that name, even on Ctrl-C. */
async function withTemporaryFile(folder: string, action: (path: string) => Promise<void>) {
  const path = join(folder, `.ryoba-${randomUUID()}.tmp`);
  const finish = (signal?: NodeJS.Signals) => {
    for (const each of SIGNALS) process.off(each, finish);
    if (fs.existsSync(path)) fs.rmSync(path);
    if (signal) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, finish);
  try {
    await action(path);
  } finally {
    // A signal that came during the last steps is heard only once the event loop has turned.
    await setImmediate();
    await setImmediate();
    finish();
  }
}

function create(path: string): number {
  try {
    return fs.openSync(path, 'wx', 0o600);
  } catch (error) {
    if (!/^(?:EACCES|EPERM|EROFS)$/.test((error as NodeJS.ErrnoException).code!)) throw error;
    throw new Error(
      `Left unchanged: the folder ${dirname(path)} is not writable, and a safe edit needs a temporary file there`,
    );
  }
}

/** Only root may give a file away. Anyone else keeps the group, if they are in it. */
function keepOwner(descriptor: number, uid: number, gid: number): void {
  try {
    fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch (error) {
    if (!/^(?:EPERM|EINVAL|ENOTSUP)$/.test((error as NodeJS.ErrnoException).code!)) throw error;
  }
}

/** Node cannot read these or an ACL, but GNU's cp can. Any other cp fails, and changes nothing. */
function keepExtendedAttributes(from: string, to: string): void {
  if (process.platform !== 'linux') return;
  const flags = ['--attributes-only', '--preserve=mode,xattr'];
  spawnSync('/bin/cp', [...flags, '--', from, to], { stdio: 'ignore' });
}

/** Reads a piece at a time, since the file may be large. */
function holds(path: string, bytes: Buffer): boolean {
  const piece = Buffer.allocUnsafe(Math.min(bytes.length + 1, 2 ** 20));
  const descriptor = fs.openSync(path, 'r');
  try {
    for (let at = 0, length; ; at += length) {
      length = fs.readSync(descriptor, piece);
      if (length === 0) return at === bytes.length;
      if (!piece.subarray(0, length).equals(bytes.subarray(at, at + length))) return false;
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
