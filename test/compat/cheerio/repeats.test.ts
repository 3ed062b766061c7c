// Cheerio filters what the items lead to before it drops repeats.
import * as cheerio from 'cheerio';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../../../src/compat/cheerio/index.js';

const words = (text) => fc.constantFrom(...text.split(' '));
const joined = (part, maxLength, glue) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(glue));

const markup = fc
  .array(words('<b> <i> <b></b> <i></i> <b></b> </b> </i> text'), { minLength: 12, size: 'medium' })
  .map((parts) => parts.map((part, id) => part.replace(/^<\w/, `$& id="n${id}"`)).join(''));

const compound = joined(
  words(
    `:odd :even :first :last :eq(2) :eq(-2) :eq(-99) :lt(7) :lt(-1) :gt(2) :gt(-9) :eq(x) :odd :even :is(b) :empty :not(:first) :not(:eq(3),i)`,
  ),
  3,
  '',
);

const aFunction = fc.constantFrom(
  (index) => index % 3 === 2,
  (_, element) => element.name === 'i',
);

test('filters count through the repeats that cheerio has', () => {
  const call = fc.oneof(
    fc.tuple(
      words('siblings nextAll prevAll parents'),
      fc.oneof(joined(compound, 2, ','), aFunction),
    ),
    fc.tuple(
      words('nextUntil prevUntil parentsUntil'),
      fc.oneof(words('i :empty u'), aFunction),
      fc.option(compound, { nil: undefined }),
    ),
  );
  const property = fc.property(
    markup,
    words('* b :odd'),
    call,
    (source, items, [name, ...args]) => {
      const [expected, actual] = [cheerio.load, load].map((loader) => {
        const $ = loader(source, { xml: true });
        return [$(items), $(items).contents()].map((start) =>
          start[name](...args)
            .toArray()
            .map((element) => element.attribs.id),
        );
      });
      expect(actual).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 13, numRuns: 1500 });
});

test('a function with a memory is called for each repeat', () => {
  const calls = [cheerio.load, load].map((loader) => {
    const seen = [];
    loader('<p>1<p>2<p>3')('p').nextAll((_, element) => seen.push(element.children[0].data));
    return seen;
  });
  expect(calls[1]).toEqual(calls[0]);
});

test('a wide selection meets each node a few times', () => {
  const size = 20_000;
  let calls = 0;
  const counted = () => ++calls > 0;
  const $ = load(`<ul>${'<li><a>a</a>'.repeat(size)}</ul>`, { pseudos: { counted } });
  const items = $('li');
  expect([
    items.nextAll(':counted:odd').length,
    items.prevAll(':last')[0] === items[0],
    items.siblings(':counted:not(:first)').length,
    items.siblings(':counted').length,
    items.nextUntil(':not(:counted)', ':counted').length,
    $('a').closest('ul > li:counted:last').length,
    items.parent(':counted:contains(a)').length,
    $('ul:contains(b) li, ul:icontains(A) > li').length,
  ]).toEqual([size - 2, true, size - 1, size, size - 1, 1, 1, size]);
  expect(calls).toBeLessThan(10 * size);
});
