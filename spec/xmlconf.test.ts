// The W3C XML conformance suite: verdicts and canonical outputs, in one piece and in chunks.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ParseError, parseXML } from '../src/index.js';
import { XMLReader } from '../src/parser/xml-reader.js';
import { DOMBuilder } from '../src/parser/xml/dom-builder.js';
import { newXMLDocument } from '../src/parser/new-document.js';
import { outline } from '../test/support/tree-checks.js';
import { sharedFolder } from './support/shared.js';

const folder = sharedFolder('suites/xmlconf');
const read = (file) => readFileSync(join(folder, file));
const cases = JSON.parse(read('cases.json').toString());

/** Keeps the notations and instructions of the doctype, which make no nodes. */
class DoctypeKeeper extends DOMBuilder {
  doctype(doctype, location) {
    this.kept = doctype;
    super.doctype(doctype, location);
  }
}

function parseInChunks(bytes, size, options = {}) {
  const errors = [];
  const onError = ({ code, reason, line, column }) => errors.push([code, reason, line, column]);
  const document = newXMLDocument({});
  const builder = new DoctypeKeeper(document);
  const reader = new XMLReader(builder, { ...options, onError });
  try {
    for (let at = 0; at < bytes.length; at += size) reader.write(bytes.subarray(at, at + size));
    reader.end('');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    onError(error);
  }
  return { document, doctype: builder.kept, errors };
}

const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text) =>
  text.replace(/[&<>"\t\n\r]/g, (found) => ESCAPES[found] ?? `&#${found.charCodeAt(0)};`);
const byName = (a, b) => (a.name < b.name ? -1 : 1);
const instruction = ({ target, data }) => `<?${target} ${data}?>`;

function canonicalDoctype({ name, notations, instructions }) {
  const declarations = notations.toSorted(byName).map(({ name, publicId, systemId }) => {
    const literals = [publicId, systemId].filter((id) => id !== null).map((id) => `'${id}'`);
    return `<!NOTATION ${name} ${publicId === null ? 'SYSTEM' : 'PUBLIC'} ${literals.join(' ')}>\n`;
  });
  const subset = declarations.length > 0 ? `<!DOCTYPE ${name} [\n${declarations.join('')}]>\n` : '';
  return instructions.map(instruction).join('') + subset;
}

/** The second canonical form, of sun/cxml.html. */
function canonical(node, doctype) {
  const content = Array.from(node.childNodes, (child) => canonical(child, doctype)).join('');
  switch (node.nodeType) {
    case node.ELEMENT_NODE: {
      const attributes = Array.from(node.attributes)
        .sort(byName)
        .map(({ name, value }) => ` ${name}="${escape(value)}"`);
      return `<${node.nodeName}${attributes.join('')}>${content}</${node.nodeName}>`;
    }
    case node.TEXT_NODE:
    case node.CDATA_SECTION_NODE:
      return escape(node.data);
    case node.PROCESSING_INSTRUCTION_NODE:
      return instruction(node);
    case node.DOCUMENT_TYPE_NODE:
      return canonicalDoctype(doctype);
    default:
      return content;
  }
}

test('the suite is whole', () => {
  expect(cases).toHaveLength(1718);
  expect(cases.filter((each) => each.canonical)).toHaveLength(261);
});

describe('verdicts', () => {
  test.for(cases)('$id', ({ file, wellFormed }) => {
    const parse = () => parseXML(read(file));
    if (wellFormed) expect(parse().documentElement).not.toBeNull();
    else expect(parse).toThrow(ParseError);
  });
});

describe('canonical outputs', () => {
  test.for(cases.filter((each) => each.canonical))('$id', (each) => {
    const { document, doctype } = parseInChunks(read(each.file), Infinity);
    expect(canonical(document, doctype)).toBe(read(each.canonical).toString());
  });
});

describe.for([false, true])('chunks change nothing, with recover: %s', (recover) => {
  test.for(cases)('$id', ({ file, wellFormed }) => {
    const [whole, ...split] = [Infinity, 1, 7].map((size) => {
      const { document, errors } = parseInChunks(read(file), size, { recover });
      return { tree: outline(document), errors };
    });
    expect(split).toEqual([whole, whole]);
    if (!wellFormed) expect(whole.errors).not.toEqual([]);
  });
});
