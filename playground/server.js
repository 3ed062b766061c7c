import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const BUILD = fileURLToPath(new URL('../dist', import.meta.url));
const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
]);
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

function routesTo(folder, prefix) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => CONTENT_TYPES.has(extname(file)))
    .map((file) => [prefix + file.replaceAll(sep, '/'), join(folder, file)]);
}

/** Serves a page's folder at `/` and the built package at `/ryoba/`, on the loopback address. */
export async function servePage(folder, port = 0) {
  // A request only picks from this list: no part of it ever becomes a path.
  const files = new Map([
    ['/', join(folder, 'index.html')],
    ...routesTo(folder, '/'),
    ...routesTo(BUILD, '/ryoba/'),
  ]);
  const server = createServer(async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { ...HEADERS, Allow: 'GET, HEAD' }).end();
      return;
    }
    const file = files.get(request.url.split('?')[0]);
    const body = file && (await readFile(file).catch(() => undefined));
    const type = body ? CONTENT_TYPES.get(extname(file)) : 'text/plain';
    response.writeHead(body ? 200 : 404, { ...HEADERS, 'Content-Type': type });
    response.end(body ?? 'Not found\n');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
