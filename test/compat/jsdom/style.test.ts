import { expect, test } from 'vitest';
import { open, testAgainstJSDOM, thrown } from './support.js';

function computed(sheet, property, attributes = '', pseudo = undefined) {
  const { window, $ } = open(
    `<!DOCTYPE html><style>${sheet}</style><div id=d class="a md:b"><p id=p class=c ${attributes}>`,
  );
  return window.getComputedStyle($('p'), pseudo).getPropertyValue(property);
}

test.each([
  ['p { top: 1px } p { top: 2px }', '2px'],
  ['#p { top: 1px } p.c.c.c { top: 2px }', '1px'],
  ['.c { top: 1px } html body div p { top: 2px }', '1px'],
  ['[id] { top: 1px } p { top: 2px }', '1px'],
  ['#x, p { top: 1px } .c { top: 2px }', '2px'],
  [':is(#x, p) { top: 1px } .c { top: 2px }', '1px'],
  ['p { top: 1px } :where(#p) { top: 2px }', '1px'],
  ['p:not(#x) { top: 1px } .a .c { top: 2px }', '1px'],
  [':nth-child(1 of #p) { top: 1px } #p { top: 2px }', '1px'],
  ['.a .c { top: 1px } :nth-child(odd) { top: 2px } [id="#a.b"], [id] { top: 3px }', '1px'],
  ['p { top: 1px !important } #p { top: 2px }', '1px'],
  ['p { top: 1px !important } * { top: 2px !important }', '1px'],
  ['p { top: 1px } p, :nonsense { top: 2px } p:: { top: 3px } , p { top: 4px }', '1px'],
  ['p { top: 1px; top: 2 } p:hover { top: 3px } p::before { top: 4px } p { top: 5px\\9 }', '1px'],
  ['.md\\:b > P { top: 1px } .C { top: 2px }', '1px'],
  ['<!-- /* } */ p { content: "}"; background: url(a;{); top: 1px } -->', '1px'],
  ['@charset "x"; @import "a"; @font-face { top: 2px } p { top: 1px', '1px'],
  ['p { top: 1px } @keyframes k { p { top: 2px } } @media print { p { top: 3px } }', '1px'],
  [
    '@media screen and (min-width: 48em) { p { top: 1px } } @media (max-width: 600px) { p { top: 2px } }',
    '1px',
  ],
  ['@media not print, tv { @media (700px < width <= 1024px) { p { top: 1px } } }', '1px'],
  [
    '@supports (display: grid) { p { top: 1px } } @supports not (display: grid) { p { top: 2px } }',
    '1px',
  ],
  ['p { top: 1px } @layer a { #p { top: 2px } }', '1px'],
  ['@layer b, a; @layer a { p { top: 1px } } @layer b { #p { top: 2px } }', '1px'],
  ['@layer a { p { top: 1px !important } } p { top: 2px !important }', '1px'],
  ['.a { color: red; > p { top: 1px } i & { top: 2px } }', '1px'],
  ['p { @media screen { top: 1px } }', '1px'],
  ['div { top: 1px } p { top: inherit }', '1px'],
  ['div { top: 1px }', ''],
  [':root { --a: var(--none, 1px) } p { top: var(--a) }', '1px'],
  ['p { --a: var(--b); --b: var(--a); top: var(--a, 1px) }', '1px'],
])('the cascade: %s', (sheet, top) => {
  expect(computed(sheet, 'top')).toBe(top);
});

