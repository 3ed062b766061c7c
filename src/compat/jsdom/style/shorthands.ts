// The shorthand properties, and the parts that each sets.
import { splitTokens } from '../../../base/strings.js';
import { isColor } from './colors.js';
import { componentsOf, isGlobalKeyword, isLength, joinComponents, splitList } from './values.js';

interface Shorthand {
  parts: string[];
  /** The value of each part, or null if the value is invalid. */
  split(value: string): string[] | null;
  /** It has a part for each side. */
  isBox?: boolean;
}

const SIDES = splitTokens('top right bottom left');

function box(pattern: string): Shorthand {
  return {
    isBox: true,
    parts: SIDES.map((side) => pattern.replace('*', side)),
    split(value) {
      const [top, right = top, bottom = top, left = right, extra] = componentsOf(value);
      return extra === undefined ? [top, right, bottom, left] : null;
    },
  };
}

/** The shortest value that gives each side its own. */
function joinSides([top, right, bottom, left]: string[]): string {
  const count = left !== right ? 4 : bottom !== top ? 3 : right !== top ? 2 : 1;
  return [top, right, bottom, left].slice(0, count).join(' ');
}

const LINE_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/i;

function splitBorder(value: string): string[] | null {
  const found: (string | undefined)[] = [];
  for (const word of componentsOf(value)) {
    const isWidth = isLength(word) || /^(thin|medium|thick)$/i.test(word);
    const index = [isWidth, LINE_STYLE.test(word), isColor(word)].indexOf(true);
    if (index < 0 || found[index]) return null;
    found[index] = word;
  }
  return [found[0] ?? 'medium', found[1] ?? 'none', found[2] ?? 'currentcolor'];
}

function border(sides: string[]): Shorthand {
  return {
    parts: sides.flatMap((side) =>
      ['width', 'style', 'color'].map((part) => `border-${side}-${part}`),
    ),
    split(value) {
      const values = splitBorder(value);
      return values && sides.flatMap(() => values);
    },
  };
}

function splitOverflow(value: string): string[] {
  const [x, y = x] = componentsOf(value);
  return [x, y];
}

const FONT_PARTS = splitTokens(
  'font-style font-variant font-weight font-stretch font-size line-height font-family',
);

/** What may come before a font's size: style, variant, weight and stretch. */
const FONT_PREFIXES = [
  /^(italic|oblique)$/,
  /^small-caps$/,
  /^(bold|bolder|lighter|[1-9]\d*)$/,
  /^((ultra|extra|semi)-)?(condensed|expanded)$/,
];

function splitFont(value: string): string[] | null {
  const words = componentsOf(value);
  const prefixes = FONT_PREFIXES.map(() => 'normal');
  for (let left = prefixes.length; left > 0 && words.length > 0; left--) {
    const word = words[0].toLowerCase();
    const index = FONT_PREFIXES.findIndex((pattern) => pattern.test(word));
    if (index >= 0) prefixes[index] = word;
    else if (word !== 'normal') break;
    words.shift();
  }
  const size = (words.shift() ?? '').replace(/^0$/, '0px');
  const height = words[0] === '/' ? words.splice(0, 2)[1] : 'normal';
  const isSize = isLength(size) || /^((x{1,3}-)?(small|large)|medium|smaller|larger)$/i.test(size);
  return isSize && words.length > 0 ? [...prefixes, size, height, joinComponents(words)] : null;
}

/** Each part of a background but its clip and colour: what it looks like, and its initial value. */
const LAYER: [name: string, test: (word: string) => boolean, initial: string][] = [
  ['image', (word) => /^(none$|(url|[\w-]*gradient|[\w-]*image-set)\()/i.test(word), 'none'],
  ['position', (word) => isLength(word) || /^(left|right|top|bottom|center)$/i.test(word), '0% 0%'],
  ['size', (word) => isLength(word) || /^(auto|cover|contain)$/i.test(word), 'auto'],
  ['repeat', (word) => /^(repeat(-[xy])?|no-repeat|space|round)$/i.test(word), 'repeat'],
  ['attachment', (word) => /^(scroll|fixed|local)$/i.test(word), 'scroll'],
  ['origin', (word) => /^(border|padding|content)-box$/i.test(word), 'padding-box'],
];

const BACKGROUND_PARTS = [...LAYER.map(([name]) => name), 'clip', 'color'].map(
  (name) => `background-${name}`,
);

function splitLayer(layer: string): string[] | null {
  const found = LAYER.map((): string[] => []);
  let color = 'transparent';
  let isAfterSlash = false;
  for (const word of componentsOf(layer)) {
    const index = LAYER.findIndex(
      ([name, test]) => name !== (isAfterSlash ? 'position' : 'size') && test(word),
    );
    if (index >= 0) found[index].push(word === '0' ? '0px' : word);
    else if (word === '/') isAfterSlash = true;
    else if (isColor(word)) color = word;
    else return null;
  }
  const boxes = found.at(-1)!;
  const clip = boxes.at(-1) ?? 'border-box';
  boxes.splice(1);
  return [...found.map((words, index) => words.join(' ') || LAYER[index][2]), clip, color];
}

function splitBackground(value: string): string[] | null {
  const layers = splitList(value).map(splitLayer);
  if (layers.includes(null)) return null;
  const last = layers.at(-1)!;
  const lists = last.slice(0, -1).map((_, i) => layers.map((layer) => layer![i]).join(', '));
  return [...lists, last.at(-1)!];
}

export const SHORTHANDS = new Map<string, Shorthand>([
  ['margin', box('margin-*')],
  ['padding', box('padding-*')],
  ['inset', box('*')],
  ['border-width', box('border-*-width')],
  ['border-style', box('border-*-style')],
  ['border-color', box('border-*-color')],
  ['border', border(SIDES)],
  ...SIDES.map((side) => [`border-${side}`, border([side])] as const),
  ['overflow', { parts: ['overflow-x', 'overflow-y'], split: splitOverflow }],
  ['font', { parts: FONT_PARTS, split: splitFont }],
  ['background', { parts: BACKGROUND_PARTS, split: splitBackground }],
]);

/** The longhands that a property sets: itself, if it is one. */
export const partsOf = (name: string): string[] => SHORTHANDS.get(name)?.parts ?? [name];

/** What a declaration of `name` gives one of its parts; null if that cannot be told. */
export function partOf(name: string, value: string, part: string): string | null {
  const shorthand = SHORTHANDS.get(name);
  if (!shorthand || isGlobalKeyword(value)) return value;
  return shorthand.split(value)?.[shorthand.parts.indexOf(part)] ?? null;
}

/** A shorthand's value from those of its parts, where there is one plain way to write it. */
export function joinParts(name: string, values: string[]): string {
  if (values.includes('')) return '';
  if (SHORTHANDS.get(name)!.isBox) return joinSides(values);
  if (name === 'overflow') return [...new Set(values)].join(' ');
  const isEven = values.every((value, index) => value === values[index % 3]);
  return name.startsWith('border') && isEven ? values.slice(0, 3).join(' ') : '';
}
