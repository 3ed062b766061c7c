import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ENTRY_POINTS } from '../scripts/entry-points.js';

const CORE = ['base', 'lexer', 'xpath', 'css', 'dom', 'parser'];
const ABOVE_CORE = [...CORE, 'index.ts', 'query.ts'];
const ENTRY_FILES = ENTRY_POINTS.map(({ source }) => `${source}.ts`);

/** A bundler reaches it through the `browser` field of package.json. */
const BROWSER_DECODERS = 'lexer/decoding/legacy/browser.ts';

/** What each folder or top-level file of src may import, besides itself. Types count too. */
const ALLOWED = {
  base: [],
  lexer: ['base'],
  xpath: ['base'],
  css: ['base', 'xpath'],
  dom: ['base', 'xpath', 'css'],
  parser: ['base', 'lexer', 'dom'],
  stream: ABOVE_CORE,
  schema: [...ABOVE_CORE, 'stream'],
  tools: [...ABOVE_CORE, 'stream'],
  'compat/jsdom': [...ABOVE_CORE, 'stream', 'tools'],
  'compat/cheerio': [...ABOVE_CORE, 'stream', 'tools'],
  'compat/xmldom': [...ABOVE_CORE, 'stream', 'tools'],
  cli: [...ENTRY_FILES, 'node:'],
  'index.ts': CORE,
  'query.ts': ['base', 'xpath', 'css'],
};

const IMPORT =
  /^(?:import|export)\b[^;'"`=]*?\bfrom ['"](.+?)['"]|^import ['"](.+?)['"]|\bimport\(['"](.+?)['"]\)/gm;

function importsIn(file, code) {
  return [...code.matchAll(IMPORT)]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .map((path) => (path[0] === '.' ? posix.join(file, '..', path).replace(/\.js$/, '.ts') : path));
}

const src = new URL('../src/', import.meta.url);
const modules = readdirSync(src, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((path) => {
    const file = path.replaceAll('\\', '/');
    const source = readFileSync(new URL(file, src), 'utf8');
    const { code } = transformSync(source, { loader: 'ts' });
    return { file, all: importsIn(file, source), atRunTime: importsIn(file, code), source };
  });
const runTimeGraph = new Map(modules.map(({ file, atRunTime }) => [file, atRunTime]));

const layerOf = (file) => /^node:|^(?:compat\/)?[^/]+/.exec(file)[0];

function isAllowed(file, imported) {
  const allowed = [layerOf(file), ...(ALLOWED[layerOf(file)] ?? [])];
  return allowed.includes(layerOf(imported)) || allowed.includes(imported);
}

function cyclesIn(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    else if (!finished.has(file)) {
      for (const imported of graph.get(file) ?? []) visit(imported, [...trail, file]);
      finished.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

function reachedFrom(entries) {
  const reached = new Set(entries);
  const imports = new Map(modules.map(({ file, all }) => [file, all]));
  for (const file of reached) imports.get(file)?.forEach((imported) => reached.add(imported));
  return reached;
}

test('each layer imports only the layers below it', () => {
  const breaches = modules.flatMap(({ file, all }) =>
    all.filter((imported) => !isAllowed(file, imported)).map((imported) => `${file} > ${imported}`),
  );
  expect(breaches).toEqual([]);
});

test('no import cycle exists at run time', () => {
  expect(cyclesIn(runTimeGraph)).toEqual([]);
});

test('ryoba/query reaches no parser and no DOM', () => {
  const layers = new Set([...reachedFrom(['query.ts'])].map(layerOf));
  expect([...layers].sort()).toEqual(['base', 'css', 'query.ts', 'xpath']);
});

test('every module is reached from an entry point or the command', () => {
  const reached = reachedFrom([...ENTRY_FILES, 'cli/main.ts', BROWSER_DECODERS]);
  expect([...runTimeGraph.keys()].filter((file) => !reached.has(file))).toEqual([]);
});

test('no module is imported for its effect, which a bundler would drop', () => {
  const importers = modules.filter(({ source }) => /^import ['"]/m.test(source));
  expect(importers.map(({ file }) => file)).toEqual([]);
});

test('the checks see a breach and a cycle', () => {
  const code =
    "import {\n  a,\n} from '../dom/a.js';\nexport * from 'node:fs';\ntype B = import('b').B;";
  const imports = importsIn('css/a.ts', code);
  expect(imports).toEqual(['dom/a.ts', 'node:fs', 'b']);
  expect(imports.filter((imported) => isAllowed('css/a.ts', imported))).toEqual([]);
  expect(isAllowed('compat/jsdom/a.ts', 'compat/xmldom/a.ts')).toBe(false);
  expect(cyclesIn(new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] })))).toEqual([
    'b > c > b',
  ]);
});
