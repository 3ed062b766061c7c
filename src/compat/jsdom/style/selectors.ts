// What the cascade needs to know of a selector, apart from whether it matches.
import { splitList, splitOutside } from './values.js';

const NAME = String.raw`(?:[\w\x80-\uffff-]+|\\[\da-f]{1,6}\s?|\\[^])+`;

/** A simple selector, or a bracket or a comma. An attribute selector is taken whole. */
const PART = new RegExp(
  String.raw`\[(?:[^\]"']+|"[^"]*"|'[^']*')*\]?|(?:[#.]|::?)?${NAME}[(|]?|[(),]`,
  'gi',
);

const ID = 2 ** 20;
const CLASS = 2 ** 10;
const TYPE = 1;

const PSEUDO_ELEMENT = /(?<!\\)(?:::[\w-]+|:(?:before|after|first-line|first-letter))$/i;

function weightOf(part: string): number {
  if (part.startsWith('#')) return ID;
  if (/^:(is|not|has|where)\($/.test(part) || part.endsWith('|')) return 0;
  return /^[.[:]/.test(part) && !PSEUDO_ELEMENT.test(part) ? CLASS : TYPE;
}

/** As one number. A pseudo-class with a list of selectors adds the greatest of theirs. */
export function specificityOf(selector: string): number {
  const levels = [{ sum: 0, most: 0, counts: true, awaitsOf: false }];
  for (const [part] of selector.toLowerCase().matchAll(PART)) {
    const level = levels.at(-1)!;
    if (part === ',' || part === ')') {
      level.most = Math.max(level.most, level.sum);
      level.sum = 0;
      if (part === ')' && levels.length > 1) levels.at(-2)!.sum += levels.pop()!.most;
    } else if (level.awaitsOf) {
      level.awaitsOf = part !== 'of';
    } else {
      if (level.counts) level.sum += weightOf(part);
      if (!part.endsWith('(')) continue;
      const counts = level.counts && /^:(is|not|has|nth-(last-)?child)\($/.test(part);
      levels.push({ sum: 0, most: 0, counts, awaitsOf: part.startsWith(':nth-') });
    }
  }
  return levels[0].sum;
}

/** The selector of the element itself, and the name of its pseudo-element or ''. */
export function splitPseudoElement(selector: string): [subject: string, pseudo: string] {
  const [pseudo] = PSEUDO_ELEMENT.exec(selector) ?? [];
  if (!pseudo) return [selector, ''];
  const subject = selector.slice(0, -pseudo.length).replace(/(^|[\s>+~])$/, '$1*');
  return [subject, pseudo.replace(/^:+/, '').toLowerCase()];
}

/** An `#id`, `.class` or tag, in lower case, that every match has; or else `*`. */
export function keyOf(selector: string): string {
  if (/\\[\da-f]|\|/i.test(selector)) return '*';
  const compound = splitOutside(selector, /[\s>+~]/).at(-1)!;
  const parts = (compound.split(/(?<!\\)\(/)[0].match(PART) ?? []).map((part) =>
    part.replaceAll(/\\([^])/g, '$1').toLowerCase(),
  );
  const find = (start: RegExp) => parts.find((part) => start.test(part));
  return find(/^#/) ?? find(/^\./) ?? find(/^[a-z]/) ?? '*';
}

/** A nested rule's selectors, written out. */
export function unnest(selectors: string, parent: string | null): string {
  const outer = parent === null ? ':root' : `:is(${parent})`;
  const written = splitList(selectors).map((selector) => {
    const replaced = selector.replace(/"[^"]*"|'[^']*'|\\[^]|&/g, (token) =>
      token === '&' ? outer : token,
    );
    const isRelative = replaced === selector || /^[>+~]/.test(selector);
    return parent !== null && isRelative ? `${outer} ${replaced}` : replaced;
  });
  return written.join(', ');
}
