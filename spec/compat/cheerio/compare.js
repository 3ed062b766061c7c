// Runs one chain of calls on cheerio and on ours, and gives the first difference.
import { randomCall } from './random.js';

/** Selections are cut to this, since cheerio takes quadratic time over many things. */
const MOST_ITEMS = 40;

function placeOf(node) {
  let place = `${node.name ?? node.type}`;
  for (let at = node; at.parent; at = at.parent) place += ` ${at.parent.children.indexOf(at)}`;
  return place;
}

/** A result as plain data, in which a node is its name and its place. */
function plain(value) {
  if (typeof value !== 'object' || value === null)
    return value === undefined ? '(undefined)' : value;
  if (value.cheerio) return { selection: value.toArray().map(plain) };
  if ('parent' in value && 'type' in value) return placeOf(value);
  if (Array.isArray(value)) return value.map(plain);
  return Object.entries(value).map(([key, each]) => [key, plain(each)]);
}

/** The whole tree, as domutils would read it. */
export function shapeOf(node) {
  const { type, name, attribs, children, data } = node;
  return [type, name, { ...attribs }, children ? children.map(shapeOf) : data];
}

/** The standard now escapes `<` and `>` in attribute values, and cheerio does not. */
export const asStandard = (text) =>
  text.replace(/ [^\s"<>=]+=\\?"[^"]*"/g, (attribute) =>
    attribute.replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  );

/** After some changes, cheerio's links between siblings are wrong. Its arrays are what it writes. */
function mendLinks({ children = [] }) {
  children.forEach((child, i) => {
    child.prev = children[i - 1] ?? null;
    child.next = children[i + 1] ?? null;
    mendLinks(child);
  });
}

const topOf = (node) => (node.parent ? topOf(node.parent) : node);

class Side {
  constructor(library, markup, options, isDocument) {
    this.$ = library.load(markup, options, isDocument);
    this.selection = this.$('*').slice(0, MOST_ITEMS);
  }

  run(call, refill) {
    const { $, selection } = this;
    const holds = (a, b) => a === b || $.contains(a, b);
    const apart = (others) =>
      others.filter(
        (_, other) => !selection.is((__, own) => holds(other, own) || holds(own, other)),
      );
    try {
      const result = call($, selection, apart);
      const text = JSON.stringify(plain(result));
      if (result?.cheerio)
        this.selection = result.length > MOST_ITEMS ? result.slice(0, MOST_ITEMS) : result;
      // Cheerio puts the nodes of several trees in no certain order.
      const isLost = this.selection
        .toArray()
        .some((node) => topOf(node) !== $._root || node === $._root);
      if (this.selection.length === 0 || isLost) {
        const all = $('*').toArray();
        this.selection = $(
          all.filter((_, i) => (i + refill) % Math.ceil(all.length / 8 + refill) === 0),
        );
      }
      return text;
    } catch (error) {
      this.error = error;
      return 'throws';
    }
  }
}

export function firstDifference(
  libraries,
  random,
  { markup, options, isDocument, tags, steps, changes },
) {
  const sides = libraries.map((library) => new Side(library, markup, options, isDocument));
  const program = [];
  const differ = (results) => {
    const [expected, actual] = results[0] === results[1] ? results : results.map(asStandard);
    if (expected === actual) return null;
    let at = 0;
    while (expected[at] === actual[at]) at++;
    const near = (text) => text.slice(Math.max(at - 100, 0), at + 150);
    return {
      program,
      expected: near(expected),
      actual: near(actual),
      errors: sides.map((side) => side.error?.message),
    };
  };
  for (let i = 0; i < steps; i++) {
    const source = randomCall(random, tags, changes);
    // oxlint-disable-next-line no-new-func -- the source is our own, from randomCall.
    const call = new Function('$', 's', 'apart', `return ${source}`);
    const refill = random.below(5);
    program.push(source);
    const before = sides[0].selection;

    const actual = sides[1].run(call, refill);
    // Cheerio would link the node into itself, and never finish writing it.
    if (sides[1].error?.name === 'HierarchyRequestError') break;
    const results = [sides[0].run(call, refill), actual];
    if (changes) mendLinks(sides[0].$._root);
    const checksAll = markup.length < 20_000 || i === steps - 1;
    const difference =
      differ(results) ?? (checksAll ? differ(sides.map(({ $ }) => $.html())) : null);
    if (difference) return { ...difference, selection: plain(before).selection };
    // Copies of copies soon fill the memory.
    if (results[0] === 'throws' || sides[1].$('*').length > markup.length + 1000) break;
  }
  return null;
}
