import type { AttributeRules } from '../../base/attribute-rules.js';
import { isXMLWhitespace } from '../../base/characters.js';
import { FREE_NODES } from '../../base/limits.js';
import type { AttributeList, Name } from '../../base/name.js';
import { detach } from '../../base/strings.js';
import type { Element } from '../../dom/nodes/element.js';
import { brief, type Faults } from '../../lexer/xml/faults.js';
import type { TokenHandler } from '../../lexer/xml/handler.js';
import { applyRules, spansInEntity, spansWithDefaults, withoutDuplicates } from './attributes.js';
import { readDeclaration } from './declaration.js';
import { DoctypeReader } from './dtd.js';
import { Entities } from './entities.js';
import { Namespaces } from './namespaces.js';
import { OpenElements } from './open-elements.js';
import { PendingText } from './pending-text.js';
import type { Settings } from './settings.js';
import type { Span, XMLSink } from './sink.js';

/** How far a document has got. Each part may come only after those before it. */
const enum Phase {
  Start,
  AfterDeclaration,
  AfterDoctype,
  AfterRoot,
}

/** White space, byte-order marks and replaced control characters. */
const VISIBLE = /[^\s\ufffd]/;

/** Checks that tokens nest and stand in order as XML demands, and passes them to the sink. */
export class Structure implements TokenHandler {
  private readonly faults: Faults;
  private readonly open: OpenElements;
  private readonly namespaces: Namespaces;
  private readonly entities: Entities;
  private readonly pending: PendingText;
  /** The depth at which no text may stand: 0 in a document, and none in a fragment. */
  private readonly outsideDepth: number;
  private phase: Phase;
  private hasDeclaration: boolean;
  private isStandalone = false;
  /** The pending text is outside the root, and has been reported. */
  private hasStrayText = false;
  private attributeRules: Map<string, AttributeRules> | null = null;
  /** The depth at which each entity that is being read began, and must end. */
  private readonly entityDepths: number[] = [];
  private nodes = 0;

  constructor(
    private readonly sink: XMLSink,
    private readonly settings: Settings,
    context: Element | undefined,
  ) {
    this.faults = settings.faults;
    this.open = new OpenElements(settings.source);
    this.namespaces = new Namespaces(this.faults, context);
    this.entities = new Entities(this.faults, settings.limits.entityExpansion);
    this.pending = new PendingText(settings);
    this.hasDeclaration = Boolean(context);
    this.outsideDepth = context ? -1 : 0;
    this.phase = context ? Phase.AfterRoot : Phase.Start;
  }

  get openName(): string {
    return this.open.currentName;
  }

  text(data: string, start: number, end: number, endsNode = false): void {
    const isWhole = endsNode && this.pending.isEmpty && !this.isOutside;
    if (isWhole && end - start <= this.settings.limits.inputSize)
      return this.emitText(data, start, end);
    if (this.isOutside && !isXMLWhitespace(data.charCodeAt(0))) this.strayText(start);
    this.pending.add(data, start, end);
  }

  reference(body: string, start: number, end: number): string | null {
    if (this.isOutside) this.strayText(start);
    const resolved = this.entities.resolve(body, start, end, false);
    if (typeof resolved === 'string') {
      this.pending.add(resolved, start, end);
      return null;
    }
    this.entityDepths.push(this.open.depth);
    return resolved.text;
  }

  entityEnded(): void {
    if (this.entityDepths.pop()! < this.open.depth) this.unbalancedEntity();
    this.entities.close();
  }

  attributeValue(literal: string, start: number): string {
    return this.entities.attributeValue(literal, start);
  }

