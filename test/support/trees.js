// The same markup as each kind of tree that the engine reads.
import { DOMParser as XmldomParser } from '@xmldom/xmldom';
import { parseDocument } from 'htmlparser2';
import { JSDOM } from 'jsdom';
import * as parse5 from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { DOMParser, serialize } from '../../src/index.js';
import { domhandlerTree, parse5Tree } from '../../src/query.js';

const HTML = 'text/html';
const XML = 'application/xml';

/** A tree of plain objects, as a user might have: a copy of a DOM tree. */
function plainCopy(node, up = null, index = 0) {
  const copy = {
    kind: node.nodeType,
    name: node.localName ?? node.nodeName,
    prefix: node.prefix,
    uri: node.namespaceURI,
    text: node.nodeValue,
    isHTML: (node.ownerDocument ?? node).contentType === HTML,
    isQuirks: (node.ownerDocument ?? node).compatMode === 'BackCompat',
    pairs: Array.from(node.attributes ?? [], ({ name, value, localName, namespaceURI }) => {
      return { name, value, localName, namespaceURI };
    }),
    up,
    index,
  };
  copy.childNodes = Array.from(node.childNodes, (child, at) => plainCopy(child, copy, at));
  return copy;
}

const plainTree = {
  type: (node) => node.kind,
  parent: (node) => node.up,
  firstChild: (node) => node.childNodes[0] ?? null,
  nextSibling: (node) => node.up?.childNodes[node.index + 1] ?? null,
  previousSibling: (node) => node.up?.childNodes[node.index - 1] ?? null,
  localName: (node) => node.name,
  data: (node) => node.text,
  attributes: (node) => node.pairs,
  namespace: (node) => node.uri,
  prefix: (node) => node.prefix,
  isHTML: (node) => node.isHTML,
  isQuirks: (node) => node.isQuirks,
};

const parseWith = (Parser) => (markup, type) => new Parser().parseFromString(markup, type);
const ours = parseWith(DOMParser);

export const TREES = [
  { name: 'Ryoba', types: [HTML, XML], parse: ours },
  { name: 'jsdom', types: [HTML, XML], parse: parseWith(new JSDOM().window.DOMParser) },
  { name: 'xmldom', types: [XML], parse: parseWith(XmldomParser) },
  {
    name: 'htmlparser2',
    types: [HTML, XML],
    parse: (markup, type) => parseDocument(markup, { xmlMode: type === XML }),
    // It follows neither standard, so it needs every tag spelled out, and has no quirks mode.
    prepare: (markup, type) => {
      const document = ours(markup, type);
      for (const template of document.css('template')) template.remove();
      return (type === HTML && !document.doctype ? '<!DOCTYPE html>' : '') + serialize(document);
    },
    tree: domhandlerTree,
  },
  {
    name: "cheerio's nodes",
    types: [HTML],
    parse: (markup) => parse5.parse(markup, { treeAdapter: adapter }),
    tree: domhandlerTree,
  },
  { name: 'parse5', types: [HTML], parse: (markup) => parse5.parse(markup), tree: parse5Tree },
  {
    name: "a user's tree",
    types: [HTML, XML],
    parse: (markup, type) => plainCopy(ours(markup, type)),
    tree: plainTree,
  },
];

/** All the nodes of any of these trees in document order, found without the engine. */
export function flatten(node) {
  // domhandler gives a CDATA section a text child, and a template its content as a child.
  const children = node.type === 'cdata' ? [] : Array.from(node.childNodes ?? []);
  return [node, ...children.filter((child) => child.type !== 'root').flatMap(flatten)];
}
