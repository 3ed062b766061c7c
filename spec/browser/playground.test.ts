import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { SAMPLES } from '../../playground/page/samples.js';
import { launchChromium } from '../support/chromium.js';

const SERVE = fileURLToPath(new URL('../../playground/serve.js', import.meta.url));

let server, url, browser;

beforeAll(async () => {
  server = spawn(process.execPath, [SERVE, '--port', '0']);
  const [line] = await once(server.stdout, 'data');
  url = /http:\S+/.exec(line)[0];
  browser = await launchChromium();
});

afterAll(async () => {
  server.kill();
  await browser?.close();
});

describe('the server', () => {
  async function statusOf(path) {
    const [response] = await once(get(url, { path }), 'response');
    return response.resume().statusCode;
  }

  test('listens on loopback, and serves the page and the build', async () => {
    expect(new URL(url).hostname).toBe('127.0.0.1');
    for (const path of ['/', '/?q=a', '/main.js', '/ryoba/query.js']) {
      expect(await statusOf(path), path).toBe(200);
    }
  });

  test.each(['/serve.js', '/../serve.js', '/%2e%2e/serve.js', '/ryoba/../package.json', '/ryoba/'])(
    'does not serve %s',
    async (path) => expect(await statusOf(path)).toBe(404),
  );

  test('says what to do when its port is taken', async () => {
    const second = spawn(process.execPath, [SERVE, '--port', new URL(url).port]);
    const [[message], [status]] = await Promise.all([
      once(second.stderr, 'data'),
      once(second, 'exit'),
    ]);
    expect([String(message), status]).toEqual([expect.stringContaining('--port 0'), 2]);
  });
});

describe('the page', () => {
  let page, complaints;
  const texts = (selector) => page.locator(selector).allTextContents();
  const choose = (name) => page.getByRole('radio', { name, exact: true }).check();

  beforeEach(async () => {
    page = await browser.newPage();
    page.setDefaultTimeout(30_000);
    complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => complaints.push(message.text()));
    await page.goto(url);
  });

  afterEach(async () => {
    await page.close();
    if (complaints.length > 0) throw new Error(complaints.join('\n'));
  });

  test('marks the matches of a selector, and shows XPath that finds the same', async () => {
    await page.fill('#query', 'li.in-stock > a');
    const matches = ['<a href="/ryoba">Ryoba</a>', '<a href="/kataba">Kataba</a>'];
    expect(await texts('#tree .match')).toEqual(matches);
    const translations = await texts('#compiled, #portable');
    await choose('XPath');
    for (const translation of translations) {
      await page.fill('#query', translation);
      expect(await texts('#tree .match'), translation).toEqual(matches);
    }
  });

  test('marks attributes and text, and shows other values', async () => {
    await choose('XPath');
    await page.fill('#query', '//li[2]/a/@href | //h1/text()');
    expect(await texts('#tree .match')).toEqual(['Hand saws', 'href="/dozuki"']);
    await page.fill('#query', 'sum(//span)');
    expect(await texts('#value, #tree .match')).toEqual(['128']);
  });

  test('has examples that all find something', async () => {
    for (const type of ['HTML', 'XML']) {
      for (const language of ['CSS', 'XPath']) {
        await choose(type);
        await choose(language);
        for (const name of SAMPLES[type.toLowerCase()][language.toLowerCase()]) {
          await page.getByRole('button', { name, exact: true }).click();
          expect(await page.textContent('#query-error'), name).toBe('');
          const outcome = await texts('#value, #count.found');
          expect(outcome.join(''), name).not.toMatch(/^$|\b0 nodes/);
        }
      }
    }
  });

  test('underlines an error in the query, and offers the other language', async () => {
    await page.fill('#query', 'li:frist-child');
    expect(await page.textContent('#query-error')).toContain('first-child');
    expect(await page.textContent('#query-panel mark')).toMatch(/^:?frist-child$/);
    await page.fill('#query', '//h1');
    await page.getByRole('button', { name: 'Run as XPath' }).click();
    expect(await texts('#tree .match, #query-panel mark')).toEqual(['<h1>Hand saws</h1>']);
  });

  test('places an error in XML, and recovers when asked', async () => {
    await choose('XML');
    await page.fill('#markup', '<menu>\n<dish>fish & chips</dish></menu>');
    await page.fill('#query', 'dish');
    expect(await texts('#faults b, #tree .row')).toEqual([expect.stringMatching(/^2:1[23]$/)]);
    await page.check('#recover');
    expect(await texts('#tree .match')).toEqual(['<dish>fish & chips</dish>']);
  });

  test('gives the paths of a clicked node, and runs them', async () => {
    for (const path of [0, 1]) {
      await page.fill('#query', '');
      await page.locator('#tree .tag', { hasText: 'span' }).nth(2).click();
      expect(await texts('main mark.current')).toEqual(['<span class="price">']);
      await page.locator('#paths button').nth(path).click();
      expect(await texts('#tree .match')).toEqual(['<span class="price">55</span>']);
    }
  });

  test('steps to matches that are far out of sight', async () => {
    await page.fill('#markup', Array.from({ length: 3000 }, (_, n) => `<p>${n}</p>`).join(''));
    await page.fill('#query', 'p:nth-child(1000n)');
    await page.press('#query', 'Shift+Enter');
    expect(await texts('#count, #tree .current')).toEqual(['3 of 3 matches', '<p>2999</p>']);
    await page.click('#next');
    expect(await texts('#count, #tree .current')).toEqual(['1 of 3 matches', '<p>999</p>']);
  });

  test('shows markup as text, and never renders it', async () => {
    await page.fill('#markup', '<img src="/pasted.png" alt="<video>"><script>pasted()</script>');
    await page.fill('#query', 'img, script, [alt="<video>"]');
    expect(await texts('#tree .match')).toEqual([
      '<img src="/pasted.png" alt="<video>">',
      '<script>pasted()</script>',
    ]);
    expect(await page.locator('section :is(img, script, video)').count()).toBe(0);
  });
});
