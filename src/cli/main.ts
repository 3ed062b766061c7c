#!/usr/bin/env node
import { run } from './run.js';

// Not a top-level await: the commands load on demand, and may import from the bundle of this file.
void run(process.argv.slice(2), {
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  env: process.env,
  cwd: process.cwd(),
}).then((status) => {
  process.exitCode = status;
});
