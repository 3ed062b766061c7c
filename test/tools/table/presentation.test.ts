import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LimitError, parseHTML, parseXML } from '../../../src/index.js';
import { tableRecords } from '../../../src/tools/index.js';

const tableOf = (markup) => parseHTML(`<!doctype html>${markup}`).querySelector('table');

/** The keys and then each row, with cells parted by bars. */
function lines(rows, options?) {
  const keys = [];
  const key = (header) => (keys.push(header), header);
  const records = tableRecords(tableOf(`<table>${rows}</table>`), { ...options, key });
  return [keys, ...records.map((record) => keys.map((name) => record[name]))].map((cells) =>
    cells.join('|'),
  );
}

const HEAD = '<tr><th>a<th>b';
const ROW = '<tr><td>1<td>2';

describe('what is hidden', () => {
  test.each([
    '<div style="display:none"><table>',
    '<div hidden><table>',
    '<div style="visibility:hidden"><table>',
    '<dialog><table>',
    '<video><table>',
    '<table hidden>',
  ])('a table in %s counts as shown', (start) => {
    const table = tableOf(`${start}<tr><td>1<br>2<script>var a</script><i hidden>3</i>`);
    expect(tableRecords(table)).toEqual([{ 1: '1\n2' }]);
  });

  test.each([
    `${HEAD}<tr><td>1<td style="display:none">id<td>2`,
    `<tr><th hidden>id<th>a<th>b<tr><td hidden>7<td>1<td>2`,
    `${HEAD}<tr hidden><td>x<td>y${ROW}`,
    `${HEAD}<tr style="visibility:collapse"><td>x<td>y${ROW}`,
    `<tr hidden><td>x<td>y${HEAD}${ROW}<tbody hidden>${ROW}`,
  ])('takes no place in %s', (rows) => {
    expect(lines(rows)).toEqual(['a|b', '1|2']);
  });

  test('a span passes over a hidden row, and an invisible cell keeps its place', () => {
    expect(lines(`${HEAD}<tr><td rowspan=2>1<td>2<tr hidden><td>x<tr><td>3`).at(-1)).toBe('1|3');
    expect(lines(`${HEAD}<tr><td style="visibility:hidden">1<td>2`)).toEqual(['a|b', '|2']);
  });
});

describe('the header', () => {
  test('ends before a lone th that starts a group of rows', () => {
    expect(lines(`${HEAD}<tr><th>Group${ROW}`)).toEqual(['a|b', 'Group|', '1|2']);
  });

  test.each([
    `<tr><td colspan=2>Autumn${HEAD}${ROW}`,
    `<tr><td colspan="100%">Autumn${HEAD}${ROW}`,
    `<tr><td>Autumn${HEAD}${ROW}`,
    `<tr><th>Autumn${HEAD}${ROW}`,
    `<tr><td>Autumn<td>${HEAD}${ROW}`,
    `<tr><td><td>&nbsp;<tr><th colspan=2>Games<tr><td colspan=2>Autumn<tr><td>${HEAD}${ROW}`,
    `<tr><td><img alt=Logo><td>${HEAD}${ROW}`,
    `<thead><tr><td colspan=2>Autumn<tbody>${HEAD}${ROW}`,
    `<thead><tr><td colspan=2>Autumn<tr><td>a<td>b<tbody>${ROW}`,
    `<thead>${HEAD}${ROW}`,
    `<thead><tr><td>a<td>b${ROW}`,
    `<tr><td scope=col>a<td role=columnheader>b${ROW}`,
    `<tr><th>a <select><option>All<option>Some</select><th><button>b</button>${ROW}`,
    `<thead>${HEAD}<tr><td><select><option>All</select><td><input><tbody>${ROW}`,
    `${HEAD}<tr><td colspan=2>&nbsp;${ROW}`,
  ])('is found in %s', (rows) => {
    expect(lines(rows)).toEqual(['a|b', '1|2']);
  });

  test.each([
    [`<thead>${HEAD}${ROW}<tfoot><tr><td>3<td>4`, ['a|b', '1|2', '3|4']],
    [`<thead>${HEAD}${ROW}${ROW}<tbody><tr><td>3<td>4`, ['a|b', '1|2', '1|2', '3|4']],
    [`<thead>${HEAD}<tr><td>mm<td>kg<tbody>${ROW}`, ['a mm|b kg', '1|2']],
    [`<thead>${HEAD}<tr><td>mm<td>kg</thead><tbody></tbody>`, ['a mm|b kg']],
    [`${HEAD}<td>${ROW}<td>edit`, ['a|b|3', '1|2|edit']],
    ['<tr><td><img alt=Logo><th>b<tr><th>1<td>2', ['Logo|b', '1|2']],
    ['<tr><td colspan=2>Ada<tr><th>Born<td>1815', ['1|2', 'Ada|Ada', 'Born|1815']],
    ['<tr><th>k<th>l<td><tr><th>m<th>n<td>v', ['1|2|3', 'k|l|', 'm|n|v']],
    [`<tr><td>x<td><tr><th>Sum<th>0`, ['1|2', 'x|', 'Sum|0']],
    [`${HEAD}<tr><td><td>${ROW}`, ['a|b', '|', '1|2']],
    [
      `<thead>${HEAD}<tbody>${ROW}<thead><tr><th>c<th>d<tbody><tr><td>3<td>4`,
      ['a|b', '1|2', 'c|d', '3|4'],
    ],
  ])('is told from the data in %s', (rows, expected) => {
    expect(lines(rows)).toEqual(expected);
  });
});

