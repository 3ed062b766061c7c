// The same programs on cheerio and on ryoba/cheerio.
import { auction, pages } from './compare/inputs.js';
import { SELECTORS } from './compare/queries.js';
import { isolate } from './isolate.js';
import { duration, figure, size, table } from './markdown.js';
import { bytesHeld, median, secondsOf } from './measure.js';

const XML_SELECTORS = [
  'person > name',
  'item[featured] location',
  'closed_auction price',
  'keyword',
];

const textsOf = ($, selectors) =>
  selectors.map((selector) =>
    $(selector)
      .map((_, element) => $(element).text())
      .get(),
  );

function edit($) {
  $('script, iframe').remove();
  $('a[href]').attr('rel', 'nofollow').addClass('link');
  $('img').each((_, image) => void $(image).attr('alt', $(image).attr('alt') ?? ''));
  $('h1, h2').prepend('<span class="mark">§</span>');
  $('title').text('Edited');
  $('body').append('<footer><p>Saved copy</p></footer>');
  return $.html();
}

function programs(settings) {
  const html = pages(settings);
  return [
    [
      'pages: load, 12 selectors, the text of each match',
      html,
      (load, page) => textsOf(load(page), SELECTORS),
    ],
    ['pages: load, edit, `$.html()`', html, (load, page) => edit(load(page))],
    // Both give a string in pieces, which V8 joins when it is first read.
    ['the same, and on to bytes', html, (load, page) => Buffer.from(edit(load(page)))],
    [
      'XML: load, 4 selectors, the text of each match',
      [auction()],
      (load, file) => textsOf(load(file, { xml: true }), XML_SELECTORS),
    ],
  ];
}

/** The standard escapes `<` and `>` in attribute values, and reads `<?` otherwise, so this keeps only letters. */
const lettersOf = (answer) =>
  (Buffer.isBuffer(answer) ? String(answer) : JSON.stringify(answer)).replace(
    /&[lg]t;|[^a-z]/gi,
    '',
  );

const libraries = ({ build }) => Promise.all([import('cheerio'), import(`${build}/cheerio.js`)]);

export async function measureTimes(settings) {
  const loads = (await libraries(settings)).map(({ load }) => load);
  return programs(settings).map(([name, inputs, program]) => {
    const agreeing = inputs.filter((input) => {
      const [theirs, ours] = loads.map((load) => lettersOf(program(load, input)));
      return theirs === ours;
    });
    // A few pages hold markup that the standard has come to read otherwise.
    if (agreeing.length < inputs.length * 0.9) throw new Error(`The answers differ: ${name}`);
    const rounds = Array.from({ length: 3 }, () =>
      loads.map((load) => secondsOf(() => agreeing.forEach((input) => program(load, input)))),
    );
    return [name, ...[0, 1].map((side) => median(rounds.map((round) => round[side])))];
  });
}

/** What the loaded pages hold once they have been scraped, or edited, beyond their source. */
export async function measureHeap(settings) {
  const html = pages(settings);
  const loads = (await libraries(settings)).map(({ load }) => load);
  const held = (work) =>
    loads.map((load) => {
      const loaded = html.map((page) => load(page));
      loaded.forEach(work);
      const withPages = bytesHeld();
      loaded.length = 0;
      return withPages - bytesHeld();
    });
  return [
    ['heap after the scrape', ...held(($) => textsOf($, SELECTORS))],
    ['heap after the edit', ...held(edit)],
  ];
}

export async function cheerio(settings) {
  const times = await isolate(import.meta.url, 'measureTimes', settings);
  const heaps = await isolate(import.meta.url, 'measureHeap', settings);
  const failure = times.failure ?? heaps.failure;
  if (failure) return `The comparison with cheerio failed: ${failure}`;
  return table(
    ['program', 'cheerio', 'ryoba/cheerio', 'ratio'],
    [
      ...times.map(([name, theirs, ours]) => [
        name,
        duration(theirs),
        duration(ours),
        `${figure(theirs / ours)}× as fast`,
      ]),
      ...heaps.map(([name, theirs, ours]) => [
        name,
        size(theirs),
        size(ours),
        `${figure(ours / theirs)} of its heap`,
      ]),
    ],
  );
}