  startTag(
    unresolved: Name,
    given: AttributeList | null,
    givenSpans: readonly number[],
    isEmpty: boolean,
    start: number,
    end: number,
  ): void {
    const { faults, namespaces, open, settings } = this;
    if (this.isOutside) this.startRoot(unresolved, start);
    else this.flushText();
    if (open.depth >= settings.limits.depth) {
      throw faults.limit('depth', settings.limits.depth, start);
    }
    const { reference } = faults;
    const span = this.spanOf(start, end);
    if (span !== null) {
      span.contentStart = span.contentEnd = span.end;
      this.sink.attributeSpans?.(
        given,
        reference === null ? givenSpans : spansInEntity(span, givenSpans),
      );
    }

    let attributes = given;
    let spans = givenSpans;
    const rules = this.attributeRules?.get(unresolved.qualifiedName);
    if (rules !== undefined) attributes = applyRules(rules, given, this.entities, start);
    if (attributes !== given) {
      const limit = settings.limits.attributes;
      if (attributes!.length > 2 * limit) throw faults.limit('attributes', limit, start);
      spans = spansWithDefaults(attributes!, given, givenSpans);
    }
    this.countNodes(attributes === null ? 1 : 1 + (attributes.length >> 1), start, end);
    if (attributes !== null) {
      namespaces.enter(attributes, open.depth, start, spans);
      if (attributes.length > 2) attributes = withoutDuplicates(attributes, faults, start, spans);
    }
    const name = namespaces.resolve(unresolved, start + 1);

    const place = reference === null ? start : reference.start;
    this.sink.startElement(name, attributes, span, place);
    if (isEmpty) {
      namespaces.leave(open.depth);
      this.sink.endElement(name, span);
    } else {
      open.push(name, place, span);
    }
  }

  endTag(name: string, start: number, end: number): void {
    if (name !== this.open.currentName && !this.repairEndTag(name, start)) return;
    if (this.entityDepths.length > 0 && this.open.depth <= this.entityDepths.at(-1)!) {
      this.unbalancedEntity();
    }
    this.closeElement(start, end);
  }

  cdata(data: string, start: number, end: number): void {
    if (this.isOutside) this.strayText(start);
    this.startLeaf(start, end);
    this.sink.cdata(data, this.spanOf(start, end));
  }

  comment(data: string, start: number, end: number): void {
    this.startLeaf(start, end);
    this.sink.comment(data, this.spanOf(start, end));
  }

  processingInstruction(target: string, data: string, start: number, end: number): void {
    if (target.length === 3 && target.toLowerCase() === 'xml') {
      return this.declaration(target, data, start);
    }
    this.startLeaf(start, end);
    this.sink.processingInstruction(detach(target), data, this.spanOf(start, end));
  }

  doctype(markup: string, start: number, end: number): void {
    const { faults } = this;
    if (this.phase >= Phase.AfterDoctype || faults.reference !== null) {
      const reason = 'A doctype may come only once, before the root element';
      return faults.repair('misplaced-doctype', reason, start);
    }
    this.phase = Phase.AfterDoctype;
    this.startLeaf(start, end);
    const reader = new DoctypeReader(markup, start, faults, this.entities, this.isStandalone);
    const doctype = reader.read();
    this.attributeRules = doctype.attributeRules;
    this.sink.doctype(doctype, this.spanOf(start, end));
  }

  end(): void {
    const { faults, open } = this;
    const end = this.settings.source.length;
    while (open.depth > 0) {
      const reason = `The input ends with ${open.describeCurrent()} not closed`;
      faults.repair('unclosed-element', reason, end);
      this.sink.unclosed?.(true);
      this.closeElement(end, end);
    }
    if (this.phase < Phase.AfterRoot) {
      const reason = end === 0 ? 'The input is empty' : 'The document has no root element';
      faults.fatal('missing-root', reason, end);
    }
    this.flushAnyText();
    this.sink.endDocument?.();
  }

  /** Lets go of the source before `offset`, but for what pending text needs. */
  release(offset: number): void {
    this.open.noteLines();
    this.settings.source.release(this.pending.isEmpty ? offset : this.pending.start);
  }

  /** What came from an entity stands where the reference does. */
  private spanOf(start: number, end: number): Span | null {
    if (!this.settings.locations) return null;
    const { reference } = this.faults;
    return { start: reference?.start ?? start, end: reference?.end ?? end };
  }

  private get isOutside(): boolean {
    return this.open.depth === this.outsideDepth;
  }