test.each([
  ['#p { display: flex }', 'style="display: none"', 'display', 'none'],
  ['p { display: flex !important }', 'style="display: none"', 'display', 'flex'],
  ['#p { display: flex !important }', 'style="display: none !important"', 'display', 'none'],
  ['', 'hidden', 'display', 'none'],
  ['* { display: grid; display: -ms-grid }', 'hidden', 'display', 'grid'],
  ['p { display: grid } .c { display: revert }', '', 'display', 'block'],
  ['p { display: initial }', '', 'display', 'inline'],
  ['body { visibility: hidden }', '', 'visibility', 'hidden'],
  ['body { visibility: hidden } div { visibility: visible }', '', 'visibility', 'visible'],
  [
    'div { color: RebeccaPurple } p { border: 1px solid }',
    '',
    'border-left-color',
    'rgb(102, 51, 153)',
  ],
  ['p { color: hsl(120deg 100% 25% / 50%) }', '', 'color', 'rgba(0, 128, 0, 0.5)'],
  ['p { color: #f008 }', '', 'color', 'rgba(255, 0, 0, 0.533)'],
  ['p { margin: 0 auto 2em }', '', 'margin-left', 'auto'],
  ['p { margin: 0 auto 2em } * { margin-top: 1px !important }', '', 'margin', '1px auto 2em'],
  [
    '#p { padding-top: 1px } p { padding: calc(1px + 2px) 0 }',
    '',
    'padding',
    '1px 0px calc(1px + 2px)',
  ],
  ['p { --gap: 1px 2px; padding: var(--gap) }', '', 'padding-right', '2px'],
  ['div { font: italic 700 12px/1.5 "A B", serif }', '', 'font-family', '"A B", serif'],
  ['p { font: italic 700 12px/1.5 serif }', '', 'line-height', '1.5'],
  ['p { font-weight: bold; font: 12px serif }', '', 'font-weight', 'normal'],
  [
    'p { background: #fff url("a b.png") no-repeat left 2px / cover }',
    '',
    'background-image',
    'url("a b.png")',
  ],
  [
    'p { background: #fff url(a.png) no-repeat left 2px / cover }',
    '',
    'background-position',
    'left 2px',
  ],
  [
    'p { background: url(a), linear-gradient(red, blue) repeat-x tan }',
    '',
    'background-repeat',
    'repeat, repeat-x',
  ],
  ['p { background-color: red; background: url(a) }', '', 'background-color', 'rgba(0, 0, 0, 0)'],
])('a value: %s %s gives %s', (sheet, attributes, property, value) => {
  expect(computed(sheet, property, attributes)).toBe(value);
});

test('a pseudo-element has its own style', () => {
  const sheet = 'p { color: red; top: 1px } div > :before { content: "a" }';
  const values = ['content', 'color', 'top'].map((name) => computed(sheet, name, '', '::before'));
  expect(values).toEqual(['"a"', 'rgb(255, 0, 0)', '']);
});

test('a computed style follows every kind of change, and refuses its own', () => {
  const { window, document, $ } = open(
    '<style>.a, :checked + p { top: 1px }</style><input type=radio><p>',
  );
  const style = window.getComputedStyle($('p'));
  const changes = [
    () => $('p').classList.add('a'),
    () => $('style').firstChild.appendData('.a { top: 2px }'),
    () => $('style').sheet.insertRule('p.a { top: 3px }', 2),
    () => (document.styleSheets[0].cssRules[2].style.top = '4px'),
    () => ($('style').media = '(max-width: 500px)'),
    () => (window.innerWidth = 400),
    () => $('p').removeAttribute('class'),
    () => $('input').click(),
    () => $('style').remove(),
  ];
  const tops = changes.map((change) => (change(), style.top));
  expect(tops).toEqual(['1px', '2px', '3px', '4px', '', '4px', '', '1px', '']);
  expect(thrown(() => (style.top = '0'))).toBe('NoModificationAllowedError');
  expect(() => window.getComputedStyle(document)).toThrow(TypeError);
});

test('a sheet of any shape is read in little time and memory', () => {
  const doubling = Array.from({ length: 60 }, (_, i) => `--v${i + 1}: var(--v${i}) var(--v${i});`);
  const sheets = [
    `p { --v0: a; ${doubling.join('')} top: var(--v60) }`,
    `p { top: ${'var(--a,'.repeat(5000)} }`,
    'i {'.repeat(50_000),
    `i { ${'& & & & {'.repeat(30)}`,
    `${':is('.repeat(5000)}i { top: 2px }`,
    `@media ${'('.repeat(5000)} { p { top: 2px } }`,
  ];
  expect(sheets.map((sheet) => computed(sheet, 'top'))).toEqual(sheets.map(() => ''));
});

