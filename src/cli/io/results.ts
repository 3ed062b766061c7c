import { Node, serialize, type Document, type Element } from '../../index.js';
import type { Invocation } from '../invocation.js';
import { attributesOf, isDocument, isElement, isHTML, nameOf } from '../nodes.js';

const URL_ATTRIBUTE = /^(?:href|src|action|formaction|poster|cite|data|xlink:href)$/i;

/** Prints what `query` finds, in the form that the options ask for. */
export class Results {
  /** Whether there was any match, or a value other than false and the empty string. */
  hasAny = false;
  private count = 0;
  private readonly array: unknown[] = [];

  constructor(private readonly invocation: Invocation) {}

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
    if (options.count && !options['with-filename']) stdout.line(String(this.count));
    else if (options.json && !options.stream) stdout.json(this.array);
  }

  private print(value: unknown, file: string): void {
    const { options, stdout } = this.invocation;
    const isNamed = options['with-filename'];
    if (!options.json) {
      return stdout.line(isNamed ? `${stdout.paint('bold', file)}:${value}` : `${value}`);
    }
    const item = isNamed ? { file, value } : value;
    if (options.stream) stdout.line(JSON.stringify(item));
    else this.array.push(item);
  }

  private show(node: Node): string | object {
    const { attr, text, json } = this.invocation.options;
    if (attr !== undefined) return this.resolve(attr, (node as Element).getAttribute(attr)!, node);
    if (node.nodeType === Node.ATTRIBUTE_NODE) {
      return this.resolve(node.nodeName, node.nodeValue!, node);
    }
    if (isDocument(node)) return text ? node.documentElement!.textContent! : serialize(node);
    if (!isElement(node)) return node.nodeValue ?? serialize(node);
    if (text) return node.textContent!;
    const markup = isHTML(node.ownerDocument) ? node.outerHTML : serialize(node);
    if (!json) return markup;
    const attributes = Object.fromEntries(
      attributesOf(node).map(({ name, value }) => [name, value]),
    );
    return { name: nameOf(node), attributes, text: node.textContent, markup };
  }

  /** With --url, an attribute that holds an address is printed as an absolute one. */
  private resolve(name: string, value: string, node: Node): string {
    const isAddress = this.invocation.options.url !== undefined && URL_ATTRIBUTE.test(name);
    return isAddress && URL.canParse(value, node.baseURI)
      ? new URL(value, node.baseURI).href
      : value;
  }
}
