// `npm start -- ARGS` runs the built command. With no arguments, it shows what the command does.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const command = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const samples = fileURLToPath(new URL('../samples', import.meta.url));

const DEMONSTRATION = [
  ['query', '.tool h2', '--text', 'shop.html'],
  ['query', '.tool a::attr(href)', '--url', 'https://example.com/shop/', 'shop.html'],
  ['query', '//saw[teeth > 20]/@name', 'saws.xml'],
  ['explain', '.tool > h2'],
  ['table', 'shop.html'],
  ['value', '//price', '{. + 5}', 'saws.xml'],
];

function ryoba(args, cwd) {
  return spawnSync(process.execPath, [command, ...args], { cwd, stdio: 'inherit' }).status ?? 2;
}

function demonstrate() {
  const quote = (arg) => (/^[\w./:-]+$/.test(arg) ? arg : `'${arg}'`);
  console.log('In the folder samples:\n');
  for (const args of DEMONSTRATION) {
    console.log(`$ ryoba ${args.map(quote).join(' ')}`);
    const status = ryoba(args, samples);
    if (status !== 0) return status;
    console.log();
  }
  console.log("Try your own: npm start -- query 'h2' samples/shop.html, or npm start -- --help");
  return 0;
}

// npm runs a script in the package's folder, and keeps the user's own in INIT_CWD.
const args = process.argv.slice(2);
process.exitCode = args.length > 0 ? ryoba(args, process.env.INIT_CWD) : demonstrate();
