// Whatever select accepts, it must answer as the whole document does.
import { expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../src/index.js';
import { select } from '../../src/stream/index.js';
import { collect, split } from '../support/chunks.js';
import { NAMESPACES, randomHTML, randomXML } from '../support/random-documents.js';
import { SelectorGenerator } from '../support/random-selectors.js';
import { Random, words } from '../support/random.js';
import { outline } from '../support/tree-checks.js';

const AXES = words(`child child child descendant descendant-or-self self parent parent ancestor
  ancestor-or-self following-sibling preceding-sibling attribute attribute namespace following`);

/** A downward path whose predicates wander about the border of what a stream knows. */
function randomPath(random, names) {
  const test = () => random.pick(['*', '*', random.pick(names)]);
  const filters = (depth) => (depth > 0 && random.chance(0.5) ? `[${predicate(depth - 1)}]` : '');
  const step = (depth) =>
    `${random.pick(AXES)}::${random.pick([test(), '*', 'node()'])}${filters(depth)}`;
  const path = (depth) => random.several(1, 3, () => step(depth)).join('/');
  const predicate = (depth) =>
    random.weighted(
      [4, () => path(depth)],
      [1, () => `not(${path(depth)})`],
      [2, () => `count(${path(depth)}) ${random.pick('<=>')} ${random.integer(1, 3)}`],
      [2, () => `${path(depth)} ${random.pick(['=', '!=', '>'])} ${random.pick([1, 2, path(0)])}`],
      [1, () => `string-length(${random.pick(['', path(depth)])}) mod 2 = 0`],
      [1, () => `name((${path(depth)} | ${path(0)})[last()]) = name()`],
      [1, () => `${path(depth)} ${random.pick(['and', 'or'])} ${path(depth)}`],
      [1, () => random.pick(['1', 'last()', 'lang("en")', '@n', '-. < 0', '/*'])],
    );
  const down = () =>
    random.pick(['/', '//', '//', '/self::', '/descendant-or-self::']) + test() + filters(2);
  return `/${random.pick(['/', '*/'])}${test()}${random.several(0, 1, down).join('')}[${predicate(2)}]`;
}

/** A slash would make it XPath. The space keeps `--` and `>` apart. */
const withoutComments = (selector) => selector.replaceAll('/**/', '').replaceAll('-->', '-- >');

const describeMatch = (element) => [element.parentNode.nodeName, ...outline(element)].join('\n');

/** After a long chain of elements, select remembers what it finds among ancestors. */
const withChain = (source, opening) =>
  source.replace(opening, `$&${'<q>'.repeat(64)}${'</q>'.repeat(64)}`);

test.each([
  ['xml', 'shallow', randomXML, parseXML],
  ['html', 'shallow', randomHTML, parseHTML],
  ['xml', 'deep', (random) => withChain(randomXML(random), /<[\w:]+(?:\s[^>]*[^/])?>/), parseXML],
  [
    'html',
    'deep',
    (random) => withChain(randomHTML(random), /^(?:<!doctype[^>]*>)?(?:[^]*?<body[^>]*>)?/i),
    parseHTML,
  ],
])(
  'accepted queries give the in-memory answer in %s that is %s',
  async (type, _, generate, parse) => {
    const options = { type, namespaces: NAMESPACES };
    let answered = 0;
    for (let seed = 0; seed < 40; seed++) {
      const random = new Random(seed);
      const source = generate(random);
      const document = parse(source);
      const selectors = new SelectorGenerator(random, document);
      const names = document.css('*').map((element) => `*:${element.localName}`);
      for (let i = 0; i < 40; i++) {
        const query = i % 2 ? withoutComments(selectors.selector()) : randomPath(random, names);
        let matches;
        try {
          matches = select(split(source, 7), query, options);
        } catch (error) {
          expect(error.code, query).toBe('not-streamable');
          continue;
        }
        const expected = document.search(query, { namespaces: NAMESPACES }).map(describeMatch);
        expect((await collect(matches)).map(describeMatch), `${query} in ${source}`).toEqual(
          expected,
        );
        if (expected.length > 0) answered++;
      }
    }
    expect(answered).toBeGreaterThan(200);
  },
);
