import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apiReports } from '../scripts/api.js';

const NEEDS_NO_COMMENT = [
  /^(?:type|interface) /, // A helper type that is not exported.
  /^ +(?:readonly )?\[\w+: /, // An index signature.
  /^ +readonly (?:type: '|name = ")/, // The tag by which a union narrows.
];

describe.each(apiReports().map((report) => ({ ...report, name: basename(report.path) })))(
  '$name',
  ({ path, text }) => {
    const lines = text.split('\n');
    const matching = (pattern) => lines.filter((line) => pattern.test(line));

    test('is as committed', () => {
      expect(text, 'If the change is meant, run `npm run api`').toBe(readFileSync(path, 'utf8'));
    });

    test('documents every export and member', () => {
      const undocumented = lines.filter((_, i) => lines[i - 1]?.includes('(undocumented)'));
      // An interface that merges with a class has the class's comment.
      const merges = (line) =>
        text.includes(`class ${/^export interface (\w+[ <])/.exec(line)?.[1]}`);
      const isExempt = (line) => merges(line) || NEEDS_NO_COMMENT.some((kind) => kind.test(line));
      expect(undocumented.filter((line) => !isExempt(line))).toEqual([]);
    });

    test('has no `any`', () => {
      expect(matching(/\bany\b(?!-)/)).toEqual([]);
    });

    test('shows no internals', () => {
      expect(matching(/@internal|^\s+(?:\w+ )*_\w+\??[:(<]/)).toEqual([]);
    });
  },
);
