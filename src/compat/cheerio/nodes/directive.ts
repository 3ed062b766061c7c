// What cheerio calls a directive: all that starts with `<!` or `<?` but comments and CDATA.
import { NodeType } from '../../../base/node-type.js';
import { detach } from '../../../base/strings.js';
import { ProcessingInstruction } from '../../../dom/nodes/character-data.js';
import type { DocumentType } from '../../../dom/nodes/document-type.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Node } from '../../../dom/nodes/node.js';

const PARTS = /^\??([^\s?]*)\s*([^]*?)\??$/;

/** A directive of the lenient mode, which is written back as it was read, whatever it holds. */
export class Directive extends ProcessingInstruction {
  /** All between `<` and `>`. */
  markup: string;

  constructor(
    document: Document,
    readonly directiveName: string,
    markup: string,
  ) {
    const own = detach(markup);
    const [, target, data] = PARTS.exec(own)!;
    super(document, target, data);
    this.markup = own;
  }

  override _copy(document: Document): Directive {
    return new Directive(document, this.directiveName, this.markup);
  }
}

export function directiveName(node: Node): string {
  if (node instanceof Directive) return node.directiveName;
  return node.nodeType === NodeType.DocumentType ? '!doctype' : `?${node.nodeName}`;
}

const quoted = (id: string): string => (id.includes('"') ? ` '${id}'` : ` "${id}"`);

export function directiveMarkup(node: Node): string {
  if (node instanceof Directive) return node.markup;
  if (node.nodeType !== NodeType.DocumentType) return `?${node.nodeName} ${node.nodeValue}?`;
  const { name, publicId, systemId, internalSubset } = node as DocumentType;
  const kind = publicId ? ` PUBLIC${quoted(publicId)}` : systemId && ' SYSTEM';
  const subset = internalSubset ? ` [${internalSubset}]` : '';
  return `!DOCTYPE ${name}${kind}${systemId && quoted(systemId)}${subset}`;
}

/** The doctype of an HTML document stays as it is, as cheerio writes it. */
export function setDirectiveMarkup(node: Node, markup: string): void {
  node.nodeValue = PARTS.exec(markup)![2];
  if (node instanceof Directive) node.markup = markup;
}
