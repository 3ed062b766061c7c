// The tree that htmlparser2 builds: an end tag closes the nearest element of its name, or nothing.
import type { AttributeList, Name } from '../../../base/name.js';
import { NodeType } from '../../../base/node-type.js';
import { didParse } from '../../../dom/algorithms/changes.js';
import { linkLast } from '../../../dom/algorithms/links.js';
import { CDATASection, Comment, Text } from '../../../dom/nodes/character-data.js';
import type { Document } from '../../../dom/nodes/document.js';
import { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { State } from '../../../lexer/html/tokens.js';
import { Directive } from '../nodes/directive.js';
import { viewOf } from '../views/index.js';
import type { FlatOptions } from '../options.js';
import { LenientLexer, type LenientSink } from './lenient-lexer.js';
import { LenientNamespaces } from './lenient-namespaces.js';
import { CLOSES, FOREIGN, INTEGRATING, READ_AS_TEXT, VOID } from './lenient-tags.js';

class LenientParser implements LenientSink {
  readonly lexer: LenientLexer;
  private readonly document: Document;
  private readonly namespaces = new LenientNamespaces();
  private parent: Node;
  /** The names of the open elements. */
  private readonly open: string[] = [];
  /** How many of each name are open, counted only once an end tag has had to be sought. */
  private counts: Map<string, number> | null = null;
  /** For each SVG, MathML or integrating element met and not ended, whether it is foreign. */
  private readonly foreign: boolean[] = [];

  constructor(
    root: Node,
    private readonly options: FlatOptions,
  ) {
    this.lexer = new LenientLexer(this, options);
    this.document = root._document;
    this.parent = root;
  }

  startTag(name: Name, attributes: AttributeList | null, selfClosing: boolean): void {
    const { lexer, open, namespaces } = this;
    const tag = name.localName;
    if (lexer.isXML) {
      if (attributes !== null) namespaces.enter(attributes, open.length);
      this.push(namespaces.resolve(name), attributes);
      if (selfClosing) this.pop();
      return;
    }
    for (const closed = CLOSES.get(tag); closed?.has(open[open.length - 1]);) this.pop();
    this.push(name, attributes);
    if (FOREIGN.has(tag) || INTEGRATING.has(tag)) this.foreign.push(FOREIGN.has(tag));
    const mayClose = this.options.recognizeSelfClosing || this.foreign.at(-1);
    if (VOID.has(tag) || (selfClosing && mayClose)) return this.pop();
    const lower = lexer.lowersTags ? tag : tag.toLowerCase();
    if (selfClosing || !READ_AS_TEXT.has(lower)) return;
    lexer.state = lower === 'title' ? State.RCDATA : State.RawText;
    lexer.openTagName = lower;
  }

  endTag(name: Name): void {
    const tag = name.localName;
    const isHTML = !this.lexer.isXML;
    if (isHTML && (FOREIGN.has(tag) || INTEGRATING.has(tag))) this.foreign.pop();
    if (this.isOpen(tag)) {
      while (this.open[this.open.length - 1] !== tag) this.pop();
      this.pop();
    } else if (isHTML && (tag === 'p' || tag === 'br')) {
      this.push(name, null);
      this.pop();
    }
  }

  text(data: string): void {
    const last = this.parent._last;
    if (last?.nodeType !== NodeType.Text) return this.add(new Text(data, this.document));
    (last as Text)._data += data;
    this.markEnd(last);
  }

  comment(data: string): void {
    this.add(new Comment(data, this.document));
  }

  cdata(data: string): void {
    if (!this.lexer.isXML && !this.options.recognizeCDATA) this.comment(`[CDATA[${data}]]`);
    else this.add(new CDATASection(data, this.document));
  }

  directive(markup: string): void {
    this.add(new Directive(this.document, this.lexer.nameOfDirective(markup), markup));
  }

  endOfFile(): void {
    while (this.open.length > 0) this.pop();
  }

  // The lenient lexer reads all three as directives or as CDATA, and never calls these.
  processingInstruction(): void {}
  doctype(): void {}
  allowsCDATA(): boolean {
    return true;
  }

  private isOpen(tag: string): boolean {
    const { open } = this;
    if (open[open.length - 1] === tag) return true;
    if (this.counts === null) {
      this.counts = new Map();
      for (const each of open) this.count(each, 1);
    }
    return Boolean(this.counts.get(tag));
  }

  private count(tag: string, change: number): void {
    this.counts?.set(tag, (this.counts.get(tag) ?? 0) + change);
  }

  private add(node: Node): void {
    linkLast(this.parent, node);
    if (this.options.withStartIndices) viewOf(node).startIndex = this.lexer.tokenStart;
    this.markEnd(node);
  }

  private markEnd(node: Node): void {
    if (this.options.withEndIndices) viewOf(node).endIndex = this.lexer.offset - 1;
  }

  private push(name: Name, attributes: AttributeList | null): void {
    const element = new Element(this.document, name, attributes);
    this.add(element);
    this.parent = element;
    this.count(name.qualifiedName, 1);
    const { depth } = this.lexer.limits;
    if (this.open.push(name.qualifiedName) <= depth) return;
    throw this.lexer.limitError('depth');
  }

  private pop(): void {
    this.count(this.open.pop()!, -1);
    this.namespaces.leave(this.open.length);
    this.markEnd(this.parent);
    this.parent = this.parent._parent!;
  }
}

export function parseLeniently(markup: string, root: Node, options: FlatOptions): void {
  new LenientParser(root, options).lexer.write(markup, true);
  didParse(root._document);
}
