// Where jsdom is no oracle, a window answers as Chromium does.
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openOfflinePage } from '../../support/chromium.js';
import { ourWindow } from './both.js';

let browser;
beforeAll(async () => {
  browser = await openOfflinePage();
  await browser.page.setViewportSize({ width: 1024, height: 768 });
  await browser.page.setContent('<!DOCTYPE html>');
});
afterAll(() => browser.close());

async function expectAlike(program, inputs) {
  const source = `${JSON.stringify(inputs)}.map((input) => (${program})(window, input))`;
  const theirs = await browser.page.evaluate(source);
  const window = ourWindow('<!DOCTYPE html>');
  inputs.forEach((input, i) =>
    expect(program(window, input), JSON.stringify(input)).toEqual(theirs[i]),
  );
}

function runRange({ document }, steps) {
  const root = document.createElement('main');
  root.innerHTML = '<div>ab<p>cd<b>ef</b><!--gh--></p>ij<ul><li>kl<li><i>mn</i>op</ul></div>';
  const range = document.createRange();
  range.selectNodeContents(root);
  const allIn = (node) => [node, ...[...node.childNodes].flatMap(allIn)];
  const shape = (node) =>
    allIn(node).map((each) => each.data ?? each.nodeName + each.childNodes.length);
  const actions = {
    setStart: (node, offset) => range.setStart(node, offset),
    setEnd: (node, offset) => range.setEnd(node, offset),
    selectNodeContents: (node) => range.selectNodeContents(node),
    compare: (node, offset) => [range.intersectsNode(node), range.comparePoint(node, offset)],
    cloneContents: () => shape(range.cloneContents()),
    extractContents: () => shape(range.extractContents()),
    deleteContents: () => range.deleteContents(),
    insertNode: () => range.insertNode(document.createElement('hr')),
    surroundContents: () => range.surroundContents(document.createElement('u')),
    removeFirst: (node) => node.firstChild?.remove(),
    replaceData: (node, offset) => node.replaceData?.(offset, 1, 'xyz'),
    splitText: (node, offset) => void node.splitText?.(offset),
    normalize: () => root.normalize(),
  };
  return steps.map(([name, index, offset]) => {
    let result;
    try {
      result = actions[name](allIn(root)[index % allIn(root).length], offset);
    } catch (error) {
      result = error.name;
    }
    const ends = [range.startContainer, range.endContainer].map((node) =>
      allIn(root).indexOf(node),
    );
    return [name, result, shape(root), ends, range.startOffset, range.endOffset, `${range}`];
  });
}

test('ranges read, edit and follow a tree', () => {
  const names =
    `setStart setEnd selectNodeContents compare cloneContents extractContents deleteContents
    insertNode surroundContents removeFirst replaceData splitText normalize`.split(/\s+/);
  const step = (...choices) => fc.tuple(fc.constantFrom(...choices), fc.nat(30), fc.nat(2));
  const program = fc.tuple(step('setStart'), step('setEnd'), ...Array(4).fill(step(...names)));
  return expectAlike(runRange, fc.sample(program, { seed: 1, numRuns: 1500 }));
});

function displayOf({ document, getComputedStyle }, tag) {
  return getComputedStyle(document.body.appendChild(document.createElement(tag))).display;
}

test('each tag has its default display', () => {
  // Left out are area, audio, frame, noscript and the like, where Chromium is not as the standard says.
  const tags = `a abbr address article aside b base blockquote br button canvas caption center col
    colgroup datalist dd details dialog dir div dl dt embed fieldset figcaption figure footer form h1 h6
    head header hgroup hr iframe img input label legend li link listing main marquee menu meta meter nav
    noembed noframes object ol optgroup option output p param pre progress rp ruby script search section
    select slot span style summary table tbody td template textarea tfoot th thead title tr ul video xmp`;
  return expectAlike(displayOf, tags.split(/\s+/));
});

function partsOf({ document, getComputedStyle }, [declarations, names]) {
  document.head.innerHTML = `<style>p { ${declarations} }</style>`;
  const style = getComputedStyle(document.body.appendChild(document.createElement('p')));
  return names.split(' ').map((name) => style.getPropertyValue(name));
}

test('shorthands give their parts', () => {
  const box = (name) => `${name} ${name}-top ${name}-right ${name}-bottom ${name}-left`;
  const font = 'font-style font-variant font-weight font-size line-height font-family';
  const background = 'color position size repeat attachment origin clip'.replace(
    /\w+/g,
    'background-$&',
  );
  return expectAlike(partsOf, [
    ['margin: 1px 2px 3px', box('margin')],
    ['padding: 0 4px; padding-left: 5px', box('padding')],
    ['padding-top: 1px !important; padding: 2px 3px 4px 5px', box('padding')],
    ['font: italic small-caps 700 12px/30px "A B", serif', font],
    ['font: 300 10px sans-serif', font],
    ['background: #0f08 no-repeat 1px 2px / 3px 4px fixed content-box padding-box', background],
    ['background: hsl(200 50% 40%)', background],
    ['border: 2px dashed teal', 'border border-top border-left-color border-style border-width'],
  ]);
});
