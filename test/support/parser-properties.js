// What must hold for any input to the four parsers. The tests check it on the source, and the
// fuzzer on the built package: `ryoba` holds the exports of all the entry points.
import assert from 'node:assert/strict';
import { describeValue, labeller, nodesOf } from './answers.js';
import { NAMESPACES, randomHTML, randomXML } from './random-documents.js';
import { ExpressionGenerator } from './random-expressions.js';
import { awkwardBytes, awkwardHTML, awkwardXML, MARKER, markedXML } from './random-markup.js';
import { SelectorGenerator } from './random-selectors.js';
import { Random } from './random.js';
import { assertLinked, assertLocated, assertPlace, outline } from './tree-checks.js';

const FRAGMENT_CONTEXTS = ['div', 'table', 'tr', 'td', 'select', 'template', 'textarea', 'html'];

function chunksOf(input, random) {
  const longest = random.pick([1, 3, 20, 200]);
  const chunks = [];
  for (let at = 0; at < input.length; at += chunks.at(-1).length) {
    chunks.push(input.slice(at, at + random.integer(1, longest)));
  }
  return chunks;
}

/** Runs a parser, and gives its tree, the errors it reported, and the error it threw. */
async function attempt(ryoba, parse, options) {
  const errors = [];
  const onError = (error) => errors.push(error);
  try {
    return { root: await parse({ ...options, onError }), errors };
  } catch (error) {
    if (!(error instanceof ryoba.ParseError || error instanceof ryoba.LimitError)) throw error;
    return { thrown: error, errors };
  }
}

function summary({ root, thrown, errors }) {
  const describe = (error) => error.limit ?? `${error.code} at ${error.offset}`;
  return thrown ? describe(thrown) : [...outline(root), ...errors.map(describe)];
}

/** The properties of both markup languages. Gives the outcome, for the checks of one language. */
async function checkMarkup(ryoba, type, input, options, random) {
  const parse = type === 'html' ? ryoba.parseHTML : ryoba.parseXML;
  const whole = await attempt(ryoba, (all) => parse(input, all), { ...options, locations: true });
  const source = typeof input === 'string' ? input.replace(/^\ufeff/, '') : null;

  if (source !== null) {
    for (const error of [...whole.errors, whole.thrown]) {
      if (error instanceof ryoba.ParseError) assertPlace(source, error, error.offset);
    }
  }
  if (whole.root) {
    assertLinked(whole.root);
    if (source !== null) assertLocated(whole.root, source);
    const tree = outline(whole.root);
    assert.deepEqual(outline(parse(input, options)), tree, 'locations or onError change the tree');
    assert.deepEqual(outline(whole.root.cloneNode(true)), tree, 'a clone differs');
  }

  // A stream cannot go back for an encoding that shows only later, so both sides are told it.
  const encoding = source === null ? (whole.root?.characterSet ?? 'utf-8') : undefined;
  const outcomes = [];
  for (const read of [
    (all) => parse(input, all),
    (all) => ryoba.parseStream(chunksOf(input, random), { ...all, type }),
  ]) {
    outcomes.push(summary(await attempt(ryoba, read, { ...options, encoding })));
  }
  assert.deepEqual(outcomes[1], outcomes[0], 'chunks give another outcome than one piece');
  return whole;
}

async function checkHTML(ryoba, input, random) {
  const options = { scripting: random.chance(0.3) };
  const context = ryoba.parseHTML('').createElement(random.pick(FRAGMENT_CONTEXTS));
  const { root, thrown } = await checkMarkup(ryoba, 'html', input, options, random);
  assert.ok(!(thrown instanceof ryoba.ParseError), 'HTML threw a ParseError');
  if (!root) return;
  assert.match(ryoba.serialize(root), /<html[ >]/, 'the output has no html element');
  assertLinked(ryoba.parseHTMLFragment(input));
  assertLinked(ryoba.parseHTMLFragment(input, { context }));
}

function assertRoundTrip(ryoba, document) {
  const again = ryoba.parseXML(ryoba.serialize(document));
  assert.deepEqual(outline(again), outline(document), 'serialised XML parses to another tree');
}

async function checkXML(ryoba, input, random) {
  const { root } = await checkMarkup(ryoba, 'xml', input, {}, random);
  if (root) assertRoundTrip(ryoba, root);
}

/** The repairs that give up part of a tag or declaration. */
const DROPS_MARKUP = /^(duplicate-attribute|m.*-(doctype|declaration))$/;

