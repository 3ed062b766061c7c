import * as xmldom09 from '@xmldom/xmldom';
import * as xmldom08 from 'xmldom-0.8';
import * as ours from '../../../src/compat/xmldom/index.js';
import { words } from '../../support/random.js';

/** Each version of xmldom, what stands in for it, and its options for hearing of faults. */
export const VERSIONS = [
  {
    version: '0.8',
    theirs: xmldom08,
    ours: ours.v08,
    options: (faults) => ({
      locator: {},
      errorHandler: (level, text) => faults.push([level, text]),
    }),
  },
  {
    version: '0.9',
    theirs: xmldom09,
    ours,
    options: (faults) => ({
      onError: (level, message, { locator }) => faults.push([level, message, locator.lineNumber]),
    }),
  },
];

/** All that a program can see of a tree, node by node. */
export function describeTree(node, lines = []) {
  const { nodeType, nodeName, prefix, localName, namespaceURI, lineNumber, columnNumber } = node;
  const value = node.data ?? node.value;
  const names = [nodeName, prefix, localName, namespaceURI].map((each) => each || null);
  lines.push(JSON.stringify([nodeType, ...names, value, lineNumber, columnNumber]));
  for (const each of Array.from(node.attributes ?? [])) describeTree(each, lines);
  for (const each of Array.from(node.childNodes ?? [])) describeTree(each, lines);
  return lines;
}

export function outcome(library, options, source, type = 'text/xml') {
  const faults = [];
  try {
    const document = new library.DOMParser(options(faults)).parseFromString(source, type);
    return { faults, markup: `${document}`, tree: document && describeTree(document) };
  } catch (error) {
    return { faults, thrown: error.name };
  }
}

const NAMES = words('a b item p:a q:b é x-y');
const ATTRIBUTES = words('id k p:k q:l xml:lang');
const TEXTS = [
  'x',
  ' ',
  '\n',
  '\r\n  ',
  '\t',
  'a > b',
  '&amp;',
  '&lt;',
  '&#10;',
  '&#xE9;',
  'é😀',
  ']]',
  '\u2028',
];

export function randomDocument(random, version) {
  const text = () => random.several(0, 3, () => random.pick(TEXTS)).join('');
  const space = () => random.pick([' ', ' ', '\n ']);
  const attribute = (name, value = text()) => {
    const quote = random.pick(`""'`);
    return `${space()}${name}${random.pick(['=', '=', ' = '])}${quote}${value}${quote}`;
  };
  // 0.8 overlooks an end tag with a space, and takes its element to be empty.
  const tagEnds = version === '0.8' ? ['>'] : ['>', '>', ' >'];
  const misc = () => random.pick(['', '\n', '<!-- c -->', '<?pi d ?>', '<?pi?>\n']);
  const element = (depth) => {
    const name = random.pick(NAMES);
    let tag = name;
    for (const prefix of 'pq') {
      if (depth === 0 || random.chance(0.1)) tag += attribute(`xmlns:${prefix}`, random.pick('uv'));
    }
    if (random.chance(0.2)) tag += attribute('xmlns', random.pick(['u', 'w', '']));
    for (const each of ATTRIBUTES) if (random.chance(0.2)) tag += attribute(each);
    if (depth > 2 || random.chance(0.15)) return `<${tag}${random.pick(['/>', ' />'])}`;
    const content = random.several(0, 4, () =>
      random.weighted(
        [4, () => element(depth + 1)],
        [3, text],
        [1, misc],
        [1, () => `<![CDATA[<${text()} ]]>`],
      ),
    );
    return `<${tag}>${content.join('')}</${name}${random.pick(tagEnds)}`;
  };
  const declaration = random.pick([
    '',
    '<?xml version="1.0"?>',
    "<?xml version='1.0' encoding='UTF-8' ?>\n",
  ]);
  const doctype = random.pick([
    '',
    '',
    '<!DOCTYPE a>\n',
    '<!DOCTYPE a PUBLIC "p" "s">',
    '<!DOCTYPE a SYSTEM "s">',
  ]);
  return declaration + misc() + doctype + element(0) + misc();
}
