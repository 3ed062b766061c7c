// What is worked out from many elements must follow edits, and not start afresh after each.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHTML } from '../../../src/index.js';

const repeat = (count, markupOf) => Array.from({ length: count }, (_, i) => markupOf(i)).join('');

test('an edited document answers as a fresh copy of it does', () => {
  const control = (i) => `<label for=c${i % 9}></label><label>
    <input id=c${i % 11} type=radio name=g${i % 3} ${i % 2 ? 'checked' : ''}></label>`;
  const markup = `${repeat(2, () => `<form id=f>${repeat(10, control)}</form>`)}${repeat(5, control)}
    <select>${repeat(20, (i) => `<optgroup><option ${i % 7 ? '' : 'selected'}>${i}</optgroup>`)}</select>
    <table><tfoot><tr>${repeat(12, () => '<tbody><tr><td><tr>')}<thead><tr></table>`;
  const EDITS = [
    (a) => a.remove(),
    (a, b) => a.contains(b) || b.before(a),
    (a, b) => a.contains(b) || b.append(a),
    (a, b) => b.after(a.cloneNode(true)),
    (a, b) => (a.id = b.id),
    (a, b) => a.setAttribute('for', b.id),
    (a, b) => a.setAttribute('name', b.getAttribute('name')),
    (a) => a.localName === 'input' && a.setAttribute('form', 'f'),
    (a) => a.localName === 'input' && (a.checked = !a.checked),
    (a) => a.toggleAttribute('selected'),
    (a) => a.toggleAttribute('disabled'),
  ];
  const answers = (document) => {
    const all = document.css('*');
    const places = new Map(all.map((element, index) => [element, index]));
    const placesIn = (list) => list && Array.from(list, (element) => places.get(element));
    return JSON.stringify([
      placesIn(all.map((element) => document.getElementById(element.id))),
      all.map(({ checked, index, rowIndex }) => [checked, index, rowIndex]),
      all.map(({ labels, options, rows }) => [labels, options, rows].map(placesIn)),
      Array.from(document.forms, ({ elements }) => placesIn(elements.g1?.length && elements.g1)),
      all.every((element) => document.atXPath(element.path) === element),
    ]);
  };
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), fc.boolean());
  const property = fc.property(fc.array(edit, { minLength: 12 }), (edits) => {
    const document = parseHTML(markup);
    const pool = document.body.css(':scope *');
    answers(document);
    for (const [apply, a, b, reads] of edits) {
      apply(pool[a % pool.length], pool[b % pool.length]);
      if (!reads) continue;
      expect(answers(document)).toBe(answers(document.cloneNode(true)));
      // What is selected depends on the order of the edits, which a copy does not know.
      for (const { options, selectedOptions } of document.css('select')) {
        expect([...options].filter((option) => option.selected)).toEqual([...selectedOptions]);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
}, 30_000);

// Started afresh at each turn, any of these would take minutes.
describe('a loop over 30,000', () => {
  const SIZE = 30_000;
  const radio = (i) =>
    `<label for=i${i}></label><input id=i${i} type=radio name=g${i >> 1} checked>`;
  const MARKUP = {
    input: `<form>${repeat(SIZE, radio)}`,
    option: `<select>${repeat(SIZE, (i) => `<option>${i}`)}`,
    tr: `<table>${'<tbody><tr><td>'.repeat(SIZE)}`,
  };

  test.each([
    ['input', 'reads checked', (input, i) => input.checked === (i % 2 === 1)],
    ['input', 'reads labels', (input) => input.labels[0] === input.previousSibling],
    ['input', 'finds by id', (input) => input.ownerDocument.getElementById(input.id) === input],
    ['input', 'reads path', (input, i) => input.path.endsWith(`input[${i + 1}]`)],
    ['input', 'reads cssPath', (input, i) => input.cssPath.endsWith(`(${2 * i + 2})`)],
    ['option', 'reads selected', (option, i) => option.selected === (i === 0)],
    ['tr', 'reads rowIndex', (row, i) => row.rowIndex === i],
  ])(
    '%s elements %s between edits',
    (tag, _, isRight) => {
      const wrong = parseHTML(MARKUP[tag])
        .css(tag)
        .filter((element, index) => {
          element.title = 'seen';
          element.append('seen');
          return !isRight(element, index);
        });
      expect(wrong).toEqual([]);
    },
    20_000,
  );

  test('options removes them one at a time', () => {
    const select = parseHTML(MARKUP.option).atCss('select');
    while (select.length > 1) select.remove(select.selectedIndex);
    expect(select.value).toBe(`${SIZE - 1}`);
  }, 20_000);

  test.each(['', '<input form=other>'])(
    'controls checks them by name, beside "%s"',
    (stray) => {
      const [form] = parseHTML(stray + MARKUP.input).forms;
      for (let i = 0; i < SIZE / 2; i++) form.elements[`g${i}`][0].checked = true;
      expect(form.css('input').every((input, i) => input.checked === (i % 2 === 0))).toBe(true);
    },
    20_000,
  );
});

test('setting `selected` resets a select that has no selection, as the standard says', () => {
  const select = parseHTML('<select><option>a<option>b</select>').querySelector('select');
  select.selectedIndex = -1;
  select.options[1].selected = false;
  expect(select.value).toBe('a');
});
