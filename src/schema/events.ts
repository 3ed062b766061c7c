// Text, bytes and trees all reach the compiler and the validator as the parser's events.
import { ParseError } from '../base/errors.js';
import type { AttributeList, Name } from '../base/name.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../base/namespaces.js';
import { isTextType, NodeType } from '../base/node-type.js';
import type { SourceText } from '../base/source-text.js';
import { internString } from '../base/strings.js';
import { Tag } from '../base/tags.js';
import type { Text } from '../dom/nodes/character-data.js';
import type { Element } from '../dom/nodes/element.js';
import type { Node } from '../dom/nodes/node.js';
import { checkSize, type Chunk } from '../parser/input.js';
import type { XMLOptions } from '../parser/options.js';
import { XMLReader } from '../parser/xml-reader.js';
import type { Doctype, XMLSink } from '../parser/xml/sink.js';
import type { ForgetfulParser } from '../stream/pull.js';
import { pieces } from '../stream/source.js';
import type { PrefixLookup } from './names.js';

/** The offset of a start tag in the source, or the element of a tree. */
export type Origin = number | Element;

export interface LineAndColumn {
  readonly line: number | null;
  readonly column: number | null;
}

/** Bytes decode many times faster in pieces of this length than as one huge string. */
const PIECE_LENGTH = 65_536;

const NOWHERE: LineAndColumn = { line: null, column: null };

