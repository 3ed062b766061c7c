import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitTokens } from '../../src/base/strings.js';
import { TAG_NAMES } from '../../src/base/tags.js';
import { DOCUMENT_MEMBERS, ELEMENT_MEMBERS } from '../../src/dom/html/index.js';
import { DOMParser, parseHTML } from '../../src/index.js';
import { sharedFiles } from '../support/shared.js';
import { useChromium } from './both.js';
import { explainedDifference } from './differences.js';
import { probes } from './probes.js';

const { both } = useChromium();

const TAGS = [
  ...TAG_NAMES.slice(1),
  ...splitTokens(`abbr acronym audio bdi bdo blink canvas cite data datalist del dfn ins kbd label
    legend map mark meter output picture progress q samp slot time video my-tag font-face`),
];
const NAMES = Object.getOwnPropertyNames(ELEMENT_MEMBERS[0]);
const documentNames = [...Object.keys(DOCUMENT_MEMBERS[0]), 'baseURI'];

// These two need layout or a CSS grammar to compare, and have test files of their own.
const PLAIN_NAMES = NAMES.filter((name) => name !== 'innerText' && name !== 'style');

const namesByTag = Object.fromEntries(
  probes(DOMParser)
    .presence({ tags: TAGS, names: PLAIN_NAMES })
    .map(({ tag, present }) => [tag, present]),
);

/** The members that differ between two lists of readings, less those with a known reason. */
function differences(ours, theirs, { fromDOMParser = false } = {}) {
  expect(ours.length).toBe(theirs.length);
  return ours.flatMap((reading, index) =>
    Object.keys({ ...reading, ...theirs[index] })
      .map((name) => ({ tag: reading.tag, name, ours: reading[name], theirs: theirs[index][name] }))
      .filter((pair) => JSON.stringify(pair.ours) !== JSON.stringify(pair.theirs))
      .filter((pair) => !explainedDifference({ ...pair, fromDOMParser })),
  );
}

test('each tag has the interface and the members that it has in Chromium', async () => {
  const [ours, theirs] = await both('presence', { tags: TAGS, names: NAMES });
  const asReadings = (tags) =>
    tags.map(({ present, ...rest }) => ({
      ...rest,
      ...Object.fromEntries(present.map((name) => [name, 'present'])),
    }));
  expect(differences(asReadings(ours), asReadings(theirs))).toEqual([]);
});

describe('every member reads as in Chromium', () => {
  test.each(sharedFiles('corpus/html'))('$name', async ({ path }) => {
    const markup = readFileSync(path, 'utf8');
    const [ours, theirs] = await both('readPage', { markup, namesByTag, documentNames });
    expect(differences(JSON.parse(ours), JSON.parse(theirs), { fromDOMParser: true })).toEqual([]);
  });
});

describe('every member takes odd values as in Chromium', () => {
  const values = [
    ...['', ' ', 'a b', 'a\r\nb', '../x y?é#z', '//[', ' 12px', '+5', '-0', '1e2', '.5', '0.25'],
    ...[
      'RTL',
      'POST',
      'Lazy',
      'OFF',
      'row',
      'Reset',
      'text/plain',
      'UNTIL-found',
      'use-credentials',
    ],
    ...[0, 1, -1, 2.9, 1001, 70000, 2 ** 31, 2 ** 32 + 2, NaN, true, false, null, undefined],
  ];
  const descriptors = Object.getOwnPropertyDescriptors(ELEMENT_MEMBERS[0]);
  const shared = new Set(namesByTag.span);

  test.each(TAGS)('%s', async (tag) => {
    const sample = parseHTML('').createElement(tag);
    const found = [];
    for (const name of namesByTag[tag]) {
      const isMethod = typeof descriptors[name].get.call(sample) === 'function';
      if (isMethod || (shared.has(name) && tag !== 'a')) continue;
      const [ours, theirs] = await both('assign', { tag, name, values });
      values.forEach((value, index) => {
        const pair = { tag, name, value, ours: ours[index], theirs: theirs[index] };
        const isSame = JSON.stringify(pair.ours) === JSON.stringify(pair.theirs);
        if (!isSame && !explainedDifference(pair)) found.push(pair);
      });
    }
    expect(found).toEqual([]);
  });
});

describe('random edits leave the state that they leave in Chromium', () => {
  const index = fc.integer({ min: -2, max: 5 });
  const step = (selector, name, ...values) =>
    fc.tuple(fc.constant(selector), fc.nat(20), fc.constant(name), ...values);

  async function expectSamePlay(markup, ...steps) {
    for (const run of fc.sample(fc.array(fc.oneof(...steps), { minLength: 12, maxLength: 12 }), {
      seed: 4,
      numRuns: 60,
    })) {
      const [ours, theirs] = await both('play', { markup, steps: run, namesByTag });
      ours.forEach(({ tree, ...rest }, at) => {
        const { tree: theirTree, ...theirRest } = theirs[at];
        const history = JSON.stringify(run.slice(0, at + 1));
        expect(differences(tree, theirTree), history).toEqual([]);
        expect(rest, history).toEqual(theirRest);
      });
    }
  }

  test('forms', async () => {
    const value = fc.constantFrom('a', 'b', 'c', 'x\ny', '');
    await expectSamePlay(
      `<form id=f><input type=radio name=r checked><input type=radio name=r value=b checked>
      <label><input type=radio name=r></label><input type=checkbox checked><input value=v>
      <input type=hidden><textarea>t</textarea><fieldset><button></button><input type=image></fieldset>
      <select><option disabled>a<optgroup><option>b<option value=c>z</optgroup></select>
      <select multiple><option selected>a<option>b<option selected>c</select>
      <select size=3><option>a<option>b</select><select><option selected>a<option selected>b</select></form>
      <input type=radio name=r form=f id=o><input type=radio name=r checked><label for=o></label>`,
      step('input', 'checked', fc.boolean()),
      step('input, textarea, select', 'value', value),
      step('textarea, input:not([type])', 'defaultValue', value),
      step('option', 'selected', fc.boolean()),
      step('select', 'selectedIndex', index),
      step('form', 'reset'),
    );
  });

  test('tables', async () => {
    await expectSamePlay(
      `<table><tfoot><tr><td></tfoot><tr><th><td><table><tr><td></table><tr><thead><tr><th></table>
      <table></table><table><colgroup></colgroup>${'<tbody><tr><td>'.repeat(10)}</table>`,
      ...['insertRow', 'deleteRow'].map((name) => step('table, tbody, thead', name, index)),
      ...['insertCell', 'deleteCell'].map((name) => step('tr', name, index)),
      ...splitTokens(`createTHead createTFoot createTBody createCaption deleteTHead deleteTFoot
        deleteCaption insertRow`).map((name) => step('table', name)),
    );
  });
});
