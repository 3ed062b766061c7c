// Keeps a little from each of many large pages, and prints the megabytes still held at the end.
// Run as `node --expose-gc crawler.js WHAT`, where WHAT is a key of KEEPERS.
import { load } from '../../../dist/cheerio.js';

const FILLER = `<p>${'Some words to fill the page. '.repeat(35_000)}</p>`;

const pageNumbered = (n) => `<?xml version="1.0" of="page number ${n}"?><form>
<a href="/articles/the-address-${n}" class="the-class-of-page-${n}" data-of-page="a value on page ${n}"
style="background: the-colour-of-page-${n}">The link on page ${n}<!-- The comment on page ${n} --></a>
<input name="the-name-on-page-${n}" value="the value on page ${n}"/></form>${FILLER}`;

const KEEPERS = {
  strings($) {
    const link = $('a');
    const [{ attribs, children }] = link;
    return [
      [link.text(), link.html(), String(link), link.attr('href'), link.prop('innerText')],
      [link.data(), link.css(), { ...attribs }, children.map(({ data }) => data)],
      [$('input').val(), $('form').serializeArray(), $._root.firstChild.data],
      [$(`.${attribs.class}:contains(link)`).xpath('@href').text(), $.extract({ a: ['a'] })],
    ];
  },
  // This one does leak, which shows that the measure can tell.
  nodes: ($) => $('a')[0],
};

function megabytesHeld() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

const before = megabytesHeld();
const kept = Array.from({ length: 60 }, (_, n) =>
  KEEPERS[process.argv[2]](load(pageNumbered(n), { xml: n % 2 === 0 })),
);
console.log(JSON.stringify({ held: megabytesHeld() - before, pages: kept.length }));
