import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const CRAWLER = fileURLToPath(new URL('crawler.js', import.meta.url));

/** The megabytes that a crawler of the built package holds after keeping `what` from each page. */
function heldAfterKeeping(what) {
  const output = execFileSync(process.execPath, ['--expose-gc', CRAWLER, what]);
  const { held, pages, pageSize } = JSON.parse(output);
  expect(pages).toBe(300);
  expect(pageSize).toBeGreaterThan(1_000_000);
  return held;
}

test('strings from a page do not keep the page', () => {
  expect(heldAfterKeeping('strings')).toBeLessThan(20);
});

test('nodes imported from a page do not keep the page', () => {
  expect(heldAfterKeeping('imports')).toBeLessThan(20);
});

test('a node of a page does keep it', () => {
  expect(heldAfterKeeping('nodes')).toBeGreaterThan(300);
});
