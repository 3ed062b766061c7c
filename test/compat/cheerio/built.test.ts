// What only the built package can show.
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function heldAfterKeeping(what) {
  const output = execFileSync(process.execPath, ['--expose-gc', path('crawler.js'), what]);
  return JSON.parse(output).held;
}

test('strings from 60 pages of a megabyte do not keep the pages, though nodes do', () => {
  expect(heldAfterKeeping('strings')).toBeLessThan(10);
  expect(heldAfterKeeping('nodes')).toBeGreaterThan(50);
});

test('a scraper type-checks', () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node';
  const tsc = path('../../../node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(
    process.execPath,
    [tsc, ...flags.split(' '), path('consumer.ts')],
    {
      encoding: 'utf8',
    },
  );
  expect([stdout, status]).toEqual(['', 0]);
});
