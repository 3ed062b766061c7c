import { describe, expect, it } from 'vitest';
import { SourceText } from '../../src/base/source-text.js';
import { setEnd } from '../../src/dom/nodes/location.js';
import { Document, Element, parseHTML, parseXML, Text } from '../../src/index.js';
import { LocationWriter } from '../../src/parser/location-writer.js';
import { select } from '../../src/stream/index.js';

function locationsIn(root) {
  const walker = (root.ownerDocument ?? root).createTreeWalker(root);
  const found = [];
  for (let node = root; node !== null; node = walker.nextNode()) {
    found.push(node.location, ...Array.from(node.attributes ?? [], ({ location }) => location));
  }
  return found;
}

const row = (i) => `<p id="${i}" n${i % 7}="">text ${i}</p>`;
const rows = (count) =>
  `<div>\r\n${Array.from({ length: count }, (_, i) => row(i)).join('\r\n')}</div>`;

describe.each([
  ['html', parseHTML],
  ['xml', parseXML],
])('locations in %s', (type, parse) => {
  it('are right over many pages of records', () => {
    const source = rows(5000);
    const written = ({ location: { line, start, end } }) => `${line} ${source.slice(start, end)}`;
    const elements = [...parse(source, { locations: true }).querySelectorAll('p')];
    expect(elements.map((p) => [p, p.attributes[1], p.firstChild].map(written))).toEqual(
      Array.from({ length: 5000 }, (_, i) =>
        [row(i), `n${i % 7}=""`, `text ${i}`].map((text) => `${i + 2} ${text}`),
      ),
    );
  });

  it('are the same from a stream, which lets go of its source', async () => {
    const source = rows(300);
    const selected = [];
    for await (const p of select(source.match(/[^]{1,97}/g), 'p', { type, locations: true })) {
      selected.push(p);
    }
    const whole = [...parse(source, { locations: true }).querySelectorAll('p')];
    expect(selected.map(locationsIn)).toEqual(whole.map(locationsIn));
  });

  // At this size, a search for each would outlast the test's time limit.
  it('are found for each of very many attributes', () => {
    const names = Array.from({ length: 100_000 }, (_, i) => `a${i}=""`);
    const source = `<p ${names.join(' ')}></p>`;
    const { attributes } = parse(source, { locations: true }).querySelector('p');
    expect(
      Array.from(attributes, ({ location }) => source.slice(location.start, location.end)),
    ).toEqual(names);
  });

  it('stay with a node that moves to another document and loses an attribute', () => {
    const p = parse(rows(2), { locations: true }).querySelector('p');
    const [own, , second, text] = locationsIn(p);
    new Document().append(p);
    p.removeAttribute('id');
    expect(locationsIn(p)).toEqual([own, second, text]);
    expect(locationsIn(p.cloneNode(true))).toEqual([null, null, null]);
    expect([p.constructor, p.firstChild.constructor]).toEqual([Element, Text]);
  });
});

it("HTML's fast path gives the locations that the states give", () => {
  const source = `<!DOCTYPE html>\r\n <title>a&amp;b</title> \n x<pre>\r\ny</pre><a b c=d e='f' g = "h" b=2>
    i</>j<!--k--><br/><table> l <tr><td m="&lt;"n>o</table ><svg viewBox=1><clipPath/></svg></body> p<i>`;
  const byStates = parseHTML(source, { locations: true, onError() {} });
  expect(locationsIn(parseHTML(source, { locations: true }))).toEqual(locationsIn(byStates));
});

it('holds offsets past four billion', () => {
  const { documentElement: root } = parseXML('<a>b</a>');
  const writer = new LocationWriter(new SourceText());
  writer.element(root, 0, 3, null, []);
  setEnd(root, 5e9, 5e9 + 4);
  writer.leaf(root.firstChild, 5e9 - 1, 5e9);
  expect(root.location).toMatchObject({ start: 0, contentStart: 3, contentEnd: 5e9, end: 5e9 + 4 });
  expect(root.firstChild.location).toMatchObject({ start: 5e9 - 1, end: 5e9 });
});
