import { unicodeLabel } from '../base/characters.js';
import { checkOptionNames } from '../base/options.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../base/namespaces.js';
import { XLINK_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE } from '../base/namespaces.js';
import { flagsOf, TagFlag } from '../base/tags.js';
import { indexOfNonXMLCharacter, isNCName } from '../base/xml-characters.js';
import { isElement, isText } from '../dom/algorithms/walk.js';
import { HTMLCollection, Node, NodeList, parseHTML, parseXML } from '../index.js';
import type { CDATASection, Comment, Document, DocumentFragment } from '../index.js';
import type { DocumentType, Element, ProcessingInstruction } from '../index.js';
import { checkType } from './markup.js';
import { contentOf, isDocument, isInHTML, kindOf } from './nodes.js';

/** Attributes by name. Null and undefined leave one out, and so does false in HTML. */
export type BuildAttributes = Record<string, string | number | bigint | boolean | null | undefined>;

/** Text, a node to copy, a nested spec, or a list of specs. Null and booleans add nothing. */
export type BuildChild =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Node
  | NodeList
  | HTMLCollection
  | readonly (BuildChild | BuildAttributes)[];

/** A name, then attributes if there are any, then children. */
export type BuildSpec = readonly [name: string, ...content: (BuildChild | BuildAttributes)[]];

/** Options of `build`. */
export interface BuildOptions {
  /** The kind of document that owns the nodes. `xml` by default. */
  type?: 'html' | 'xml';
  /** An existing document to own the nodes. It decides `type`. */
  document?: Document;
  /** Namespaces by prefix, beside those of `xmlns` attributes. The key '' is the default one. */
  namespaces?: Record<string, string>;
}

/** The nodes that have a special name in a spec. */
interface SpecialNodes {
  /** `['#document', ...children]` */
  '#document': Document;
  /** `['#fragment', ...children]` */
  '#fragment': DocumentFragment;
  /** `['#doctype', name, publicId, systemId]` */
  '#doctype': DocumentType;
  /** `['#comment', text]` */
  '#comment': Comment;
  /** `['#cdata', text]`. Text that holds `]]>` needs several sections. */
  '#cdata': CDATASection | DocumentFragment;
}

/** The node that `build` makes of a spec with this name. */
export type Built<Name extends string> = Name extends keyof SpecialNodes
  ? SpecialNodes[Name]
  : Name extends `?${string}`
    ? ProcessingInstruction
    : Element;

type Namespaces = ReadonlyMap<string, string>;

/** A node, and the content that is still to be built into it, last first. */
interface Frame {
  node: Node;
  pending: unknown[];
  namespaces: Namespaces;
}

/** Makes nodes from nested data, such as `['book', { id: 1 }, ['title', 'Dune']]`. */
export function build<const Spec extends BuildSpec>(
  spec: Spec,
  options: BuildOptions = {},
): Built<Spec[0]> {
  if (!isSpec(spec)) throw new TypeError('build takes an array that starts with a name');
  checkOptionNames(options, ['type', 'document', 'namespaces'], 'build');
  checkType(options.type);
  const isHTML = options.document ? isInHTML(options.document) : options.type === 'html';
  const isWhole = spec[0] === '#document';
  const document = (!isWhole && options.document) || emptyDocument(isHTML, spec);
  const namespaces = new Map(Object.entries(options.namespaces ?? {})).set('xml', XML_NAMESPACE);
  if (isHTML) {
    namespaces.set('xlink', XLINK_NAMESPACE).set('', namespaces.get('') ?? HTML_NAMESPACE);
  }

  const stack: Frame[] = isWhole
    ? [{ node: document, pending: spec.slice(1).reverse(), namespaces }]
    : [open(document, spec, namespaces)];
  for (;;) {
    const { node, pending, namespaces } = stack.at(-1)!;
    if (pending.length === 0) {
      // A node is attached only when complete, since each insertion checks all the ancestors.
      if (isHTML && isElement(node)) assertWritableAsHTML(node);
      stack.pop();
      if (stack.length === 0) return node as Built<Spec[0]>;
      contentOf(stack.at(-1)!.node).appendChild(node);
      continue;
    }
    const child = pending.pop();
    if (isSpec(child)) stack.push(open(document, child, namespaces));
    else if (child instanceof Node) contentOf(node).appendChild(copyOf(child, document));
    else if (isList(child)) [...child].reverse().forEach((item) => pending.push(item));
    else if (child !== null && child !== undefined && child !== '' && typeof child !== 'boolean') {
      contentOf(node).appendChild(document.createTextNode(textFor(document, child)));
    }
  }
}

