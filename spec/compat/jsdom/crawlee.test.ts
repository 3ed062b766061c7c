// Runs the Crawlee example of docs/jsdom.md, in a project laid out as the recipe there leaves it.
import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { codeBlocks } from '../../../test/docs/examples.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const blocks = codeBlocks(readFileSync(join(root, 'docs/jsdom.md'), 'utf8'));
const blockWith = (text) => blocks.find(({ code }) => code.includes(text)).code;

const PAGES = {
  '/': '<title>Teas</title><a href="sencha">Sencha</a><a href="/teas/assam">Assam</a>',
  '/sencha': '<title>Sencha</title><link rel="stylesheet" href="/unasked.css"><a href="/">Back</a>',
  '/teas/assam': '<title>Assam &amp; milk</title><table><td><a href="../oolong">Oolong</a></table>',
  '/oolong': '<title>Oolong</title><script>document.title = "Changed"</script>',
};

const requests = [];
const server = createServer(({ url }, response) => {
  requests.push(url);
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(PAGES[url]);
});
let project;

beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  // Inside the package, so that the crawlers find all their other dependencies.
  mkdirSync(join(root, '.build'), { recursive: true });
  project = mkdtempSync(join(root, '.build', 'crawlee-'));
  const modules = join(project, 'node_modules');
  for (const name of ['jsdom', 'linkedom']) {
    const crawler = `@crawlee/${name}`;
    cpSync(join(root, 'node_modules', crawler), join(modules, crawler), { recursive: true });
    mkdirSync(join(modules, name));
    writeFileSync(join(modules, name, 'package.json'), blockWith('"exports"'));
    writeFileSync(join(modules, name, 'index.js'), blockWith('export * from'));
  }
  symlinkSync(root, join(modules, 'ryoba'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
});

afterAll(() => {
  server.close();
  rmSync(project, { recursive: true });
});

test.each([
  ['JSDOMCrawler', '@crawlee/jsdom'],
  ['LinkeDOMCrawler', '@crawlee/linkedom'],
])('%s follows the links of a site', async (crawler, name) => {
  const example = blockWith('JSDOMCrawler')
    .replaceAll('JSDOMCrawler', crawler)
    .replace('@crawlee/jsdom', name);
  writeFileSync(join(project, 'crawl.js'), example);
  const origin = `http://127.0.0.1:${server.address().port}`;
  const options = { cwd: project, env: { PATH: process.env.PATH, CRAWLEE_LOG_LEVEL: 'OFF' } };
  const { stdout } = await promisify(execFile)(process.execPath, ['crawl.js', origin], options);

  // The example counts links with `css`, which only Ryoba's nodes have.
  expect(stdout.trim().split('\n').sort()).toEqual([
    'Assam & milk 1',
    'Oolong 0',
    'Sencha 1',
    'Teas 2',
  ]);
  expect(requests.splice(0).sort()).toEqual(Object.keys(PAGES).sort());
});
