import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseXML, QueryError } from '../../src/index.js';
import { sharedFiles, sharedFolder } from '../support/shared.js';

const SUITE = 'suites/libxml2-xpath';
const REFUSED = 'Object is empty (NULL)';

/** Where libxml2 departs from XPath 1.0: the reason, and the standard's result for each case. */
const DEPARTURES = {
  'a number literal has no exponent (section 3.7)': {
    '1e2147483648': REFUSED,
    '1e4294967296': REFUSED,
    '1e9223372036854775808': REFUSED,
    '1e18446744073709551616': REFUSED,
    '1e-2147483649': REFUSED,
    '1e-4294967296': REFUSED,
    '1e-9223372036854775809': REFUSED,
    '1e-18446744073709551616': REFUSED,
    '1.23e3': REFUSED,
    '1.23e-3': REFUSED,
  },
  'an integer prints in decimal form, with no exponent (section 4.2)': {
    'string(12345678901234567890)': 'Object is a string : 12345678901234567000',
    'string(-12345678901234567890)': 'Object is a string : -12345678901234567000',
  },
};
const STANDARD_RESULTS = new Map(Object.values(DEPARTURES).flatMap(Object.entries));

// The results are libxml2's debugging dumps, so ours are written the same way.

const hex = (byte) => `#${byte.toString(16).toUpperCase()}`;
const dumpText = (text) =>
  text
    .replace(/[\t\n\r]/g, ' ')
    .replace(/[^\0-\x7f]+/g, (run) => [...Buffer.from(run)].map(hex).join(''));
const content = (node) => `content=${dumpText(node.nodeValue)}`;
const isDeclaration = (attribute) => attribute.prefix === 'xmlns';
const dumpNamespace = (node) => `namespace ${node.localName} href=${node.nodeValue}`;

function dumpNode(node) {
  switch (node.nodeType) {
    case 1: {
      const attributes = [...node.attributes];
      return [
        `ELEMENT ${dumpText(node.nodeName)}`,
        ...attributes.filter(isDeclaration).map(dumpNamespace),
        ...attributes.filter((each) => !isDeclaration(each)).flatMap(dumpNode),
      ];
    }
    case 2:
      return [`ATTRIBUTE ${node.localName}`, 'TEXT', content(node)];
    case 7:
      return [`PI ${node.target}`, content(node)];
    case 9:
      return ['/'];
    case 13:
      return [dumpNamespace(node)];
    default:
      return [{ 3: 'TEXT', 4: 'CDATA_SECTION', 8: 'COMMENT' }[node.nodeType], content(node)];
  }
}

function dumpNumber(number) {
  const rounded = Number(number.toPrecision(6));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential() : String(rounded);
}

function dump(value) {
  if (typeof value === 'boolean') return `Object is a Boolean : ${value}`;
  if (typeof value === 'string') return `Object is a string : ${dumpText(value)}`;
  if (typeof value === 'number') return `Object is a number : ${dumpNumber(value)}`;
  const nodes = value.map((node, index) => `${index + 1} ${dumpNode(node).join('\n')}`);
  return ['Object is a Node Set :', `Set contains ${value.length} nodes:`, ...nodes].join('\n');
}

function run(context, expression) {
  try {
    return dump(context.xpathValue(expression)).trim();
  } catch (error) {
    if (error instanceof QueryError) return REFUSED;
    throw error;
  }
}

function casesIn(path) {
  const blocks = readFileSync(path, 'utf8')
    .split(/^=+\nExpression: /m)
    .slice(1);
  return blocks.map((block) => {
    const [expression, ...lines] = block.trim().split('\n');
    const result = lines.map((line) => line.trimStart().replace(/^(\d+) +/, '$1 ')).join('\n');
    return { expression, result };
  });
}

/** A file of tests is named after its document, and runs at that document's root element. */
function contextOf(testName) {
  const { name } = sharedFiles(SUITE, 'docs').find((each) => testName.startsWith(each.name));
  return parseXML(readFileSync(join(sharedFolder(SUITE), 'docs', name))).documentElement;
}

const files = [
  ...sharedFiles(SUITE, 'result/expr').map((file) => ({ ...file, context: parseXML('<a/>') })),
  ...sharedFiles(SUITE, 'result/tests').map((file) => ({ ...file, context: contextOf(file.name) })),
];

describe.each(files)('$name', ({ path, context }) => {
  test.each(casesIn(path))('$expression', ({ expression, result }) => {
    expect(run(context, expression)).toBe(STANDARD_RESULTS.get(expression) ?? result);
  });
});

test('each listed departure is a case of the suite, on which libxml2 says otherwise', () => {
  const departing = files
    .flatMap(({ path }) => casesIn(path))
    .filter(({ expression, result }) => (STANDARD_RESULTS.get(expression) ?? result) !== result);
  expect(new Set(departing.map(({ expression }) => expression))).toEqual(
    new Set(STANDARD_RESULTS.keys()),
  );
});
