import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../../src/index.js';
import { tableRecords } from '../../../src/tools/index.js';

const records = (rows, options?) =>
  tableRecords(parseHTML(`<table>${rows}</table>`).querySelector('table'), options);

describe('tableRecords', () => {
  test.each([
    ['a row of th', '<tr><th>a<th> b\n c <tr><td>1<td> 2 ', [{ a: '1', 'b c': '2' }]],
    ['a thead of td', '<thead><tr><td>a<tbody><tr><td>1', [{ a: '1' }]],
    ['no header', '<tr><td>x<td>y', [{ 1: 'x', 2: 'y' }]],
    ['row headers', '<tr><td><th>a<tr><th>r<td>1', [{ 1: 'r', a: '1' }]],
    [
      'row headers alone',
      '<tr><th>k<td>v<tr><th>l<td>',
      [
        { 1: 'k', 2: 'v' },
        { 1: 'l', 2: '' },
      ],
    ],
    [
      'short and long rows',
      '<tr><th>a<th>b<tr><td>1<tr><tr><td>1<td>2<td>3',
      [
        { a: '1', b: '', 3: '' },
        { a: '1', b: '2', 3: '3' },
      ],
    ],
    ['colspan', '<tr><th>a<th>b<th>c<tr><td colspan=2>x<td>y', [{ a: 'x', b: 'x', c: 'y' }]],
    [
      'rowspan',
      '<tr><th>a<th>b<tr><td>1<td rowspan=2>x<tr><td>2<tr><td>3<td>y',
      [
        { a: '1', b: 'x' },
        { a: '2', b: 'x' },
        { a: '3', b: 'y' },
      ],
    ],
    [
      'rowspan=0, to the end of its group',
      '<thead><tr><th rowspan=9>a<th>b<tbody><tr><td rowspan=0>x<td>1<tr><td>2<tbody><tr><td>y<td>3',
      [
        { a: 'x', b: '1' },
        { a: 'x', b: '2' },
        { a: 'y', b: '3' },
      ],
    ],
    [
      'spans that are not numbers',
      '<tr><th colspan=x>a<th colspan=0>b<tr><td rowspan=-1>1<td>2',
      [{ a: '1', b: '2' }],
    ],
    [
      'several header rows',
      '<tr><th rowspan=2>n<th colspan=2>p<tr><th>net<th>gross<tr><td>1<td>2<td>3',
      [{ n: '1', 'p net': '2', 'p gross': '3' }],
    ],
    ['a title row', '<tr><th colspan=2>T<tr><th>a<th>b<tr><td>1<td>2', [{ a: '1', b: '2' }]],
    [
      'equal headers',
      '<tr><th>a<th>a<th>a 2<th>a<tr><td>1<td>2<td>3<td>4',
      [{ a: '1', 'a 3': '2', 'a 2': '3', 'a 4': '4' }],
    ],
    [
      'a header that comes again',
      '<tr><th>a<tr><td>1<tr><th>a<tr><td>2<tfoot><tr><th>a',
      [{ a: '1' }, { a: '2' }],
    ],
    ['data that reads as the header', '<tr><th>a<tr><td>a', [{ a: 'a' }]],
    [
      'a tfoot written first',
      '<thead><tr><th>a<tfoot><tr><td>sum<tbody><tr><td>1',
      [{ a: '1' }, { a: 'sum' }],
    ],
    ['a nested table', '<tr><th>a<tr><td><table><tr><td>1<td>2</table>', [{ a: '1\t2' }]],
    [
      'breaks and scripts',
      '<tr><th>a<br>b<tr><td>1<br>2<script>x</script>&nbsp;',
      [{ 'a b': '1\n2' }],
    ],
    [
      'the title of a group, right below the header',
      '<tr><th>a<th>b<tr><th colspan=2>G<tr><td>1<td>2',
      [
        { a: 'G', b: 'G' },
        { a: '1', b: '2' },
      ],
    ],
    [
      'only th',
      '<tr><th colspan=2>p<th>q<tr><th>a<th>b<th>c<tr><th>1<th>2<th>3',
      [{ 'p a': '1', 'p b': '2', 'q c': '3' }],
    ],
    [
      'a title and a long row',
      '<tr><th colspan=2>T<tr><th>a<th>b<tr><td>1<td>2<td>3',
      [{ a: '1', b: '2', 3: '3' }],
    ],
    [
      'a header that comes again as td',
      '<tr><th>a<th>b<tr><td>1<td>2<tr><td>a<td>b',
      [{ a: '1', b: '2' }],
    ],
    ['no rows', '', []],
  ])('%s', (_, rows, expected) => {
    expect(records(rows)).toEqual(expected);
  });

  test('takes the number of header rows, and a function for the keys', () => {
    const key = (header, index) => header.toLowerCase() + index;
    expect(records('<tr><td>A<td>B<tr><td>1<td>2', { headerRows: 1, key })).toEqual([
      { a0: '1', b1: '2' },
    ]);
    expect(records('<tr><th>a', { headerRows: 0 })).toEqual([{ 1: 'a' }]);
  });

  test('loses no column when the function gives two the same key', () => {
    const key = (header) => header.toLowerCase();
    expect(records('<tr><th>A<th>a<tr><td>1<td>2', { key })).toEqual([{ a: '1', 'a 2': '2' }]);
  });

  test('reads XML, where rows need no tbody', () => {
    const table = parseXML('<table><tr><th>__proto__</th></tr><tr><td>1</td></tr></table>');
    expect(tableRecords(table.documentElement).map(Object.entries)).toEqual([[['__proto__', '1']]]);
  });

  test('refuses what is not a table', () => {
    expect(() => tableRecords(null)).toThrow('takes a table element, but got null');
    expect(() => tableRecords(parseHTML('').body)).toThrow('a body node');
    expect(() => records('', { headerRows: -1 })).toThrow(TypeError);
  });
});