/** No marker is lost, unless it stood in markup that an error says was given up. */
function assertKeepsText(source, { root, errors }) {
  const dropsJunk = ({ reason }) => reason.startsWith('Expected an attribute');
  if (errors.some((error) => DROPS_MARKUP.test(error.code) || dropsJunk(error))) return;
  const { start, end } = root.doctype?.location ?? { start: 0, end: 0 };
  const count = (text) => text.split(MARKER).length;
  const given = count(source.slice(0, start) + source.slice(end));
  const kept = count(outline(root).join());
  assert.ok(kept >= given, 'recover loses text');
}

/** A repair may keep what XML cannot hold, and then `serialize` has to refuse. */
function assertWritesWellFormed(ryoba, document) {
  try {
    ryoba.parseXML(ryoba.serialize(document));
  } catch (error) {
    if (error.name !== 'InvalidStateError') throw error;
  }
}

async function checkRecovery(ryoba, input, random) {
  const repaired = await checkMarkup(ryoba, 'xml', input, { recover: true }, random);
  assert.ok(!(repaired.thrown instanceof ryoba.ParseError), 'recover threw a ParseError');
  if (!repaired.root) return;
  const strict = await attempt(ryoba, (options) => ryoba.parseXML(input, options));
  // An entity that only an unread DTD could declare is well-formed, and is repaired all the same.
  if (strict.root && strict.errors.length === 0) {
    assert.deepEqual(summary(repaired), summary(strict), 'recover changes well-formed XML');
  } else {
    assert.ok(repaired.errors.length > 0, 'a repair was not reported');
    if (typeof input === 'string') assertKeepsText(input.replace(/^\ufeff/, ''), repaired);
    assertWritesWellFormed(ryoba, repaired.root);
  }
}

function checkQuery(ryoba, compile, text, document) {
  const options = { namespaces: NAMESPACES };
  let query, value;
  try {
    query = compile(text, options);
    value = query.value(document);
  } catch (error) {
    if (error instanceof ryoba.LimitError) return;
    if (!(error instanceof ryoba.QueryError)) throw error;
    assert.ok(error.offset >= 0 && error.offset <= text.length, 'an offset is outside the query');
    return;
  }
  const label = labeller(nodesOf(document));
  const assertSame = (other, message) =>
    assert.equal(describeValue(other, label), describeValue(value, label), message);
  assertSame(query.value(document), 'a second run differs');
  assertSame(ryoba.compileXPath(String(query), options).value(document), 'toString() differs');
  if (!Array.isArray(value)) return;
  assert.equal(new Set(value.map(label)).size, value.length, 'a node is found twice');
  assert.equal(label(query.first(document)), label(value[0] ?? null), 'first() is not the first');
  const places = value.map((node) => parseInt(label(node)));
  const ascending = places.toSorted((a, b) => a - b);
  assert.deepEqual(places, ascending, 'nodes are out of document order');
}

/**
 * For each parser: `generate(seed)` makes an input, and `check(input, seed)` throws if a property
 * fails. The seed fixes all else that a check chooses, so the input can be shrunk on its own.
 */
export function parserProperties(ryoba) {
  const markup = (write, check) => ({
    generate(seed) {
      const random = new Random(seed);
      const text = write(random);
      return random.chance(0.25) ? awkwardBytes(random, text) : text;
    },
    check: (input, seed) => check(ryoba, input, new Random(seed)),
  });
  const documentFor = (random) =>
    random.chance(0.5) ? ryoba.parseHTML(randomHTML(random)) : ryoba.parseXML(randomXML(random));
  const query = (compile, write) => ({
    generate(seed) {
      const random = new Random(seed);
      return write(random, documentFor(random));
    },
    check: async (text, seed) => checkQuery(ryoba, compile, text, documentFor(new Random(seed))),
  });

  return {
    html: markup(awkwardHTML, checkHTML),
    xml: markup(awkwardXML, checkXML),
    recover: markup(markedXML, checkRecovery),
    css: query(ryoba.compileCSS, (random, document) => {
      const selectors = new SelectorGenerator(random, document);
      return random.chance(0.5) ? selectors.selector() : selectors.damaged();
    }),
    xpath: query(ryoba.compileXPath, (random, document) => {
      const expressions = new ExpressionGenerator(random, document);
      return random.chance(0.5) ? expressions.expression(document) : expressions.damaged(document);
    }),
  };
}
