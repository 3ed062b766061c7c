import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Gives a file new content in one step, so that no failure leaves it half written.
 * `path` must have its symbolic links resolved.
 */
export function replaceFile(path: string, before: Buffer, after: Buffer): void {
  const { mode, uid, gid } = fs.statSync(path);
  // Renaming needs no right to write the file itself, so it would get around this.
  if ((mode & 0o222) === 0) throw new Error('Left unchanged: the file is read-only');
  fs.accessSync(path, fs.constants.W_OK);

  const temporary = join(dirname(path), `.ryoba-${randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, after);
      keepOwner(descriptor, uid, gid);
      fs.fchmodSync(descriptor, mode & 0o7777);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.readFileSync(path).equals(before)) {
      throw new Error('Left unchanged: something else changed the file during the edit');
    }
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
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
