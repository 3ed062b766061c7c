import { forgetLastMatch } from '../../../base/last-match.js';
import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { NodeType } from '../../../base/node-type.js';
import { detach } from '../../../base/strings.js';
import { isElement, isText } from '../../../dom/algorithms/walk.js';
import type { CharacterData } from '../../../dom/nodes/character-data.js';
import type { DocumentType } from '../../../dom/nodes/document-type.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { escape } from '../../../dom/serialize/escape.js';
import { attribute } from '../../../dom/serialize/xml.js';
import { isRawText, isVoid } from '../html-names.js';
import { isInHTML, isLegacy } from '../nodes/dialect.js';
import type { XMLSerializerOptions } from '../types/options.js';
import { StartTags } from './start-tags.js';
import { checkWellFormed } from './well-formed.js';

const IN_TEXT = /[&<>]/g;

interface Options extends Omit<XMLSerializerOptions, 'nodeFilter'> {
  nodeFilter?: (node: Node) => Node | string | null | undefined;
  isHTML?: boolean;
}

/** A parent whose children are being written. */
interface Open {
  /** What stands in the tree, which a filter may have replaced. */
  original: Node;
  /** Null for a document or a fragment. */
  endTag: string | null;
  isHTML: boolean;
  isRaw: boolean;
}

function doctypeMarkup({ name, publicId, systemId, internalSubset }: DocumentType): string {
  const system = systemId && systemId !== '.' ? ` ${systemId}` : '';
  const identifiers = publicId ? ` PUBLIC ${publicId}${system}` : system && ` SYSTEM${system}`;
  return `<!DOCTYPE ${name}${identifiers}${internalSubset ? ` [${internalSubset}]` : ''}>`;
}

class Writer {
  private readonly startTags = new StartTags();
  private readonly open: Open[] = [];
  private markup = '';

  constructor(
    private readonly options: Options,
    private readonly isLegacy: boolean,
  ) {}

  write(root: Node): string {
    const { open } = this;
    for (let node: Node | null = root; ;) {
      let done: Node | null = node;
      if (node === null) {
        const { original, endTag } = open.pop()!;
        if (endTag !== null) this.close(endTag);
        done = original;
      } else if ((node = this.start(node)) !== null) {
        continue;
      }
      if (open.length === 0) return this.markup;
      node = done!._next;
    }
  }

  /** Writes a node up to its first child, and gives that; or writes it all, and gives null. */
  private start(original: Node): Node | null {
    const parent = this.open.at(-1);
    const node = parent?.isRaw && isText(original) ? original : this.filtered(original);
    if (typeof node === 'string') {
      this.markup += node;
      return null;
    }
    const isHTML = parent?.isHTML ?? Boolean(this.options.isHTML);
    if (isElement(node)) return this.startElement(node, original, isHTML);
    if (node._first !== null) this.open.push({ original, endTag: null, isHTML, isRaw: false });
    else this.markup += parent?.isRaw && isText(node) ? node.nodeValue : this.leaf(node);
    return node._first;
  }

  private startElement(element: Element, original: Node, isInHTML: boolean): Node | null {
    const { namespace, qualifiedName } = element._name;
    const isHTML = isInHTML || namespace === HTML_NAMESPACE;
    // In 0.8 all that lies inside an HTML element is written as HTML.
    const holdsHTML = this.isLegacy ? isHTML : isInHTML;
    const name = holdsHTML ? qualifiedName : this.startTags.nameOf(element);
    const spell = this.options.nodeFilter
      ? (index: number) => this.attribute(element, index)
      : null;
    this.markup += `<${name}${this.startTags.enter(element, name, spell)}`;
    if (element._first === null) {
      this.close(isHTML && !isVoid(name, this.isLegacy) ? `></${name}>` : '/>');
    } else {
      this.markup += '>';
      const isRaw = holdsHTML && isRawText(name, this.isLegacy);
      this.open.push({ original, endTag: `</${name}>`, isHTML: holdsHTML, isRaw });
    }
    return element._first;
  }

  private close(markup: string): void {
    this.markup += markup;
    this.startTags.leave();
  }

  private attribute(element: Element, index: number): string {
    const node = this.filtered(element._attributeNode(index));
    return typeof node === 'string' ? node : this.leaf(node);
  }

  /** The node to write for `original`, or the markup that stands for it. */
  private filtered(original: Node): Node | string {
    const { nodeFilter, requireWellFormed } = this.options;
    const node = nodeFilter ? nodeFilter(original) || '' : original;
    if (requireWellFormed && typeof node !== 'string') checkWellFormed(node);
    return node;
  }

  private leaf(node: Node): string {
    const data = (node as CharacterData)._data;
    switch (node.nodeType) {
      case NodeType.Text:
        return escape(data, IN_TEXT);
      case NodeType.CDATASection: {
        const splits = this.options.splitCDATASections ?? true;
        return `<![CDATA[${splits ? data.replaceAll(']]>', ']]]]><![CDATA[>') : data}]]>`;
      }
      case NodeType.Comment:
        return `<!--${data}-->`;
      case NodeType.ProcessingInstruction:
        return `<?${node.nodeName} ${data}?>`;
      case NodeType.DocumentType:
        return doctypeMarkup(node as DocumentType);
      case NodeType.Attribute:
        return attribute(node.nodeName, node.nodeValue!);
      default:
        return node.nodeType === node.ENTITY_REFERENCE_NODE ? `&${node.nodeName};` : '';
    }
  }
}

/** 0.9 takes a filter or options; 0.8 takes a flag for HTML, a filter and then options. */
function optionsOf(given: unknown[], root: Node): Options {
  const options: Options = { isHTML: isInHTML(root) || given[0] === true };
  for (const each of given) {
    if (typeof each === 'function') options.nodeFilter = each as Options['nodeFilter'];
    else if (typeof each === 'object') Object.assign(options, each);
  }
  return options;
}

/** The markup of a node, given the further arguments of `toString` or `serializeToString`. */
export function toMarkup(root: Node, options: unknown[]): string {
  const markup = new Writer(optionsOf(options, root), isLegacy(root)).write(root);
  forgetLastMatch();
  return detach(markup);
}
