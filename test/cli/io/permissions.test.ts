import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, success } from '../support.js';

const NOBODY = 65_534;

test.skipIf(process.platform === 'win32')('--in-place names a folder that is read-only', () => {
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    // No folder is closed to root, so the command gives up that right before it starts.
    'user.cjs': `if (process.getuid() === 0) process.setuid(${NOBODY});`,
  });
  // That user may not be able to read the project.
  fs.cpSync(new URL('../../../dist', import.meta.url), folder.path('dist'), {
    recursive: true,
    filter: (path) => !/dist.(?:cjs|types)$/.test(path),
  });
  fs.mkdirSync(folder.path('closed'));
  fs.writeFileSync(folder.path('closed/f.xml'), '<r/>');
  spawnSync('chmod', ['-R', 'a+rwX', folder.cwd]);
  const args = ['-r', './user.cjs', 'dist/cli.js', 'value', 'r', 'x', '-i', 'closed/f.xml'];
  const edit = () => spawnSync(process.execPath, args, { cwd: folder.cwd, encoding: 'utf8' });

  fs.chmodSync(folder.path('closed'), 0o555);
  const refused = edit();
  fs.chmodSync(folder.path('closed'), 0o777);
  expect(refused.stderr).toContain(
    `folder ${fs.realpathSync(folder.path('closed'))} is not writable`,
  );
  expect([refused.status, folder.text('closed/f.xml')]).toEqual([2, '<r/>']);

  expect(edit()).toMatchObject(success(''));
  expect(folder.text('closed/f.xml')).toBe('<r>x</r>');
});

/** A folder with one file, and a way to run a tool of the system there. */
function setUp(skip, ...setter) {
  const folder = folderWith({ 'f.xml': '<r/>' });
  fs.chmodSync(folder.path('f.xml'), 0o640);
  const system = (tool, ...args) => spawnSync(tool, args, { cwd: folder.cwd, encoding: 'utf8' });
  if (system(...setter).status !== 0)
    skip(`This needs ${setter[0]}, and a file system that has it`);
  return { folder, system };
}

test.for([
  [
    'an ACL',
    ['setfacl', '-m', `u:${NOBODY}:rw`, 'f.xml'],
    ['getfacl', '-n'],
    `user:${NOBODY}:rw-\ngroup::r--`,
  ],
  [
    'an extended attribute',
    ['setfattr', '-n', 'user.a', '-v', 'b', 'f.xml'],
    ['getfattr', '-d'],
    'user.a="b"',
  ],
  [
    "no ACL, despite the folder's",
    ['setfacl', '-dm', `u:${NOBODY}:rw`, '.'],
    ['getfacl', '-n'],
    'user::rw-\ngroup::r--\nother',
  ],
])('--in-place leaves a file with %s', async ([, setter, getter, expected], { skip }) => {
  const { folder, system } = setUp(skip, ...setter);
  const before = system(...getter, 'f.xml').stdout;
  expect(before).toContain(expected);
  expect(await folder.ryoba('value', 'r', 'x', '-i', 'f.xml')).toEqual(success(''));
  expect(folder.text('f.xml')).toBe('<r>x</r>');
  expect(system(...getter, 'f.xml').stdout).toBe(before);
});
