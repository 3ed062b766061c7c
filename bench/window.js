// Parses and queries real pages through a window, beside jsdom.
import { pages } from './compare/inputs.js';
import { duration, figure, table } from './markdown.js';
import { isolate } from './isolate.js';
import { median, secondsOf } from './measure.js';

const SELECTORS = [
  'a[href]',
  'div > p',
  'ul li a',
  'img[src], h1, h2',
  'meta[name="description"]',
  '.content',
  '#footer a',
  'li:first-child',
];

const query = (document) => SELECTORS.map((selector) => document.querySelectorAll(selector).length);

const scrape = (document) =>
  Array.from(document.querySelectorAll('a'), (link) => link.href + link.textContent).length;

/** What is timed on each page, one after another. */
const STAGES = { 'first queries': query, 'the same again': query, 'read every link': scrape };

function visit({ JSDOM, VirtualConsole }, page) {
  const options = { url: 'https://site.example/', virtualConsole: new VirtualConsole() };
  let window;
  const seconds = [secondsOf(() => ({ window } = new JSDOM(page, options)))];
  const answers = [];
  for (const stage of Object.values(STAGES)) {
    seconds.push(secondsOf(() => answers.push(stage(window.document))));
  }
  window.close();
  return { seconds, answers: `${answers}` };
}

export async function measureWindows({ build, quick }) {
  const libraries = [await import(`${build}/jsdom.js`), await import('jsdom')];
  const inputs = pages({ quick });
  const rounds = [];
  let disagreements = 0;
  // The first round is to warm up.
  for (let round = 0; round < 4; round++) {
    const totals = libraries.map(() => [0, 0, 0, 0]);
    for (const page of inputs) {
      const visits = libraries.map((library) => visit(library, page));
      visits.forEach(({ seconds }, i) => seconds.forEach((time, j) => (totals[i][j] += time)));
      if (visits[0].answers !== visits[1].answers) disagreements++;
      // jsdom frees a window only after a turn of the event loop.
      await new Promise(setImmediate);
    }
    if (round > 0) rounds.push(totals);
  }
  const perPage = (i, j) => median(rounds.map((totals) => totals[i][j])) / inputs.length;
  return { disagreements, times: [0, 1, 2, 3].map((j) => [perPage(0, j), perPage(1, j)]) };
}

export async function window(settings) {
  // A process of its own, since a window's many classes slow the queries of any other document.
  const { failure, disagreements, times } = await isolate(
    import.meta.url,
    'measureWindows',
    settings,
  );
  if (failure || disagreements > 0) throw new Error(failure ?? 'The answers differ from jsdom');
  const both = times[0].map((seconds, i) => seconds + times[1][i]);
  const names = ['parse', ...Object.keys(STAGES), 'parse and first queries'];
  const rows = [...times, both].map(([ours, theirs], i) => [
    names[i],
    duration(ours),
    duration(theirs),
    `${figure(theirs / ours)}×`,
  ]);
  return table(
    [`a real page, ${SELECTORS.length} selectors`, 'ryoba/jsdom', 'jsdom', 'ratio'],
    rows,
  );
}
