// Media queries, answered for a screen of the window's size, with a mouse and a light scheme.
import { splitList, splitOutside } from './values.js';

export interface Viewport {
  innerWidth: number;
  innerHeight: number;
}

const SETTINGS =
  /^((any-)?hover(:hover)?|(any-)?pointer(:fine)?|color|prefers-color-scheme:light|prefers-[\w-]+:no-preference|forced-colors:none)$/;

const UNITS = new Map(Object.entries({ '': 1, px: 1, em: 16, rem: 16, dppx: 1, dpi: 1 / 96 }));

function measure(term: string, { innerWidth, innerHeight }: Viewport): number {
  if (/^(device-)?width$/.test(term)) return innerWidth;
  if (/^(device-)?height$/.test(term)) return innerHeight;
  if (/^(resolution|device-pixel-ratio)$/.test(term)) return 1;
  const [, number, unit] = /^([\d.]+)([a-z]*)$/.exec(term) ?? [];
  return Number(number) * (UNITS.get(unit) ?? NaN);
}

function hasFeature(text: string, viewport: Viewport): boolean {
  const feature = text.replace(/\s+|-webkit-/g, '');
  const isWide = viewport.innerWidth > viewport.innerHeight;
  if (feature === `orientation:${isWide ? 'landscape' : 'portrait'}`) return true;
  if (SETTINGS.test(feature)) return true;
  const terms = feature
    .replace(/^min-([\w-]+):/, '$1>=')
    .replace(/^max-([\w-]+):/, '$1<=')
    .split(/([<>]=?|[=:])/);
  for (let i = 1; i < terms.length; i += 2) {
    const difference = measure(terms[i - 1], viewport) - measure(terms[i + 1], viewport);
    const sign = difference === 0 ? /[=:]/ : difference < 0 ? /</ : />/;
    if (Number.isNaN(difference) || !sign.test(terms[i])) return false;
  }
  return terms.length > 1;
}

const DEEPEST_GROUP = 16;

/** A condition of `not`, `and`, `or` and brackets. `isTrue` answers for what the innermost hold. */
export function holds(condition: string, isTrue: (test: string) => boolean, depth = 0): boolean {
  const words = splitOutside(condition, /\s/).filter((word) => word.trim() !== '');
  const isNegated = words[0] === 'not';
  const answers = words
    .filter((word) => !/^(only|not|and|or)$/.test(word))
    .map((word) => {
      if (!word.includes('(')) return word === 'all' || word === 'screen';
      const inside = word.slice(word.indexOf('(') + 1, -1).trim();
      const isGroup = depth < DEEPEST_GROUP && /^(\(|not\s)/.test(inside);
      return isGroup ? holds(inside, isTrue, depth + 1) : isTrue(inside);
    });
  return isNegated !== (words.includes('or') ? answers.includes(true) : !answers.includes(false));
}

export function matchesMedia(queries: string, viewport: Viewport): boolean {
  return splitList(queries.toLowerCase()).some((query) =>
    holds(query, (feature) => hasFeature(feature, viewport)),
  );
}
