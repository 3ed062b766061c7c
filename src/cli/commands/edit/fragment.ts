// Markup from the command line, with the values of its expressions put in as text.
import { Node, ParseError, parseHTMLFragment, parseXML, serialize } from '../../../index.js';
import type { DocumentFragment, Element } from '../../../index.js';
import { attributesOf, childrenOf, HTML_NAMESPACE, isElement, isHTML } from '../../nodes.js';
import { faultIn } from '../../io/messages.js';
import { joinFilling, type Filling } from './template.js';

/** Private-use characters stand for the values while the markup is parsed, so no value is parsed. */
const marker = (index: number) => `\u{10ffe0}${index}\u{10ffe1}`;
const MARKER = /\u{10ffe0}(\d+)\u{10ffe1}/gu;
const RAW_TEXT = /^(?:iframe|noembed|noframes|noscript|script|style|xmp)$/;

/** Faults that mark some HTML which leaves no trace in the tree. */
const LOSS = /^(?:duplicate-attribute|eof-in-tag|unexpected-start-tag)$/;

const TEMPLATE_CODE = /<\?(?!xml)[^]*?\?>|<%[^]*?%>|\{\{[^]*?\}\}|\{%[^]*?%\}/g;

/** Makes the nodes of one argument for each match in one document. */
export class Fragments {
  /** The markup is parsed once for each kind of context, and copied. */
  private readonly models = new Map<string, DocumentFragment>();
  private markup: string | undefined;
  private prefixes: string[] = [];

  /** @param namespaces For prefixes that are not in scope at a match. */
  constructor(private readonly namespaces: Record<string, string>) {}

  /** The markup as content of `context`. */
  make(filling: Filling, context: Element): DocumentFragment {
    const markup = (this.markup ??= this.read(filling));
    const document = context.ownerDocument;
    const key = isHTML(document) ? kindOf(context) : this.declarationsAt(context);
    let model = this.models.get(key);
    if (model === undefined) {
      model = isHTML(document) ? parseHTMLContent(markup, context) : parseXMLContent(markup, key);
      this.models.set(key, model);
    }
    const fragment = model.cloneNode(true);
    if (filling.values.length > 0) fill(fragment, filling.values, context);
    return fragment;
  }

  private read({ literals, values }: Filling): string {
    if (literals.slice(0, -1).some((literal) => /<\/?$/.test(literal))) {
      throw new Error('An {expression} is inserted as text, so it cannot name an element');
    }
    const markup = joinFilling({ literals, values: values.map((_, index) => marker(index)) });
    this.prefixes = [...new Set(markup.match(/[^\s<>/="':]+(?=:)/g))];
    return markup;
  }

  private declarationsAt(context: Element): string {
    let declarations = ` xmlns=${quoted(context.lookupNamespaceURI(null) ?? '')}`;
    for (const prefix of this.prefixes) {
      const given = Object.hasOwn(this.namespaces, prefix) ? this.namespaces[prefix] : null;
      const namespace = context.lookupNamespaceURI(prefix) ?? given;
      if (!namespace || prefix === 'xml' || prefix === 'xmlns') continue;
      declarations += ` xmlns:${prefix}=${quoted(namespace)}`;
    }
    return declarations;
  }
}

const quoted = (value: string): string =>
  `"${value.replace(/[&<"\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`)}"`;

/** All that the HTML parser looks at in a context. */
const kindOf = (context: Element): string =>
  [
    context.namespaceURI,
    context.localName,
    context.getAttribute('encoding'),
    context.closest('form') !== null,
  ].join(' ');

function parseHTMLContent(markup: string, context: Element): DocumentFragment {
  const faults: ParseError[] = [];
  const onError = (fault: ParseError) => faults.push(fault);
  const fragment = parseHTMLFragment(markup, { context, onError, locations: true });
  const loss = faults.find(({ code }) => LOSS.test(code));
  if (loss) throw new Error(`MARKUP does not fit in <${context.localName}>: ${loss.reason}`);
  // Inside html the parser adds a head or body that the markup lacks, and the page has its own.
  for (const child of context.localName === 'html' ? childrenOf(fragment) : []) {
    if (child.location === null && !child.hasChildNodes()) fragment.removeChild(child);
  }
  assertKeepsCode(markup, fragment, context);
  return fragment;
}

/** MARKUP is written from its nodes, and template code does not always survive that. */
function assertKeepsCode(markup: string, fragment: DocumentFragment, context: Element): void {
  const codes = markup.match(TEMPLATE_CODE);
  if (codes === null || RAW_TEXT.test(context.localName)) return;
  const squeeze = (text: string) => text.replace(/\s+/g, '');
  const written = squeeze(serialize(fragment));
  const lost = codes.find((code) => !written.includes(squeeze(code)));
  if (lost !== undefined) {
    throw new Error(`MARKUP is read as HTML, which would not keep the template code ${lost}`);
  }
}

function parseXMLContent(markup: string, declarations: string): DocumentFragment {
  try {
    const holder = parseXML(`<MARKUP${declarations}>${markup}</MARKUP>`).documentElement!;
    const fragment = holder.ownerDocument.createDocumentFragment();
    for (const child of childrenOf(holder)) fragment.appendChild(child);
    return fragment;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new Error(`MARKUP is not well-formed XML: ${faultIn(error)}`);
  }
}

function fill(fragment: DocumentFragment, values: readonly string[], context: Element): void {
  const withValues = (text: string) => text.replace(MARKER, (_, index) => values[+index]);
  const nodes = childrenOf(fragment);
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.push(child);
    for (const attribute of attributesOf(node)) attribute.value = withValues(attribute.value);
    if ([node, ...attributesOf(node)].some(({ nodeName }) => nodeName.search(MARKER) >= 0)) {
      throw new Error('An {expression} is inserted as text, so it cannot be part of a name');
    }
    if (isElement(node) || node.nodeValue!.search(MARKER) < 0) continue;
    node.nodeValue = withValues(node.nodeValue!);
    assertStaysText(node, node.parentElement ?? context);
  }
}

/** HTML cannot escape anything in a comment, a script or a style. The XML writer checks for itself. */
export function assertStaysText(node: Node, parent: Element | null): void {
  if (!isHTML(node.ownerDocument!)) return;
  let ending: RegExp | undefined;
  if (node.nodeType === Node.COMMENT_NODE) ending = /^-?>|--!?>/;
  else if (node.nodeType === Node.PROCESSING_INSTRUCTION_NODE) ending = />/;
  else if (parent?.namespaceURI === HTML_NAMESPACE && RAW_TEXT.test(parent.localName)) {
    ending = new RegExp(`</${parent.localName}`, 'i');
  }
  const found = ending?.exec(node.nodeValue!);
  if (found) throw new Error(`HTML cannot keep "${found[0]}" as text in ${serialize(node)}`);
}
