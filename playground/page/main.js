import { readMarkup, runQuery, translate } from './analysis.js';
import { create, createButton } from './create.js';
import { Editor } from './editor.js';
import { SAMPLES } from './samples.js';
import { TreeView } from './tree-view.js';

const LANGUAGE_NAMES = { css: 'CSS', xpath: 'XPath' };

const byId = (id) => document.getElementById(id);
const chosen = (name) => document.querySelector(`[name=${name}]:checked`).value;
const reasonOf = (error) => error.reason ?? error.message;

const markup = new Editor(byId('markup'), showMarkup);
const query = new Editor(byId('query'), showQuery);
const tree = new TreeView(byId('tree'), select);

let parsed;
let matches = [];
let current = null;

function showMarkup() {
  parsed = readMarkup(markup.text, chosen('type'), byId('recover').checked);
  byId('faults').replaceChildren(...parsed.faults.map(faultLine));
  if (parsed.faults.length === 0) byId('faults').append('No markup errors.');
  showQuery();
}

function faultLine(fault) {
  const reason = create('span', fault === parsed.fatal ? 'fatal' : '', reasonOf(fault));
  if (fault.line === undefined) return reason;
  const place = create('b', '', `${fault.line}:${fault.column}`);
  return createButton(() => markup.placeCaret(fault), place, reason);
}

function showQuery() {
  const language = chosen('language');
  const { value, error } = query.text.trim() ? runQuery(parsed.root, query.text, language) : {};
  const isNodeSet = Array.isArray(value);
  const { compiled, portable } =
    isNodeSet && language === 'css' ? translate(parsed.root, query.text) : {};

  query.mark(error?.offset === undefined ? [] : [{ start: error.offset }]);
  byId('query').ariaInvalid = error !== undefined;
  showDetail('query-error', error && reasonOf(error));
  if (error) offerLanguage(language === 'css' ? 'xpath' : 'css');
  showDetail('value', parsed.root && language === 'xpath' ? describeValue(value) : undefined);
  showDetail('compiled', compiled?.value);
  showDetail('portable', portable?.error ? reasonOf(portable.error) : portable?.value);

  matches = isNodeSet ? value : [];
  byId('count').hidden = !isNodeSet || !parsed.root;
  byId('previous').disabled = byId('next').disabled = matches.length === 0;
  tree.show(parsed.root, matches);
  select(matches[0] ?? null);
}

function describeValue(value) {
  if (Array.isArray(value)) return `A set of ${value.length} node${value.length === 1 ? '' : 's'}`;
  return typeof value === 'string' ? JSON.stringify(value) : value?.toString();
}

function showDetail(id, text) {
  byId(id).textContent = text ?? '';
  byId(id).parentElement.hidden = text === undefined;
}

function offerLanguage(language) {
  if (runQuery(parsed.root, query.text, language).error) return;
  const button = createButton(
    () => ask(language, query.text),
    `Run as ${LANGUAGE_NAMES[language]}`,
  );
  byId('query-error').append(button);
}

function ask(language, text) {
  document.querySelector(`[name=language][value=${language}]`).checked = true;
  query.text = text;
  showExamples();
  showQuery();
}

function showExamples() {
  const language = chosen('language');
  const examples = SAMPLES[chosen('type')][language];
  const buttons = examples.map((text) => createButton(() => ask(language, text), text));
  byId('examples').replaceChildren(...buttons);
}

/** Makes a node the current one: in the tree, in the source, and with the paths that find it. */
function select(node) {
  current = node;
  tree.select(node);

  const place = matches.indexOf(node) + 1;
  const total = `${matches.length} match${matches.length === 1 ? '' : 'es'}`;
  byId('count').textContent = place > 0 && matches.length > 1 ? `${place} of ${total}` : total;
  byId('count').className = matches.length > 0 ? 'found' : '';

  const location = node?.location;
  const faults = parsed.faults.filter((fault) => 'offset' in fault);
  const spans = faults.map(({ offset }) => ({ start: offset }));
  if (location) {
    const { start, end, contentStart = end } = location;
    spans.push({ start, end: contentStart, kind: 'current' });
  }
  markup.mark(spans);
  if (location && document.activeElement !== byId('markup')) markup.reveal(location.line);

  const paths = Object.entries({ xpath: node?.path, css: node?.cssPath }).filter(
    ([, path]) => path,
  );
  const pathLine = ([language, path]) => {
    const name = create('b', '', LANGUAGE_NAMES[language]);
    return createButton(() => ask(language, path), name, create('code', '', path));
  };
  byId('paths').replaceChildren(...paths.map(pathLine));
  if (paths.length === 0) byId('paths').append('Click a node for the queries that find it.');
}

function step(direction) {
  if (matches.length === 0) return;
  const place = matches.indexOf(current);
  select(matches.at(place < 0 && direction < 0 ? -1 : (place + direction) % matches.length));
}

/** Follows a switch. A sample or an example gives way to its counterpart; the user's text stays. */
function showChoices() {
  const samples = Object.values(SAMPLES);
  const sample = SAMPLES[chosen('type')];
  const isSample = parsed === undefined || samples.some((each) => each.markup === markup.text);
  const isExample = samples.some(({ css, xpath }) => [...css, ...xpath].includes(query.text));
  if (isSample) markup.text = sample.markup;
  if (isSample && (isExample || query.text === '')) query.text = sample[chosen('language')][0];
  byId('recover-label').hidden = chosen('type') === 'html';
  showExamples();
  showMarkup();
}

for (const input of document.querySelectorAll('[type=radio]')) {
  input.addEventListener('change', showChoices);
}
byId('recover').addEventListener('change', showMarkup);
byId('previous').addEventListener('click', () => step(-1));
byId('next').addEventListener('click', () => step(1));
byId('query').addEventListener('keydown', ({ key, shiftKey }) => {
  if (key === 'Enter') step(shiftKey ? -1 : 1);
});
showChoices();
