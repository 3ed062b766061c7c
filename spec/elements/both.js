import { afterAll, beforeAll } from 'vitest';
import { DOMParser } from '../../src/index.js';
import { openOfflinePage } from '../support/chromium.js';
import { probes } from './probes.js';

/** Keeps Chromium open for a test file. `both(name, input)` runs a probe here and there. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await openOfflinePage();
    await browser.page.evaluate(`void (window.probes = (${probes})(DOMParser))`);
  });
  afterAll(() => browser.close());

  const ours = probes(DOMParser);
  return {
    page: () => browser.page,
    both: async (name, input) => [
      ours[name](input),
      await browser.page.evaluate((call) => window.probes[call.name](call.input), { name, input }),
    ],
  };
}
