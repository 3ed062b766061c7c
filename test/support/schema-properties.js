// What must hold for any schema, pattern and content model, in the form of parser-properties.js.
import assert from 'node:assert/strict';
import { Random, words } from './random.js';
import { ATTRIBUTE_VALUES, childrenOf, modelled, restricted, SHOP, STOCK } from './schemas.js';

const PATTERN_PIECES = words(
  '\\ [ ] ^ - -[ ( ) { } , | \\p{L} \\P{IsGreek} \\d \\i \\p{ 😀 {99999} [^a-c]',
);
const TAG = /<[^>]*>/g;
const VALUE = /(?<==")[^"]*|(?<=>)[^<\s]+/g;

/** A regular expression that means the same to XML Schema and to JavaScript. */
function randomExpression(random, depth = 3) {
  const count = () => {
    const min = random.integer(0, 3);
    const ranged = [`{${min}}`, `{${min},}`, `{${min},${min + random.integer(1, 2)}}`];
    return random.chance(0.4) ? '' : random.pick(['?', '*', '+', ...ranged]);
  };
  const atom = () =>
    depth > 0 && random.chance(0.4)
      ? `(${randomExpression(random, depth - 1)})`
      : random.pick('aabc');
  const branch = () => random.several(0, 3, () => atom() + count()).join('');
  return random.several(1, 2, branch).join('|');
}

function isPlain(expression) {
  if (!/^(?:(?:[abc]|\))(?:[?*+]|\{\d(?:,\d?)?\})?|[(|])*$/.test(expression)) return false;
  try {
    return Boolean(new RegExp(expression));
  } catch {
    return false;
  }
}

/** A second opinion that cannot blow up as a RegExp would: the sets of places that each part reaches. */
function matchesPlainly(expression, text) {
  const tokens = expression.match(/\{.*?\}|./g) ?? [];
  function counted(once) {
    const token = /^[?*+{]/.test(tokens[0]) ? tokens.shift() : '{1}';
    const range = { '?': '0,1', '*': '0,', '+': '1,' }[token] ?? token.slice(1, -1);
    const [min, max = min] = range.split(',');
    return (starts) => {
      const ends = new Set();
      for (let round = 0, at = starts; round <= (max || +min + text.length); round++) {
        if (round >= min) at = at.filter((place) => !ends.has(place) && ends.add(place));
        if (at.length > 0) at = once(at);
      }
      return [...ends];
    };
  }
  function choice() {
    const branches = [[]];
    for (let token; (token = tokens.shift()) !== undefined && token !== ')';) {
      const letter = token;
      const read = (starts) => starts.filter((at) => text[at] === letter).map((at) => at + 1);
      if (token === '|') branches.push([]);
      else branches.at(-1).push(counted(token === '(' ? choice() : read));
    }
    const through = (parts, starts) => parts.reduce((at, part) => part(at), starts);
    return (starts) => [...new Set(branches.flatMap((parts) => through(parts, starts)))];
  }
  return choice()([0]).includes(text.length);
}

const randomWords = (random) =>
  random.several(30, 30, () => random.several(0, 9, () => random.pick('aaabbc')).join(''));

function compiled(ryoba, source, options) {
  try {
    return ryoba.compileSchema(source, options);
  } catch (error) {
    if (error instanceof ryoba.LimitError) return null;
    if (!(error instanceof ryoba.SchemaError)) throw error;
    assert.ok(error.line >= 1 && error.column >= 1, 'a SchemaError has no place');
    return null;
  }
}

function checkPattern(ryoba, pattern, random) {
  const escaped = pattern.replace(/[&<"]/g, (found) => `&#${found.charCodeAt(0)};`);
  const schema = compiled(ryoba, restricted('string', `<pattern value="${escaped}"/>`));
  const hasOracle = isPlain(pattern);
  assert.ok(schema !== null || !hasOracle, 'a plain pattern is refused');
  for (const word of schema === null ? [] : randomWords(random)) {
    const isValid = schema.validate(`<v>${word}</v>`).length === 0;
    if (hasOracle) assert.equal(isValid, matchesPlainly(pattern, word), `wrong for "${word}"`);
  }
}

function checkContent(ryoba, expression, random) {
  if (!isPlain(expression)) return;
  const schema = ryoba.compileSchema(modelled(expression), { lenient: true });
  for (const word of randomWords(random)) {
    const violations = schema.validate(childrenOf(word));
    assert.equal(violations.length === 0, matchesPlainly(expression, word), `wrong for "${word}"`);
    assertWorded(violations);
  }
}

function assertWorded(violations) {
  for (const { message } of violations) {
    assert.doesNotMatch(message, /undefined|\[object|\n/, 'a message is malformed');
  }
}

/** Changes values, moves whole elements, or makes a slip anywhere. */
function mutate(random, markup) {
  const replace = (pattern, make) => {
    const found = random.pick([...markup.matchAll(pattern)]);
    if (!found) return markup;
    return (
      markup.slice(0, found.index) + make(found[0]) + markup.slice(found.index + found[0].length)
    );
  };
  const ELEMENT = /<[^>]*\/>|<([\w:]+)[^>]*>(?:(?!<\1[ >]).)*?<\/\1>/g;
  const any = (pattern) => random.pick(markup.match(pattern) ?? ['']);
  return random.weighted(
    [4, () => replace(VALUE, () => any(VALUE))],
    [3, () => replace(VALUE, () => random.pick(ATTRIBUTE_VALUES))],
    [2, () => replace(ELEMENT, () => '')],
    [2, () => replace(TAG, (tag) => tag + any(ELEMENT))],
    [2, () => replace(/ [\w:]+="[^"]*"/g, () => random.pick(['', any(/ [\w:]+="[^"]*"/g)]))],
    [1, () => random.damage(markup, ['x', ' ', ':', '"', '<a/>'])],
  );
}

const mutated = (random, markup, most) =>
  random.several(1, most, () => null).reduce((text) => mutate(random, text), markup);

async function checkSchema(ryoba, source, random) {
  const schema = compiled(ryoba, source, { lenient: random.chance(0.5) });
  for (let round = 0; schema !== null && round < 5; round++) {
    const markup = mutated(random, STOCK, 4);
    let document;
    try {
      document = ryoba.parseXML(markup, { locations: true });
    } catch {
      assert.throws(() => schema.validate(markup), ryoba.ParseError);
      continue;
    }
    const violations = schema.validate(markup);
    assertWorded(violations);
    const before = ryoba.serialize(document);
    assert.deepEqual(schema.validate(document), violations, 'a tree gives other violations');
    assert.equal(ryoba.serialize(document), before, 'validation changes the document');
    const streamed = [];
    const chunks = markup.match(new RegExp(`[^]{1,${random.integer(1, 90)}}`, 'g'));
    for await (const violation of schema.validateStream(chunks)) streamed.push(violation);
    assert.deepEqual(streamed, violations, 'a stream gives other violations');
  }
}

export function schemaProperties(ryoba) {
  const property = (write, check) => ({
    generate: (seed) => write(new Random(seed)),
    check: async (input, seed) => check(ryoba, input, new Random(seed)),
  });
  return {
    schema: property((random) => mutated(random, SHOP, 2), checkSchema),
    pattern: property((random) => {
      const pattern = randomExpression(random);
      return random.chance(0.5) ? pattern : random.damage(pattern, PATTERN_PIECES);
    }, checkPattern),
    content: property(randomExpression, checkContent),
  };
}
