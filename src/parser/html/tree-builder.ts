import { isASCIIWhitespace } from '../../base/characters.js';
import { FREE_NODES } from '../../base/limits.js';
import type { Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import { Tag, TagFlag } from '../../base/tags.js';
import { Text } from '../../dom/nodes/character-data.js';
import type { Document } from '../../dom/nodes/document.js';
import { Element } from '../../dom/nodes/element.js';
import { associateWithForm, isListed } from '../../dom/html/forms/form-owner.js';
import { linkBefore, linkLast } from '../../dom/algorithms/links.js';
import type { Node } from '../../dom/nodes/node.js';
import { templateContent } from '../../dom/algorithms/template.js';
import type { HTMLLexer } from '../../lexer/html/lexer.js';
import type { State } from '../../lexer/html/tokens.js';
import { codeAt, substring } from '../../lexer/input.js';
import { LocatedElement, LocatedText } from '../location-writer.js';
import type { TreeObserver } from '../tree-observer.js';
import { AttributeMerger } from './attribute-merger.js';
import type { ErrorReporter } from './error-reporter.js';
import { FormattingList } from './formatting-list.js';
import { Mode, type Attributes } from './insertion-mode.js';
import type { LocationRecorder } from './location-recorder.js';
import { OpenElement, OpenElements } from './open-elements.js';
import type { SelectedContent } from './selected-content.js';
import { nameOf } from './tag-sets.js';

/** The state of tree construction, and the operations that the insertion modes are written in. */
export class TreeBuilder {
  readonly document: Document;
  readonly stack: OpenElements;
  readonly formatting = new FormattingList();
  readonly attributeMerger: AttributeMerger;
  readonly templateModes: Mode[] = [];
  mode = Mode.Initial;
  originalMode = Mode.Initial;
  head: Element | null = null;
  form: OpenElement | null = null;
  framesetOK = true;
  fosterParenting = false;
  scripting = false;
  /** The start tag being handled has a self-closing flag that nothing has acknowledged. */
  selfClosing = false;
  skipsNextNewline = false;
  /** What `splitWhitespace` left of the text being handled. */
  restOfText = '';

  // Each of these is null unless the caller, or the document, needs it.
  errors: ErrorReporter | null = null;
  locations: LocationRecorder | null = null;
  observer: TreeObserver | null = null;
  selectedContent: SelectedContent | null = null;
  onMeta: ((meta: Element) => void) | null = null;

  private nodeCount = 0;
  private nodeAllowance = FREE_NODES;

  constructor(
    readonly lexer: HTMLLexer,
    readonly root: Node,
    /** The element whose content a fragment is. */
    readonly context: Element | null,
  ) {
    this.document = root._document;
    this.attributeMerger = new AttributeMerger(lexer);
    const standIn = new Element(this.document, nameOf(Tag.Html), null);
    this.stack = new OpenElements(new OpenElement(standIn, root));
  }

  get isQuirky(): boolean {
    return (this.context ?? this.root)._document._mode === 'quirks';
  }

  /** There, the form element pointer is neither read nor set. */
  get isInTemplateContents(): boolean {
    return this.templateModes.length > 0;
  }

  createElement(name: Name, attributes: Attributes, target = this.stack.top): Element {
    this.countNodes(attributes === null ? 1 : 1 + (attributes.length >> 1));
    const document = target.container._document;
    return this.locations === null
      ? new Element(document, name, attributes)
      : new LocatedElement(document, name, attributes);
  }

  /** Reopened formatting elements let a small input ask for a huge tree. */
  countNodes(count: number): void {
    if ((this.nodeCount += count) <= this.nodeAllowance) return;
    const { limits, offset } = this.lexer;
    this.nodeAllowance = FREE_NODES + Math.floor(limits.nodesPerByte * offset);
    if (this.nodeCount > this.nodeAllowance) throw this.lexer.limitError('nodesPerByte', offset);
  }

  /** Links a node in at "the appropriate place for inserting a node". */
  place(node: Node, target: OpenElement): void {
    if (!this.fosters(target)) return linkLast(target.container, node);
    const table = this.fosterTable();
    linkBefore(this.fosterParent(table), node, table);
  }

  private fosters(target: OpenElement): boolean {
    return this.fosterParenting && (target.flags & TagFlag.TableSkeleton) !== 0;
  }

  /** The table before which misplaced content goes, unless a template or the root is nearer. */
  private fosterTable(): Element | null {
    return this.stack.inTableScope(Tag.Table)?.element ?? null;
  }

  private fosterParent(table: Element | null): Node {
    return table?._parent ?? this.stack.topmost(Tag.Template)?.container ?? this.root;
  }

  private insertElement(name: Name, attributes: Attributes, hasTag: boolean): Element {
    const element = this.createElement(name, attributes);
    if (hasTag) this.locations?.startTag(element);
    this.place(element, this.stack.top);
    if (this.form !== null && !this.form.isOpen) this.joinForm(element, this.form.element);
    this.observer?.opened(element);
    return element;
  }

  /** In `<table><form><tr><td><input>`, the control belongs to a form that is not its ancestor. */
  private joinForm(element: Element, form: Element): void {
    if (this.context !== null || this.isInTemplateContents) return;
    if (isListed(element)) associateWithForm(element, form);
  }

  /** Inserts and opens the element of the start tag being handled. */
  open(name: Name, attributes: Attributes): OpenElement {
    const entry = this.push(this.insertElement(name, attributes, true));
    if (this.errors !== null) entry.place = this.errors.tokenPlace();
    return entry;
  }

  /** Inserts and opens an element that has no tag in the source. */
  openImplied(tag: Tag): OpenElement {
    const entry = this.push(this.insertElement(nameOf(tag), null, false));
    if (tag === Tag.Html || tag === Tag.Head || tag === Tag.Body) {
      entry.element._extras = { implied: true };
    }
    return entry;
  }

  /** Inserts an element that has no content, and acknowledges a self-closing flag. */
  insertVoid(name: Name, attributes: Attributes): Element {
    const element = this.insertElement(name, attributes, true);
    this.selfClosing = false;
    this.observer?.closed(element);
    return element;
  }

  /** Opens an element whose content the lexer reads as text, in the given state. */
  openText(name: Name, attributes: Attributes, state: State): void {
    this.open(name, attributes);
    this.lexer.state = state;
    this.lexer.openTagName = name.localName;
    this.originalMode = this.mode;
    this.mode = Mode.Text;
  }

  push(element: Element): OpenElement {
    const isTemplate = element._name.tag === Tag.Template;
    const entry = new OpenElement(element, isTemplate ? templateContent(element) : element);
    this.stack.push(entry);
    const { lexer } = this;
    if (this.stack.depth > lexer.limits.depth) throw lexer.limitError('depth', lexer.offset);
    return entry;
  }

  insertText(data: string): void {
    const target = this.stack.top;
    let parent = target.container;
    let table: Element | null = null;
    if (this.fosters(target)) parent = this.fosterParent((table = this.fosterTable()));

    let node = table === null ? parent._last : table._previous;
    if (node !== null && node.nodeType === NodeType.Text) (node as Text)._data += data;
    else {
      this.countNodes(1);
      const document = parent._document;
      node = this.locations === null ? new Text(data, document) : new LocatedText(data, document);
      linkBefore(parent, node, table);
    }
    this.locations?.text(node);
    this.observer?.text(node, data);
  }

  /** Appends a comment, processing instruction or doctype. */
  appendLeaf(parent: Node, node: Node): void {
    this.countNodes(1);
    linkLast(parent, node);
    this.locations?.leaf(node);
    this.observer?.leaf(node);
  }

  /** Hands leading white space to `handle`, and keeps the rest to be reprocessed. True if none. */
  splitWhitespace(data: string, handle?: (tree: TreeBuilder, whitespace: string) => void): boolean {
    let length = 0;
    const end = data.length;
    while (length < end && isASCIIWhitespace(codeAt(data, length))) length++;
    this.restOfText = substring(data, length, end);
    if (length > 0) {
      this.locations?.narrowText(length);
      handle?.(this, substring(data, 0, length));
      this.locations?.skipText();
    }
    return length === end;
  }

  pop(): void {
    this.closed(this.stack.pop());
  }

  /** Takes an element off the stack, wherever it is. */
  remove(entry: OpenElement): void {
    this.stack.remove(entry);
    this.closed(entry);
  }

  closed(entry: OpenElement): void {
    this.selectedContent?.closed(entry);
    this.locations?.closed(entry.element);
    this.observer?.closed(entry.element);
  }

  /** Pops all that is above `entry`. What needed an end tag of its own is an error. */
  popAbove(entry: OpenElement): void {
    while (this.stack.top !== entry) {
      this.errors?.leftOpen(this.stack.top);
      this.pop();
    }
  }

  /** Pops up to and including `entry`, as for its end tag. */
  close(entry: OpenElement): void {
    this.popAbove(entry);
    this.pop();
  }

  generateImpliedEndTags(except = Tag.Other): void {
    const { stack } = this;
    while (stack.top.flags & TagFlag.ImpliedEnd && stack.top.tag !== except) this.pop();
  }

  reconstructFormatting(): void {
    for (let entry = this.formatting.firstClosed(); entry !== null; entry = entry.next) {
      const { _name: name, _attributes: attributes } = entry.open.element;
      entry.open = this.push(this.insertElement(name, attributes && attributes.slice(), false));
      entry.open.formatting = entry;
    }
  }
}