/** The parser advises `recover`, but a repaired document is not the one that was asked about. */
function withoutAdvice(parse: () => void): void {
  try {
    parse();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const reason = error.reason.replace(/(?:\. The option|, or set) recover\b[^."]*$/, '');
    throw reason === error.reason
      ? error
      : new ParseError(error.code, reason, error, error.excerpt);
  }
}

/** The prefixes in scope. '' stands for the default namespace. */
export class Prefixes {
  /** Not a Map: in a large one, V8 takes linear time to add and delete one key again and again. */
  private readonly bindings: Record<string, string | null | undefined> = Object.create(null);
  private readonly hidden: { depth: number; prefix: string; namespace?: string | null }[] = [];
  private declaringDepth = -1;

  readonly lookup: PrefixLookup = (prefix) =>
    prefix === 'xml' ? XML_NAMESPACE : this.bindings[prefix];

  declare(prefix: string, namespace: string | null, depth: number): void {
    this.hidden.push({ depth, prefix, namespace: this.bindings[prefix] });
    this.bindings[prefix] = namespace ? internString(namespace) : null;
    this.declaringDepth = depth;
  }

  declareAll(attributes: AttributeList, depth: number): void {
    for (let i = 0; i < attributes.length; i += 2) {
      const { namespace, prefix, localName } = attributes[i] as Name;
      if (namespace !== XMLNS_NAMESPACE) continue;
      this.declare(prefix === null ? '' : localName, attributes[i + 1] as string, depth);
    }
  }

  /** Drops the declarations of the element at `depth`. */
  leave(depth: number): void {
    while (this.declaringDepth === depth) {
      const { prefix, namespace } = this.hidden.pop()!;
      if (namespace === undefined) delete this.bindings[prefix];
      else this.bindings[prefix] = namespace;
      this.declaringDepth = this.hidden.at(-1)?.depth ?? -1;
    }
  }

  /** The prefixes that elements at `depth` or deeper have declared. */
  declaredFrom(depth: number): string[] {
    const { hidden } = this;
    const declared = [];
    for (let i = hidden.length - 1; i >= 0 && hidden[i].depth >= depth; i--) {
      declared.push(hidden[i].prefix);
    }
    return declared;
  }

  /** A prefix for the namespace, '' if it is the default, or undefined if there is none. */
  prefixOf(namespace: string | null): string | undefined {
    if (namespace === XML_NAMESPACE) return 'xml';
    if ((this.bindings[''] ?? null) === namespace) return '';
    if (namespace === null) return undefined;
    return this.hidden.findLast(({ prefix }) => this.bindings[prefix] === namespace)?.prefix;
  }
}

/** Hears of elements and text, and knows their places and the prefixes in scope. */
export abstract class Listener implements XMLSink {
  readonly prefixes = new Prefixes();
  /** The elements that are open, the one being opened or closed among them. */
  protected depth = 0;
  protected source: SourceText | null = null;
  /** The references since the last tag that the parser had to leave as text. */
  private readonly unread: ParseError[] = [];

  protected abstract open(name: Name, attributes: AttributeList | null, origin: Origin): void;
  protected abstract close(): void;
  abstract text(data: string): void;
  /** The text or attributes of the innermost open element refer to an entity that was not read. */
  protected abstract unreadEntity(reason: string): void;

  /** The source so far is about to be forgotten: this is the last chance to `locate` in it. */
  protected notePlaces(): void {}

  /** A parser of text or bytes that calls this listener. */
  parser(options: XMLOptions): Pick<ForgetfulParser, 'write' | 'end' | 'interrupt'> {
    const reader = new XMLReader(this, { ...options, onError: (it) => this.unread.push(it) });
    this.source = reader.parser.source;
    return {
      write: (piece) => {
        withoutAdvice(() => reader.write(piece));
        this.notePlaces();
        reader.parser.release();
      },
      end: () => withoutAdvice(() => reader.end()),
      interrupt: () => reader.flush(),
    };
  }

  readWhole(content: Chunk, options: XMLOptions): void {
    checkSize(content.length, options);
    const parser = this.parser(options);
    if (typeof content === 'string') parser.write(content);
    else for (const piece of pieces(content, PIECE_LENGTH)) parser.write(piece);
    parser.end();
  }

  readTree(root: Element): void {
    const ancestors: Element[] = [];
    for (let at = root.parentElement; at !== null; at = at.parentElement) ancestors.push(at);
    for (const ancestor of ancestors.reverse()) this.declareOf(ancestor);

    const open: Node[] = [];
    for (let node: Node | null = root; ;) {
      if (node === null) {
        node = open.pop()!;
        this.endElement();
        if (open.length === 0) return;
      } else if (node.nodeType === NodeType.Element) {
        const element = node as Element;
        this.depth++;
        this.declareOf(element);
        this.open(element._name, element._attributes, element);
        open.push(element);
        // The parser puts the children of an XHTML template into its content.
        const content = element._name.tag === Tag.Template ? element._extras?.content : undefined;
        node = content?._first ?? element._first;
        continue;
      } else if (isTextType(node.nodeType) && (node as Text)._data !== '') {
        this.text((node as Text)._data);
      }
      node = node._next;
    }
  }

  locate(origin: Origin): LineAndColumn {
    return typeof origin === 'number' ? this.source!.locate(origin) : (origin.location ?? NOWHERE);
  }

  startElement(name: Name, attributes: AttributeList | null, _: unknown, start: number): void {
    if (this.unread.length > 0) this.passOnUnread(start);
    this.depth++;
    if (attributes !== null) this.prefixes.declareAll(attributes, this.depth);
    this.open(name, attributes, start);
    if (this.unread.length > 0) this.passOnUnread();
  }

  endElement(): void {
    if (this.unread.length > 0) this.passOnUnread();
    this.close();
    this.prefixes.leave(this.depth--);
  }

  cdata(data: string): void {
    if (data !== '') this.text(data);
  }

  doctype(_doctype: Pick<Doctype, 'systemId' | 'internalSubset'>): void {}
  declaration(): void {}
  comment(): void {}
  processingInstruction(): void {}

  private passOnUnread(upTo = Infinity): void {
    for (const error of this.unread.splice(0)) {
      if (error.offset > upTo) this.unread.push(error);
      else if (this.depth > 0) this.unreadEntity(error.reason);
    }
  }

  /** In a tree that a program built, a name may be all that declares its prefix. */
  private declareOf({ _name: name, _attributes: attributes }: Element): void {
    const { prefixes, depth } = this;
    if (attributes !== null) prefixes.declareAll(attributes, depth);
    const prefix = name.prefix ?? '';
    if ((prefixes.lookup(prefix) ?? null) !== name.namespace) {
      prefixes.declare(prefix, name.namespace, depth);
    }
  }
}
