import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome'];

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (found) return found;
  throw new Error('Chromium is missing. Install it (apt-get install chromium), or set CHROMIUM.');
}

/** Starts headless Chromium, with its own background traffic off. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  });
}

/** A blank page with no network. Real pages name outside hosts: read them here with DOMParser. */
export async function openOfflinePage() {
  const browser = await launchChromium();
  const context = await browser.newContext({ offline: true });
  return { page: await context.newPage(), close: () => browser.close() };
}
