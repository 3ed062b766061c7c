// Uses each entry point once. The page's own scripts run it: the policy does not bind a debugger's.
import { load } from './ryoba/cheerio.js';
import { parseHTML, parseXML, serialize } from './ryoba/index.js';
import { JSDOM } from './ryoba/jsdom.js';
import { compileXPath, cssToXPath } from './ryoba/query.js';
import { compileSchema } from './ryoba/schema.js';
import { select } from './ryoba/stream.js';
import { editSource, extract } from './ryoba/tools.js';
import { DOMParser as XMLDOMParser } from './ryoba/xmldom.js';

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error.name;
  }
}

function useWindow() {
  const { window } = new JSDOM('<style>p { display: none }</style><p>');
  const seen = [];
  window.addEventListener('click', ({ target }) =>
    seen.push(window.getComputedStyle(target).display),
  );
  window.document.querySelector('p').click();
  return seen;
}

const SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="byte"/></schema>`;

export async function tour() {
  const page = parseHTML('<ul><li class=a><a href=x>Tea &amp; cake</a><li>2&nbsp;&euro;</ul>', {
    url: 'https://shop.example/menu/',
  });
  const feed = '<feed xmlns:m="urn:m"><m:price>4</m:price><m:price>5.5</m:price></feed>';
  const streamed = [];
  for await (const price of select(new Blob([feed]).stream(), 'feed > *')) {
    streamed.push(price.textContent);
  }
  return {
    // oxlint-disable-next-line no-new-func -- shows that the policy is in force
    evaluatingText: thrownBy(() => new Function('')),
    hasOwnDOM: typeof document === 'object',
    href: page.querySelector('li.a > a').href,
    markup: serialize(page.atXPath('//li[last()]')),
    decoded: parseHTML(Uint8Array.of(0x80, 0xe9)).body.textContent,
    sum: parseXML(feed).xpathValue('sum(//m:price)'),
    count: compileXPath('count(//li)').value(page),
    translated: page.xpath(cssToXPath('li + li')).length,
    streamed,
    extracted: extract(page, { name: 'a' }),
    jsdom: new JSDOM('<title>Saws</title>').window.document.title,
    window: useWindow(),
    cheerio: load('<p>a<p>b')('p:last').addClass('x').prop('outerHTML'),
    xmldom: new XMLDOMParser().parseFromString('<a>R & D</a>', 'text/xml').toString(),
    violations: compileSchema(SCHEMA)
      .validate('<n>200</n>')
      .map(({ code }) => code),
    edited: editSource("<a b='1' />", (edited) => edited.firstChild.setAttribute('b', '2'), {
      type: 'xml',
    }),
    errors: [() => parseXML('<a>'), () => page.css('a >'), () => page.querySelector('a >')].map(
      thrownBy,
    ),
  };
}
