import { NodeType } from '../../base/node-type.js';
import { checkOptionNames } from '../../base/options.js';
import type { Attr } from '../nodes/attr.js';
import type { Document } from '../nodes/document.js';
import type { Node } from '../nodes/node.js';
import { isElement } from '../algorithms/walk.js';
import { toNode } from '../nodes/webidl.js';
import { BrowserXMLFormat } from './browser-xml.js';
import { writeNodes, type Format } from './format.js';
import { escapeHTMLAttribute, HTMLFormat, LosslessHTMLFormat } from './html.js';
import { withoutImpliedTags } from './implied.js';
import { IndentedFormat } from './indent.js';
import { LosslessXMLFormat } from './lossless-xml.js';
import { checkCharacters, checkDocument } from './well-formed.js';
import { escapeXMLAttribute, xmlDeclaration } from './xml.js';

/** Options of `serialize`. */
export interface SerializeOptions {
  /** The syntax to write. By default, that of the node's document. */
  as?: 'html' | 'xml';
  /** Indents elements that hold no text of their own: by so many spaces, by this white space, or by two. */
  indent?: number | string | boolean;
  /** False leaves out the html, head and body tags that the source did not have. HTML only. */
  implied?: boolean;
}

function write(node: Node, format: Format): string {
  const isContainer =
    node.nodeType === NodeType.Document || node.nodeType === NodeType.DocumentFragment;
  return isContainer ? writeNodes(node._first, null, format) : writeNodes(node, node._next, format);
}

const browserFormat = (node: Node): Format =>
  node._document._isHTML ? new HTMLFormat(false) : new BrowserXMLFormat();

/** @internal What `innerHTML` gives. */
export function innerMarkup(node: Node): string {
  const format = browserFormat(node);
  return writeNodes(isElement(node) ? format.firstChild(node) : node._first, null, format);
}

/** @internal What `outerHTML` gives. */
export function outerMarkup(node: Node): string {
  return write(node, browserFormat(node));
}

/** @internal */
export function indentUnit(indent: SerializeOptions['indent'] = false): string {
  if (typeof indent === 'boolean') return indent ? '  ' : '';
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0) {
    return ' '.repeat(indent);
  }
  throw new TypeError('indent must be a whole number, a string of spaces or tabs, or a boolean');
}

function writeHTML(node: Node, unit: string, implied: boolean): string {
  if (unit === '' && implied) return write(node, new HTMLFormat(true));
  const lossless = new LosslessHTMLFormat(true);
  const format = implied ? lossless : withoutImpliedTags(lossless);
  return write(node, unit === '' ? format : new IndentedFormat(format, unit, node));
}

function writeXML(node: Node, unit: string): string {
  let prolog = '';
  if (node.nodeType === NodeType.Document) {
    checkDocument(node);
    const declaration = (node as Document)._xmlDeclaration;
    if (declaration !== null) {
      // A string has no encoding, and nearly every way to store one makes it UTF-8.
      const encoding = declaration.encoding?.replace(/^(?!utf-8$).+/i, 'UTF-8') ?? null;
      prolog = xmlDeclaration({ ...declaration, encoding }) + (unit && '\n');
    }
  }
  const format = new LosslessXMLFormat();
  return prolog + write(node, unit === '' ? format : new IndentedFormat(format, unit, node));
}

function writeAttribute(attribute: Attr, as: 'html' | 'xml'): string {
  const { name, value } = attribute;
  if (as === 'xml') checkCharacters(attribute, `the attribute ${name}`, value);
  return `${name}="${(as === 'xml' ? escapeXMLAttribute : escapeHTMLAttribute)(value)}"`;
}

/**
 * The markup of a node and all inside it. XML always parses back to the same tree: what cannot be
 * written so throws an `InvalidStateError`.
 */
export function serialize(node: Node, options: SerializeOptions = {}): string {
  toNode(node);
  checkOptionNames(options, ['as', 'indent', 'implied'], 'serialize');
  const { as = node._document._isHTML ? 'html' : 'xml', implied = true } = options;
  if (as !== 'html' && as !== 'xml') throw new TypeError(`as must be 'html' or 'xml'`);
  const unit = indentUnit(options.indent);
  if (node.nodeType === NodeType.Attribute) return writeAttribute(node as Attr, as);
  return as === 'xml' ? writeXML(node, unit) : writeHTML(node, unit, implied);
}

/** Writes nodes as XML, as in a browser. Unlike `serialize`, it does not check that the XML is sound. */
export class XMLSerializer {
  /** The XML of a node and all inside it. */
  serializeToString(root: Node): string {
    toNode(root);
    if (root.nodeType === NodeType.Attribute) return escapeXMLAttribute((root as Attr).value);
    const declaration = root === root._document ? root._document._xmlDeclaration : null;
    const prolog = declaration === null ? '' : xmlDeclaration(declaration);
    return prolog + write(root, new BrowserXMLFormat());
  }
}
