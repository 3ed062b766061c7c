import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** What package.json exports: the name to import, and its module in dist and in src, less the extension. */
export const ENTRY_POINTS = Object.entries(exports)
  .filter(([, { types }]) => types)
  .map(([path, conditions]) => ({
    name: `ryoba${path.slice(1)}`,
    file: /dist\/(.+)\.js/.exec(conditions.default)[1],
    source: /types\/(.+)\.d\.ts/.exec(conditions.types.default)[1],
  }));
