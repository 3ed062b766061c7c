import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

const CONSUMER = `
import { parseHTML, type Comment, type Document, type Element } from 'ryoba';
import { build, extract, readTime, toObject, type Extracted, type Shape } from 'ryoba/tools';

type Same<A, B> = (<T,>() => T extends A ? 1 : 2) extends <T,>() => T extends B ? 1 : 2 ? true : false;
const isA = <Expected,>() => <Actual,>(_: Actual): Same<Actual, Expected> => null!;

const page = parseHTML('');
const data = extract(page, {
  title: 'h1',
  tags: ['.tag'],
  id: { query: 'p', attribute: 'id', required: true },
  price: { query: 'b', match: /\\d+/, convert: Number },
  length: { query: 'b', convert: (text) => text.length, required: true },
  when: { query: 'time', convert: (_, node) => readTime(node) },
  parts: { query: 'i', captures: /(?<year>\\d+)/ },
  links: [{ query: 'a', url: true }],
  items: [{ query: 'li', shape: { name: 'b', sizes: [{ query: 'u', convert: (s) => s === '' }] } }],
  author: { query: '.by', shape: { name: { query: 'b', required: true } } },
});
isA<{
  title: string | null;
  tags: string[];
  id: string;
  price: number | null;
  length: number;
  when: Date | null;
  parts: Record<string, string> | null;
  links: string[];
  items: { name: string | null; sizes: boolean[] }[];
  author: { name: string } | null;
}>()(data) satisfies true;

const apart = { names: ['h2'], title: { query: 'h1', required: true } } satisfies Shape;
isA<{ names: string[]; title: string }>()(extract(page, apart)) satisfies true;
isA<Extracted<typeof apart>>()(extract(page, apart)) satisfies true;

const typed = { n: { query: 'b', type: 'number' }, at: [{ query: 'i', type: 'time' }] } satisfies Shape;
isA<{ n: number | null; at: Date[] }>()(extract(page, typed, { text: 'visible' })) satisfies true;
isA<string[]>()(extract(page, ['h2'])) satisfies true;
isA<{ name: string | null }[]>()(extract(page, [{ query: 'li', shape: { name: 'b' } }])) satisfies true;

const titles = ['Dune', 'Emma'];
isA<Element>()(build(['ul', { id: 1 }, titles.map((title) => ['li', { lang: 'en' }, title])])) satisfies true;
isA<Document>()(build(['#document', ['a']])) satisfies true;
isA<Comment>()(build(['#comment', 'x'])) satisfies true;
toObject(page, { convert: Number }) satisfies object;

// @ts-expect-error The shape has no such field.
data.titel;
// @ts-expect-error It may be null.
data.title.length;
// @ts-expect-error A number is not a query.
extract(page, { a: 1 });
`;

test('the types of results are inferred from shapes and specs', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ryoba-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    paths: {
      ryoba: [path('dist/types/index.d.ts')],
      'ryoba/tools': [path('dist/types/tools/index.d.ts')],
    },
  };
  writeFileSync(join(folder, 'consumer.mts'), CONSUMER);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const tsc = path('node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect(stdout).toBe('');
  expect(status).toBe(0);
});