describe('columns', () => {
  test.each([
    [`${HEAD}${ROW}<tr><td colspan="100%">x`, ['a|b', '1|2', 'x|x']],
    ['<tr><th colspan=3>a<th colspan=9>b<tr><td colspan=3>1<td>2', ['a|b', '1|2']],
    ['<tr><td colspan=999999999>x', ['1', 'x']],
    [`${HEAD}<tr><td>1<td rowspan=3>x<tr><td colspan=2>2<tr><td>3`, ['a|b', '1|x', '2|2', '3|x']],
  ])('are where cells start in %s', (rows, expected) => {
    expect(lines(rows)).toEqual(expected);
  });

  test('stay few however far cells span', () => {
    const rows = `<tr>${'<td colspan=1000 rowspan=0>x'.repeat(100)}${'<tr><td>y'.repeat(100)}`;
    const records = tableRecords(tableOf(`<table>${rows}`));
    expect([records.length, Object.keys(records[0]).length]).toEqual([101, 101]);
  });

  test.each([
    ['spans', '<tr><td rowspan=0>x'.repeat(20_000)],
    ['short rows', `<tr>${'<td>'.repeat(10_000)}${'<tr><td>x'.repeat(10_000)}`],
  ])('are refused when %s would make a few cells huge', (_, rows) => {
    expect(() => lines(rows)).toThrow(LimitError);
  });

  test('hold each cell where a plain grid would', () => {
    const span = fc.integer({ min: 1, max: 3 });
    const row = fc.array(fc.tuple(span, span), { minLength: 1, maxLength: 4 });
    const property = fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      const grid = rows.map(() => []);
      const starts = new Set();
      let markup = '';
      rows.forEach((cells, y) => {
        let x = 0;
        markup += '<tr>';
        for (const [wide, tall] of cells) {
          while (grid[y][x]) x++;
          starts.add(x);
          const text = `${y}.${x}`;
          markup += `<td colspan=${wide} rowspan=${tall}>${text}`;
          for (const places of grid.slice(y, y + tall)) {
            for (let i = 0; i < wide; i++) places[x + i] = text;
          }
          x += wide;
        }
      });
      const columns = [...starts].sort((a, b) => a - b);
      const expected = grid.map((places) => columns.map((x) => places[x] ?? '').join('|'));
      expect(lines(markup, { headerRows: 0 }).slice(1)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('the text of a cell', () => {
  test.each([
    ['<a href=x><img alt=" France "></a>&nbsp;', 'France'],
    ['<img alt=flag> France', 'France'],
    ['<img alt=Gold><img><img alt=Silver><img hidden alt=Tin>', 'Gold Silver'],
    ['<img alt=Yes><sup>1</sup>', 'Yes'],
    ['<sup><img alt=note></sup>', ''],
    ['38<sup>[<a>1</a>]</sup> kg', '38 kg'],
    ['<select><option>S<option selected>M</select>', 'M'],
  ])('%s is %j', (cell, text) => {
    expect(lines(`<tr><th>a<sup>*</sup><tr><td>${cell}`, { ignore: 'sup' })).toEqual(['a', text]);
  });

  test('an ignored row or column goes, and a lone cell leaves a gap', () => {
    const rows = '<tr><th class=x>n<th>a<th>b<tr class=x><td>-<tr><td class=x>9<td class=x>1<td>2';
    expect(lines(rows, { ignore: '.x' })).toEqual(['a|b', '|2']);
  });

  test('ignoring leaves the document as it is, and refuses a bad selector', () => {
    const table = tableOf('<table><tr><td>1<sup>2</sup>');
    tableRecords(table, { ignore: 'sup' });
    expect(table.textContent).toBe('12');
    expect(() => lines('', { ignore: 'a[' })).toThrow('Expected an attribute name');
    expect(() => lines('', { ignore: ['sup'] })).toThrow('must be a selector');
  });

  test.each(['', ' xmlns="http://www.w3.org/1999/xhtml"'])('is not glued in XML with %j', (ns) => {
    const xml = parseXML(`<table${ns}><tr><td>1<br/>2<sup>a</sup></td></tr></table>`);
    expect(tableRecords(xml.documentElement, { ignore: 'sup' })).toEqual([{ 1: '1\n2' }]);
  });

  test('may be at any depth', () => {
    expect(lines(`<tr><td>${'<span>'.repeat(20_000)}x`, { ignore: 'sup' })).toEqual(['1', 'x']);
  });
});
