// Runs a function in a process of its own, so that no measurement inherits another's heap or JIT.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const self = fileURLToPath(import.meta.url);

/**
 * Calls the export `name` of the module at `url` with `input`.
 * Gives its result, or `{ failure }` if the process dies or takes too long.
 * Processes that share a queue of `turns` run one at a time.
 */
export async function isolate(url, name, input, { heapMB = 4096, seconds = 300, turns } = {}) {
  await turns?.wait();
  const child = fork(self, [url, name, JSON.stringify(input)], {
    execArgv: ['--expose-gc', `--max-old-space-size=${heapMB}`],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    timeout: seconds * 1000,
  });
  let result;
  let errors = '';
  child.on('message', async (message) => {
    if (!message.yields) return void (result = message);
    turns?.pin(child.pid);
    turns?.leave();
    await turns?.wait();
    child.send('go', () => {});
  });
  child.stderr.on('data', (chunk) => (errors += chunk));
  return new Promise((resolve) => {
    child.on('close', () => {
      turns?.leave();
      if (result !== undefined) return resolve(result);
      process.stderr.write(errors);
      process.exitCode = 1;
      const cause = /^.*error\b.*:.*/im.exec(errors)?.[0] ?? 'the process died';
      resolve({ failure: child.killed ? `over ${seconds} s` : cause });
    });
  });
}

if (process.argv[1] === self) {
  const [url, name, input] = process.argv.slice(2);
  // No top-level await: the module that is loaded imports this one.
  import(url)
    .then((module) => module[name](JSON.parse(input)))
    .then((result) => process.send(result, () => process.exit()));
}
