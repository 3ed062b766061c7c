// Keeps a little from each of many large pages, and prints the megabytes still held at the end.
// Run as `node --expose-gc crawler.js WHAT`, where WHAT is a key of KEEPERS.
import { parseHTML } from '../../dist/index.js';

const PAGES = 300;
const FILLER = `<p class="filler">${'Some words to fill the page. '.repeat(70)}</p>`.repeat(490);

const pageNumbered = (number) => `<!DOCTYPE html><title>The page with the number ${number}</title>
<h1 class="headline-of-the-page-${number}" data-name-used-by-page-${number}>The headline of page ${number}, at some length</h1>
<a href="/articles/a-long-enough-address-${number}" title="The title of the link on page ${number}">A <b>link</b> that leads on from page ${number}</a>
<cite>A quotation from page ${number}</cite><!-- A comment on page ${number} -->
<element-of-page-${number}></element-of-page-${number}>${FILLER}`;

const scrapbook = parseHTML('');

const KEEPERS = {
  strings(document, number) {
    const [heading, link, cite, custom] = document.body.children;
    // What the document learns from these must go with it.
    document.querySelector(`element-of-page-${number}`);
    document.createNodeIterator(document.body).nextNode();
    document.getElementsByTagName('p').item(0).remove();
    return [
      heading.textContent,
      link.textContent,
      link.getAttribute('title'),
      link.href,
      cite.outerHTML,
      cite.innerHTML,
      cite.nextSibling.data,
      heading.firstChild.substringData(0, 30),
      heading.classList[0],
      heading.attributes[0].value,
      heading.attributes[1].name,
      custom.tagName,
      document.title,
    ];
  },
  imports: (document) => scrapbook.importNode(document.querySelector('a'), true),
  // This one does leak, which shows that the measure can tell.
  nodes: (document) => document.querySelector('h1'),
};

function megabytesHeld() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

const keep = KEEPERS[process.argv[2]];
const before = megabytesHeld();
const kept = [];
for (let number = 0; number < PAGES; number++) {
  const url = `https://example.com/${number}`;
  kept.push(keep(parseHTML(pageNumbered(number), { url }), number));
}
const held = megabytesHeld() - before;
console.log(JSON.stringify({ held, pages: kept.length, pageSize: pageNumbered(0).length }));