  private declaration(target: string, data: string, start: number): void {
    const { faults } = this;
    if (target !== 'xml') {
      faults.repair('malformed-declaration', `The target "${target}" must be "xml"`, start);
    }
    if (start > 0 || this.phase > Phase.Start) {
      const reason = 'Nothing may come before the XML declaration, not even white space';
      faults.repair('misplaced-declaration', reason, start);
      if (this.hasDeclaration || this.open.depth > 0) return;
    }
    this.hasDeclaration = true;
    if (this.phase === Phase.Start) this.phase = Phase.AfterDeclaration;
    const declaration = readDeclaration(data, start, faults);
    if (declaration === null) return;
    this.isStandalone = declaration.standalone === true;
    this.sink.declaration(declaration);
  }

  private startRoot(name: Name, start: number): void {
    if (this.phase < Phase.AfterRoot) {
      this.phase = Phase.AfterRoot;
      return this.flushAnyText();
    }
    const reason = `<${brief(name.qualifiedName)}> is a second root element: a document has one`;
    this.faults.repair('multiple-roots', reason, start);
    // White space between roots becomes content.
    this.hasStrayText = false;
    this.flushText();
  }

  /** Deals with an end tag that is not the one due. Returns whether it closes the current element. */
  private repairEndTag(name: string, start: number): boolean {
    const { faults, open } = this;
    const tag = `</${brief(name)}>`;
    const mismatch = () => {
      const reason = `Found ${tag}, but ${open.describeCurrent()} is not closed`;
      faults.repair('mismatched-end-tag', reason, start);
    };
    if (open.has(name)) {
      while (name !== open.currentName) {
        mismatch();
        this.sink.unclosed?.(false);
        this.closeElement(start, start);
      }
      return true;
    }
    const current = open.currentName;
    if (name.length === current.length && name.toLowerCase() === current.toLowerCase()) {
      mismatch();
      return true;
    }
    const hint = open.depth > 0 ? `; the current one is ${open.describeCurrent()}` : '';
    faults.repair('stray-end-tag', `The end tag ${tag} matches no open element${hint}`, start);
    return false;
  }

  private closeElement(start: number, end: number): void {
    this.flushText();
    const { name, span } = this.open.pop();
    this.namespaces.leave(this.open.depth);
    if (span !== null) {
      const referenceEnd = this.faults.reference?.end;
      span.contentEnd = referenceEnd ?? start;
      span.end = referenceEnd ?? end;
    }
    this.sink.endElement(name, span);
  }

  private unbalancedEntity(): void {
    this.faults.repair('unbalanced-entity', 'An element must start and end in one entity', 0);
  }

  private strayText(start: number): void {
    if (this.hasStrayText) return;
    this.hasStrayText = true;
    const reason =
      start === 0
        ? 'The input starts with text, not with "<", and may not be XML'
        : 'Text may not stand outside the root element';
    this.faults.repair('text-outside-root', reason, start);
  }

  private startLeaf(start: number, end: number): void {
    this.flushAnyText();
    this.countNodes(1, start, end);
  }

  /** As `flushText`, but outside the root drops text that shows nothing. */
  private flushAnyText(): void {
    if (!this.isOutside) return this.flushText();
    const { pending } = this;
    const data = pending.take();
    if (this.hasStrayText && VISIBLE.test(data)) this.emitText(data, pending.start, pending.end);
    this.hasStrayText = false;
  }

  private flushText(): void {
    const { pending } = this;
    if (!pending.isEmpty) this.emitText(pending.take(), pending.start, pending.end);
  }

  private emitText(data: string, start: number, end: number): void {
    this.nodes++;
    this.sink.text(data, this.settings.locations ? { start, end } : null);
  }

  /** Measures against the input up to `end`, so that the verdict does not depend on chunks. */
  private countNodes(count: number, start: number, end: number): void {
    const { faults } = this;
    const { inputSize, nodesPerByte } = this.settings.limits;
    if (end - start > inputSize) throw faults.limit('inputSize', inputSize, start);
    this.nodes += count;
    if (this.nodes > FREE_NODES + nodesPerByte * (faults.reference?.end ?? end)) {
      throw faults.limit('nodesPerByte', nodesPerByte, start);
    }
  }
}
