// Markup from the command line, with the values of its expressions put in as text.
import { Node, ParseError, parseHTMLFragment, parseXML, serialize } from '../../../index.js';
import type { DocumentFragment, Element } from '../../../index.js';
import { attributesOf, childrenOf, HTML_NAMESPACE, isElement, isHTML } from '../../nodes.js';
import { faultIn } from '../../io/messages.js';
import { quoteAttribute } from '../../../tools/edit/tags.js';
import { joinFilling, type Filling } from './template.js';
import { isLoss } from '../../../tools/edit/verify.js';

/** Private-use characters stand for the values while the markup is parsed, so no value is parsed. */
const marker = (index: number) => `\u{10ffe0}${index}\u{10ffe1}`;
const MARKER = /\u{10ffe0}(\d+)\u{10ffe1}/gu;
const RAW_TEXT = /^(?:iframe|noembed|noframes|noscript|script|style|xmp)$/;

/** Parses markup as content of `context`. Its prefixes are those in scope there, or `namespaces`. */
export function fragmentFor(
  { literals, values }: Filling,
  context: Element,
  namespaces: Record<string, string>,
): DocumentFragment {
  if (values.length > 0 && literals.slice(0, -1).some((literal) => /<\/?$/.test(literal))) {
    throw new Error('An {expression} is inserted as text, so it cannot name an element');
  }
  const markup = joinFilling({ literals, values: values.map((_, index) => marker(index)) });
  const fragment = isHTML(context.ownerDocument)
    ? parseHTMLContent(markup, context)
    : parseXMLContent(markup, context, namespaces);
  if (values.length > 0) fill(fragment, values, context);
  return fragment;
}

function parseHTMLContent(markup: string, context: Element): DocumentFragment {
  const faults: ParseError[] = [];
  const onError = (fault: ParseError) => faults.push(fault);
  const fragment = parseHTMLFragment(markup, { context, onError, locations: true });
  const loss = faults.find(isLoss);
  if (loss) throw new Error(`MARKUP does not fit in <${context.localName}>: ${loss.reason}`);
  // Inside html the parser adds a head or body that the markup lacks, and the page has its own.
  for (const child of context.localName === 'html' ? childrenOf(fragment) : []) {
    if (child.location === null && !child.hasChildNodes()) fragment.removeChild(child);
  }
  return fragment;
}

function parseXMLContent(markup: string, context: Element, given: Record<string, string>) {
  const prefixes = new Set(markup.match(/[^\s<>/="':]+(?=:)/g));
  let declarations = ` xmlns=${quoteAttribute(context.lookupNamespaceURI(null) ?? '')}`;
  for (const prefix of prefixes) {
    const namespace =
      context.lookupNamespaceURI(prefix) ?? new Map(Object.entries(given)).get(prefix);
    if (!namespace || prefix === 'xml' || prefix === 'xmlns') continue;
    declarations += ` xmlns:${prefix}=${quoteAttribute(namespace)}`;
  }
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