const isSpec = (value: unknown): value is BuildSpec =>
  Array.isArray(value) && typeof value[0] === 'string';

const isList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof NodeList || value instanceof HTMLCollection;

const isAttributes = (value: unknown): value is BuildAttributes =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

function emptyDocument(isHTML: boolean, spec: BuildSpec): Document {
  // The doctype of an HTML document decides its quirks mode.
  const hasDoctype = spec.some((item) => isSpec(item) && item[0] === '#doctype');
  const document = isHTML ? parseHTML(hasDoctype ? '<!doctype html>' : '') : parseXML('<x/>');
  document.replaceChildren();
  return document;
}

function open(document: Document, [name, ...content]: BuildSpec, namespaces: Namespaces): Frame {
  if (name === '#fragment') {
    return { node: document.createDocumentFragment(), pending: content.reverse(), namespaces };
  }
  if (/^[#?]/.test(name)) {
    const texts = content.map((item) => textFor(document, item));
    return { node: leaf(document, name, texts), pending: [], namespaces };
  }
  const attributes = isAttributes(content[0]) ? (content.shift() as BuildAttributes) : {};
  return { ...element(document, name, attributes, namespaces), pending: content.reverse() };
}

function leaf(document: Document, name: string, texts: string[]): Node {
  const data = texts.join('');
  const isHTML = isInHTML(document);
  const refuseIf = (ending: RegExp) => {
    const found = ending.exec(data);
    if (found) {
      throw new TypeError(`${name} cannot hold "${found[0]}", as in ${JSON.stringify(data)}`);
    }
  };
  if (name === '#doctype') {
    const [root = 'html', publicId = '', systemId = ''] = texts;
    prefixOf(root);
    return document.implementation.createDocumentType(root, publicId, systemId);
  }
  if (name === '#comment') {
    refuseIf(isHTML ? /^-?>|--!?>/ : /--|-$/);
    return document.createComment(data);
  }
  if (name === '#cdata') {
    if (isHTML) throw new TypeError('HTML has no CDATA sections: pass the text as a string');
    const sections = data.split(/(?<=\]\])(?=>)/).map((part) => document.createCDATASection(part));
    if (sections.length === 1) return sections[0];
    const fragment = document.createDocumentFragment();
    for (const section of sections) fragment.appendChild(section);
    return fragment;
  }
  if (name[0] === '#' || !isNCName(name.slice(1)) || name.toLowerCase() === '?xml') {
    const names = '#document, #fragment, #doctype, #comment, #cdata or ?target';
    throw new TypeError(`"${name}" is not a valid name here: use ${names}`);
  }
  refuseIf(isHTML ? />/ : /\?>/);
  return document.createProcessingInstruction(name.slice(1), data);
}

