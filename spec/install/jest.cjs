// Run by Jest in a project that has installed the package. Jest gives it globals of another realm.
const { exports: paths } = require('ryoba/package.json');
const { Element, parseHTML, parseXML } = require('ryoba');

const names = Object.keys(paths)
  .filter((path) => path !== './package.json')
  .map((path) => `ryoba${path.slice(1)}`);

test.each(names)('%s loads', (name) => {
  expect(Object.keys(require(name))).not.toEqual([]);
});

test('the entry points share one DOM', () => {
  expect(require('ryoba/tools').build(['a'])).toBeInstanceOf(Element);
});

test('bytes are read, whichever realm made them', async () => {
  const bytes = Buffer.from('<p>é</p>');
  for (const input of [
    bytes,
    Uint8Array.from(bytes).buffer,
    await new Blob([bytes]).arrayBuffer(),
  ]) {
    expect(parseHTML(input).body.textContent).toBe('é');
    expect(parseXML(input).documentElement.textContent).toBe('é');
    const { documentElement } = await require('ryoba/stream').parseStream([input]);
    expect(documentElement.textContent).toBe('é');
  }
});

test('options and shapes are read, whichever realm made them', () => {
  const { extract, readTime } = require('ryoba/tools');
  const shape = structuredClone({ size: { query: 'p', match: /\d+/ } });
  expect(extract(parseHTML('<p>240 mm'), shape)).toEqual({ size: '240' });
  const now = structuredClone(new Date('2020-01-02T00:00Z'));
  expect(readTime('1 hour ago', { now })).toEqual(new Date('2020-01-01T23:00Z'));
});

test('a failing assertion can print a node', () => {
  expect(() => expect(parseHTML('<p id=a>').atCss('p')).toBeNull()).toThrow('<p id=');
});
