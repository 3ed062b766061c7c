import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHTML } from '../../../src/index.js';
import { diff, equivalent } from '../../../src/tools/index.js';

const options = { ignoreWhitespace: true, type: 'html' };

test.each([
  ['now <i>here</i>', 'now<i>here</i>'],
  ['<i>now</i> here', '<i>now</i>here'],
  ['<b>a</b> <i>b</i>', '<b>a</b><i>b</i>'],
  ['<b>a </b><i>b</i>', '<b>a</b><i>b</i>'],
  ['a <!--c-->b', 'a<!--c-->b'],
  ['a <img>', 'a<img>'],
  ['a <script></script>b', 'a<script></script>b'],
])('%j and %j read differently', (a, b) => {
  expect(equivalent(a, b, options)).toBe(false);
});

test.each([
  ['now <i>here</i>', 'now<i>\n here </i>'],
  ['<b>a </b> <i> b</i>', '<b>a</b> <i>b</i>'],
  ['<p> <a> x </a> </p> <p>y', '<p><a>x</a></p><p>y'],
  ['a <br> b <div> c </div> d', 'a<br>b<div>c</div>d'],
  ['<button> a </button>', '<button>a</button>'],
  ['<svg> <g/> <text> a </text> </svg>', '<svg><g/><text>a</text></svg>'],
  ['<i style="display:block">a</i> b', '<i style="display:block">a</i>b'],
  ['<select> <option>a <option>b </select>', '<select><option>a<option>b</select>'],
])('%j and %j read alike', (a, b) => {
  expect(diff(a, b, options)).toEqual([]);
});

test('shows the space in the text that it parts from the next', () => {
  expect(diff('now <i>here</i>', 'now<i>here</i>', { ignoreWhitespace: true })).toEqual([
    { path: '/text()', expected: 'now ', actual: 'now' },
  ]);
});

test.each([
  ['<p>now <i>here</i></p>', undefined, false],
  ['<span>now <i>here</i></span>', undefined, false],
  ['<li><b>a</b> <i>b</i></li>', undefined, false],
  ['<p>now <i>here</i></p>', 'xml', true],
  ['<a><b>1</b> <b>2</b></a>', undefined, true],
  ['<address><code>1</code> <city>X</city></address>', undefined, true],
])('of well-formed %s, with type %s, that a space is layout is %s', (markup, type, expected) => {
  expect(equivalent(markup, markup.replace(' ', ''), { ignoreWhitespace: true, type })).toBe(
    expected,
  );
});

test('two spacings of the same tags are equivalent exactly when their innerText is', () => {
  const token = fc.constantFrom('x', 'y', '<b>', '</b>', '<div>', '</div>', '<br>', '<!--c-->');
  const space = fc.constantFrom('', '', ' ', '\n ');
  const property = fc.property(fc.array(fc.tuple(token, space, space)), (parts) => {
    const [a, b] = [1, 2].map(
      (side) => parseHTML(`<body>${parts.map((part) => part[0] + part[side]).join('')}`).body,
    );
    fc.pre(a.innerHTML.replace(/\s/g, '') === b.innerHTML.replace(/\s/g, ''));
    expect(equivalent(a, b, options)).toBe(a.innerText === b.innerText);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