testAgainstJSDOM('<style>@media screen { a, b { top: 0 } } p { left: 1px }</style><p>', {
  'default display'({ window, document }) {
    const tags = 'div h1 li table tr td caption head script template input select dialog pre';
    return tags.split(' ').map((tag) => {
      const element = document.body.appendChild(document.createElement(tag));
      return window.getComputedStyle(element).display;
    });
  },
  'inline values'({ window, $ }) {
    const { style } = $('p');
    style.cssText = 'margin: 0 auto; color: #F00; width: 10; opacity: .50';
    style.marginLeft = '1px';
    style.height = 5;
    style.setProperty('--Gap', '2px');
    const isDeclaration = style instanceof window.CSSStyleDeclaration;
    return [$('p').getAttribute('style'), style.marginLeft, 'color' in style, isDeclaration];
  },
  rules({ window, document }) {
    const [media, rule] = document.styleSheets[0].cssRules;
    return [
      [media.type, media.media.mediaText, media instanceof window.CSSMediaRule],
      [media.cssRules[0].selectorText, rule.type, rule.style.getPropertyValue('left')],
    ];
  },
});

test.each([
  [
    'margin: 1px 2px',
    (style) => (style.marginTop = ''),
    'margin-right: 2px; margin-bottom: 1px; margin-left: 2px;',
  ],
  ['margin-top: 1px; top: 0', (style) => (style.margin = '2px'), 'top: 0px; margin: 2px;'],
  ['margin-top: 1px; top: 0', (style) => (style.margin = ''), 'top: 0px;'],
  ['top: 0; left: 0', (style) => (style.top = '1px'), 'top: 1px; left: 0px;'],
  [
    'margin-top: 1px; margin: var(--a)',
    (style) => (style.marginTop = '2px'),
    'margin: var(--a); margin-top: 2px;',
  ],
])('editing a part of %s', (before, edit, after) => {
  const { $ } = open(`<p style="${before}">`);
  edit($('p').style);
  expect($('p').getAttribute('style')).toBe(after);
});

testAgainstJSDOM(
  `<style>@import url("a.css") print; @import 'b.css'; p { top: 1px } @media screen { b { top: 2px } }
  @keyframes fade { from { top: 0 } } @supports (top: 0) { a { top: 0 } }</style>
  <p><b></b><u></u><s></s><sub></sub><ol><li><ul></ul></ol>`,
  {
    'the parts of at-rules'({ window, document }) {
      const [first, second, plain, , frames, supports] = document.styleSheets[0].cssRules;
      return [
        [first.href, first.media.mediaText, second.href, first instanceof window.CSSImportRule],
        [frames.type, frames.name, frames.cssRules[0].type, frames.cssRules[0].keyText],
        [supports.conditionText, plain.style.parentRule === plain],
      ];
    },
    'edits to rules'({ window, document, $ }) {
      const [, , plain, media] = document.styleSheets[0].cssRules;
      plain.selectorText = 'u';
      media.insertRule('b { top: 3px }', 0);
      media.deleteRule(1);
      return ['p', 'u', 'b'].map((tag) => window.getComputedStyle($(tag)).top);
    },
    'default styles of text and lists': ({ window, $ }) =>
      ['u', 's', 'sub', 'ol', 'ul'].map((tag) => {
        const { textDecoration, verticalAlign, listStyleType } = window.getComputedStyle($(tag));
        return textDecoration || verticalAlign || listStyleType;
      }),
    'stray words are dropped, and leave the old value'({ $ }) {
      const { style } = $('p');
      const names = ['width', 'marginTop', 'color', 'backgroundColor', 'opacity'];
      style.cssText = 'width: auto; margin-top: 1px; color: canvastext; opacity: 0.5';
      for (const value of [NaN, 'NaNpx', 'undefinedpx', '-Infinitypx', 'nope', {}]) {
        for (const name of names) style[name] = value;
      }
      return names.map((name) => style[name]);
    },
  },
);

test('a disabled style element does not apply', () => {
  const { window, $ } = open('<style>p { top: 1px }</style><p>');
  const style = window.getComputedStyle($('p'));
  const before = style.top;
  $('style').disabled = true;
  expect([before, style.top, $('style').sheet.disabled]).toEqual(['1px', '', true]);
});
