// Serves the playground: `npm run playground -- [--port N]`.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { servePage } from './server.js';

try {
  const { port } = parseArgs({ options: { port: { type: 'string', default: '7960' } } }).values;
  if (!/^\d+$/.test(port) || port > 65535) throw new Error('--port takes a number up to 65535');
  const { url } = await servePage(fileURLToPath(new URL('page', import.meta.url)), Number(port));
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  const advice = error.code === 'EADDRINUSE' ? '. For a free port, add: -- --port 0' : '';
  console.error(`playground: ${error.message}${advice}`);
  process.exitCode = 2;
}