function element(document: Document, name: string, given: BuildAttributes, outer: Namespaces) {
  const isHTML = isInHTML(document);
  const attributes = Object.entries(given)
    .map(([key, value]) => [key, isHTML ? htmlAttributeValue(key, value) : value] as const)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([key, value]) => [key, textFor(document, value)]);

  const declared = attributes
    .filter(([key]) => isDeclaration(key))
    .map(([key, uri]): [string, string] => [key.slice('xmlns:'.length), uri]);
  if (isHTML && name === 'svg') declared.unshift(['', SVG_NAMESPACE]);
  if (isHTML && name === 'math') declared.unshift(['', MATHML_NAMESPACE]);
  let namespaces = declared.length > 0 ? new Map([...outer, ...declared]) : outer;

  const namespace = namespaceOf(name, namespaces);
  const isHTMLElement = isHTML && namespace === HTML_NAMESPACE;
  const node = document.createElementNS(namespace, isHTMLElement ? name.toLowerCase() : name);
  for (const [key, value] of attributes) {
    const isPlain = prefixOf(key) === '' && key !== 'xmlns';
    if (isPlain || isHTMLElement) node.setAttribute(key, value);
    else if (isDeclaration(key)) node.setAttributeNS(XMLNS_NAMESPACE, key, value);
    else node.setAttributeNS(namespaceOf(key, namespaces), key, value);
  }
  if (isHTML && flagsOf(namespace, name) & TagFlag.HTMLIntegration) {
    namespaces = new Map(namespaces).set('', HTML_NAMESPACE);
  }
  return { node, namespaces };
}

/** A boolean says whether the attribute is there, except where HTML spells out true and false. */
function htmlAttributeValue(name: string, value: unknown): unknown {
  const isSpeltOut = /^(?:aria-|(?:contenteditable|draggable|spellcheck)$)/.test(name);
  if (typeof value !== 'boolean' || isSpeltOut) return value;
  return value ? '' : null;
}

const isDeclaration = (name: string) => name === 'xmlns' || name.startsWith('xmlns:');

/** The prefix of a valid name, or '' if it has none. */
function prefixOf(name: string): string {
  const parts = name.split(':');
  if (parts.length > 2 || !parts.every(isNCName)) {
    throw new TypeError(`${JSON.stringify(name)} is not a valid name`);
  }
  return parts.length === 2 ? parts[0] : '';
}

function namespaceOf(name: string, namespaces: Namespaces): string | null {
  const prefix = prefixOf(name);
  const namespace = namespaces.get(prefix) || null;
  if (namespace !== null || prefix === '') return namespace;
  throw new TypeError(`The prefix of "${name}" is not declared: add the attribute xmlns:${prefix}`);
}

function textFor(document: Document, value: unknown): string {
  if (!['string', 'number', 'bigint', 'boolean'].includes(typeof value)) {
    const hint = isAttributes(value) ? '. Attributes go directly after the name' : '';
    throw new TypeError(`build takes a string or a number as text, not ${kindOf(value)}${hint}`);
  }
  const text = String(value);
  const index = isInHTML(document) ? -1 : indexOfNonXMLCharacter(text);
  if (index < 0) return text;
  const label = unicodeLabel(text.charCodeAt(index));
  throw new TypeError(`XML cannot hold the character ${label}, in ${JSON.stringify(text)}`);
}

function copyOf(node: Node, document: Document): Node {
  const source = isDocument(node) ? node.documentElement : node;
  return source ? document.importNode(source, true) : document.createDocumentFragment();
}

/** HTML has no way to write content in a void element, or to escape the end of raw text. */
function assertWritableAsHTML(element: Element): void {
  const { localName, namespaceURI } = element;
  const flags = flagsOf(namespaceURI, localName);
  if (flags & TagFlag.Void && element.hasChildNodes()) {
    throw new TypeError(`<${localName}> cannot have content`);
  }
  const isRaw = (flags & TagFlag.RawText) !== 0;
  const holdsOnlyText =
    isRaw || (namespaceURI === HTML_NAMESPACE && /^(?:textarea|title)$/.test(localName));
  if (holdsOnlyText && ![...element.childNodes].every(isText)) {
    throw new TypeError(`<${localName}> can hold only text`);
  }
  if (!isRaw) return;
  const text = element.textContent!.toLowerCase();
  const opensNestedScript = localName === 'script' && text.includes('<!--') && '<script';
  for (const ending of [`</${localName}`, opensNestedScript]) {
    if (ending && text.includes(ending)) {
      throw new TypeError(`<${localName}> cannot hold the text "${ending}"`);
    }
  }
}
