import {
  serialize,
  type Node,
  type Document,
  type Element,
  type HTMLElement,
} from '../../index.js';
import type { Invocation } from '../invocation.js';
import { attributesOf, isAttribute, isDocument, isElement, isHTML, nameOf } from '../nodes.js';

const URL_ATTRIBUTE = /^(?:href|src|action|formaction|poster|cite|data|xlink:href)$/i;

/** Prints what `query` finds, in the form that the options ask for. */
export class Results {
  /** Whether there was any match, or a value other than false and the empty string. */
  hasAny = false;
  private count = 0;
  private readonly array: unknown[] = [];
  private readonly terminator: string;

  constructor(private readonly invocation: Invocation) {
    this.terminator = invocation.options.null ? '\0' : '\n';
  }

  addNode(node: Node, file: string): void {
    const { attr, count } = this.invocation.options;
    if (attr !== undefined && !(isElement(node) && node.hasAttribute(attr))) return;
    this.hasAny = true;
    if (count) this.count++;
    else this.print(this.show(node), file);
  }

  addValue(value: string | number | boolean, document: Document, file: string): void {
    const { attr, count, json } = this.invocation.options;
    if (count || attr !== undefined) {
      const option = count ? '--count' : '--attr';
      throw new Error(`${option} needs a query that finds nodes, but this gives a ${typeof value}`);
    }
    this.hasAny ||= value !== false && value !== '';
    // XPath has its own way to write a number, with no exponent.
    this.print(json ? value : document.xpathValue('string($v)', { variables: { v: value } }), file);
  }

  endFile(file: string): void {
    const { options } = this.invocation;
    if (!options.count || !options['with-filename']) return;
    this.print(this.count, file);
    this.count = 0;
  }

  end(): void {
    const { options, stdout, hasFailed } = this.invocation;
    // An empty answer after an error would pass for a true one.
    if (hasFailed && !this.hasAny) return;
    if (options.count && !options['with-filename']) stdout.add(this.count + this.terminator);
    else if (options.json && !options.stream) stdout.json(this.array);
  }

  private print(value: unknown, file: string): void {
    const { options, stdout } = this.invocation;
    const isNamed = options['with-filename'];
    if (!options.json) {
      return stdout.add(
        `${isNamed ? `${stdout.paint('bold', file)}:` : ''}${value}${this.terminator}`,
      );
    }
    const item = isNamed ? { file, value } : value;
    if (options.stream) stdout.line(JSON.stringify(item));
    else this.array.push(item);
  }

  private show(node: Node): string | object {
    const { attr, text, visible, json } = this.invocation.options;
    if (attr !== undefined)
      return this.resolve(attr, (node as Element).getAttribute(attr)!, node as Element);
    if (isAttribute(node)) {
      return this.resolve(node.name, node.value, node.ownerElement!);
    }
    if (isDocument(node))
      return text || visible ? this.show(node.documentElement!) : serialize(node);
    if (!isElement(node)) return node.nodeValue ?? serialize(node);
    // Only an HTML element has innerText.
    if (visible) return (node as HTMLElement).innerText ?? node.textContent;
    if (text) return node.textContent!;
    const markup = isHTML(node.ownerDocument) ? node.outerHTML : serialize(node);
    if (!json) return markup;
    const attributes = Object.fromEntries(
      attributesOf(node).map(({ name, value }) => [name, value]),
    );
    return { name: nameOf(node), attributes, text: node.textContent, markup };
  }

  /** With --url, an attribute that holds an address is printed as an absolute one. */
  private resolve(name: string, value: string, element: Element): string {
    const isAddress = this.invocation.options.url !== undefined && URL_ATTRIBUTE.test(name);
    return (isAddress && absoluteURL(value, baseOf(element))) || value;
  }
}

const absoluteURL = (url: string, base: string): string | null =>
  URL.canParse(url, base) ? new URL(url, base).href : null;

/** `baseURI` knows nothing of `xml:base`, as in a browser. */
function baseOf(element: Element): string {
  if (isHTML(element.ownerDocument)) return element.baseURI;
  return element
    .xpath('ancestor-or-self::*/@xml:base')
    .reduce((base, { nodeValue }) => absoluteURL(nodeValue!, base) ?? base, element.baseURI);
}
