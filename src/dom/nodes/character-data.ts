import { NodeType } from '../../base/node-type.js';
import { detach } from '../../base/strings.js';
import { NonDocumentTypeChildNode } from './child-node.js';
import { defaults } from './defaults.js';
import type { Document } from './document.js';
import { insert } from '../algorithms/mutation.js';
import type { Node } from './node.js';
import { PseudoAttributes } from './pseudo-attributes.js';
import { setData } from '../algorithms/changes.js';
import { dataOf } from '../algorithms/text-content.js';
import { isText } from '../algorithms/walk.js';
import {
  defineInterface,
  domError,
  isNode,
  nullToEmpty,
  requireArguments,
  toDOMString,
  toText,
} from './webidl.js';

function toOffset(node: CharacterData, value: number): number {
  const offset = value >>> 0;
  if (offset <= node.length) return offset;
  throw domError('IndexSizeError', `The offset ${offset} is past the length, ${node.length}`);
}

/** The narrower types of inherited members. */
export interface CharacterData {
  /** The document that the node belongs to. */
  get ownerDocument(): Document;
}

/** A node that holds a string. Offsets and counts are in UTF-16 code units. */
export abstract class CharacterData extends NonDocumentTypeChildNode {
  /** @internal */
  declare _data: string;

  /** The string. */
  get data(): string {
    return dataOf(this);
  }

  set data(value: string) {
    setData(this, nullToEmpty(value));
  }

  /** The same as `data`. */
  override get nodeValue(): string {
    return dataOf(this);
  }

  override set nodeValue(value: string | null) {
    setData(this, toText(value));
  }

  /** The same as `data`. */
  override get textContent(): string {
    return dataOf(this);
  }

  override set textContent(value: string | null) {
    setData(this, toText(value));
  }

  /** The length of `data`. */
  get length(): number {
    return this._data.length;
  }

  /** A part of the data. */
  substringData(offset: number, count: number): string {
    requireArguments(arguments.length, 2);
    const start = toOffset(this, offset);
    return detach(this._data.slice(start, start + (count >>> 0)));
  }

  /** Adds to the end of the data. */
  appendData(data: string): void {
    requireArguments(arguments.length, 1);
    const more = toDOMString(data);
    setData(this, this._data + more);
  }

  /** Adds to the data at an offset. */
  insertData(offset: number, data: string): void {
    requireArguments(arguments.length, 2);
    this.replaceData(offset, 0, data);
  }

  /** Removes a part of the data. */
  deleteData(offset: number, count: number): void {
    requireArguments(arguments.length, 2);
    this.replaceData(offset, count, '');
  }

  /** Replaces a part of the data. */
  replaceData(offset: number, count: number, data: string): void {
    requireArguments(arguments.length, 3);
    const start = toOffset(this, offset);
    const end = start + (count >>> 0);
    setData(this, this._data.slice(0, start) + toDOMString(data) + this._data.slice(end));
  }

  static {
    defineInterface(this.prototype, 'CharacterData');
  }
}

/** A run of text. */
export class Text extends CharacterData {
  /** Makes text that is in no tree yet. */
  constructor(data?: string);
  /** @internal */
  constructor(data: string, document: Document);
  constructor(data = '', document?: Document) {
    super();
    this._document = document ?? defaults.document();
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._data = document === undefined ? toDOMString(data) : data;
  }

  /** @internal */
  _copy(document: Document): Text {
    return new Text(this._data, document);
  }

  /** `Node.TEXT_NODE`. */
  override get nodeType(): number {
    return NodeType.Text;
  }

  /** `#text`. */
  override get nodeName(): string {
    return '#text';
  }

  /** The data of this node and of the text nodes that adjoin it. */
  get wholeText(): string {
    let node: Node | null = this;
    while (node._previous !== null && isText(node._previous)) node = node._previous;
    let text = '';
    for (; node !== null && isText(node); node = node._next) text += (node as Text)._data;
    return detach(text);
  }

  /** Moves the data from an offset on into a new next sibling, and returns that. */
  splitText(offset: number): Text {
    requireArguments(arguments.length, 1);
    const start = toOffset(this, offset);
    const rest = this._copy(this._document);
    rest._data = this._data.slice(start);
    setData(this, this._data.slice(0, start));
    if (this._parent !== null) insert(this._parent, rest, this._next);
    return rest;
  }

  static {
    defineInterface(this.prototype, 'Text');
  }
}

/** Text that XML writes between `<![CDATA[` and `]]>`. */
export class CDATASection extends Text {
  /** @internal */
  override _copy(document: Document): Text {
    return new CDATASection(this._data, document);
  }

  /** `Node.CDATA_SECTION_NODE`. */
  override get nodeType(): number {
    return NodeType.CDATASection;
  }

  /** `#cdata-section`. */
  override get nodeName(): string {
    return '#cdata-section';
  }

  static {
    defineInterface(this.prototype, 'CDATASection');
  }
}

/** A comment. */
export class Comment extends CharacterData {
  /** Makes a comment that is in no tree yet. */
  constructor(data?: string);
  /** @internal */
  constructor(data: string, document: Document);
  constructor(data = '', document?: Document) {
    super();
    this._document = document ?? defaults.document();
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._data = toDOMString(data);
  }

  /** @internal */
  _copy(document: Document): Comment {
    return new Comment(this._data, document);
  }

  /** `Node.COMMENT_NODE`. */
  override get nodeType(): number {
    return NodeType.Comment;
  }

  /** `#comment`. */
  override get nodeName(): string {
    return '#comment';
  }

  static {
    defineInterface(this.prototype, 'Comment');
  }
}

/** An instruction to an application: `<?target data?>`. */
export class ProcessingInstruction extends CharacterData {
  /** @internal */
  declare _target: string;

  /** Makes an instruction that is in no tree yet. */
  constructor(target: string, data?: string);
  /** @internal */
  constructor(document: Document, target: string, data: string);
  constructor(document: Document | string, target = '', data = '') {
    super();
    if (!isNode(document)) {
      requireArguments(arguments.length, 1);
      return defaults.document().createProcessingInstruction(document, target);
    }
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._data = data;
    this._target = target;
  }

  /** @internal */
  _copy(document: Document): ProcessingInstruction {
    return new ProcessingInstruction(document, this._target, this._data);
  }

  /** `Node.PROCESSING_INSTRUCTION_NODE`. */
  override get nodeType(): number {
    return NodeType.ProcessingInstruction;
  }

  /** The same as `target`. */
  override get nodeName(): string {
    return this.target;
  }

  /** The name after `<?`. */
  get target(): string {
    return detach(this._target);
  }

  static {
    defineInterface(this.prototype, 'ProcessingInstruction', PseudoAttributes.prototype);
  }
}

/** The members that are mixed in. */
export interface ProcessingInstruction extends PseudoAttributes {}
