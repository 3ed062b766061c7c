import type { AttributeList, Name } from '../../../base/name.js';
import { Tag } from '../../../base/tags.js';
import { didParse } from '../../../dom/algorithms/changes.js';
import { linkLast, unlink } from '../../../dom/algorithms/links.js';
import { templateContent } from '../../../dom/algorithms/template.js';
import { following } from '../../../dom/algorithms/walk.js';
import type { Element } from '../../../dom/nodes/element.js';
import { Field, setEnd, setOffset, type Placed } from '../../../dom/nodes/location.js';
import type { Node } from '../../../dom/nodes/node.js';
import { indexOf } from '../../../dom/query/document-index.js';
import { NodeBuilder } from '../node-builder.js';
import { ensureSingleRoot } from '../single-root.js';
import type { Span, XMLSink } from '../sink.js';
import { endUnclosed, type Unclosed } from '../unclosed.js';
import { GapSpan, type Gap } from './pages.js';
import { DeferredTree } from './tree.js';

/** Fills a `DeferredTree`. The document has no children until the input ends. */
export class DeferringBuilder extends NodeBuilder implements XMLSink {
  private readonly tree = new DeferredTree();
  /** What has come since the last tag, and its span if it is text. */
  private gap: Gap = '';
  private gapSpan: Span | null = null;
  /** Stands for an element while its record is written. */
  private readonly place: Placed = { _locations: undefined, _record: 0 };
  private readonly unclosedElements: [order: number, isCutOff: boolean][] = [];
  /** Inner ones first. */
  private readonly templates: number[] = [];

  startElement(name: Name, attributes: AttributeList | null, span: Span | null): void {
    const { tree, place } = this;
    tree.open(name, attributes, this.gap);
    if (span) {
      const lead = this.gap === '' ? -GapSpan.AtEnd : -GapSpan.Before;
      this.locations!.element(place, span.start, span.end, this.given, this.spans, lead);
      tree.setPlace(place);
      this.placeGap(GapSpan.Before);
    }
    this.gap = '';
  }

  unclosed(isCutOff: boolean): void {
    this.unclosedElements.push([this.tree.current, isCutOff]);
  }

  endElement(name: Name, span: Span | null): void {
    const { tree } = this;
    if (name.tag === Tag.Template) this.templates.push(tree.current);
    if (span) {
      setEnd(tree.place(this.place, tree.current), span.contentEnd!, span.end);
      this.placeGap(GapSpan.AtEnd);
    }
    tree.close(this.gap);
    this.gap = '';
  }

  text(data: string, span: Span | null): void {
    if (this.gap !== '') return this.append(this.textNode(data, span), span);
    this.gap = data;
    this.gapSpan = span;
  }

  endDocument(): void {
    const { tree, document, templates } = this;
    // This counts the last lines, in which only text before an end tag may have started.
    void this.source?.lines;
    tree.finishIn(document, this.gapNodes());
    for (const order of templates) fillTemplate(tree.at(order));
    const unclosed = this.unclosedElements
      .map(([order, isCutOff]): Unclosed => [tree.at(order), isCutOff])
      .filter(([element]) => element._name.tag !== Tag.Template);
    if (unclosed.length > 0) endUnclosed(document, unclosed);
    ensureSingleRoot(document);
    didParse(document);
    // Both move elements from where the list has them.
    if (templates.length + unclosed.length === 0) indexOf(document).adopt(tree);
  }

  protected append(node: Node, span: Span | null): void {
    if (span) this.locations!.leaf(node, span.start, span.end);
    const nodes = this.gapNodes();
    // An array that is pushed to reserves room for seventeen.
    if (nodes.length < 4) this.gap = nodes.concat(node);
    else nodes.push(node);
  }

  private gapNodes(): Node[] {
    const { gap, gapSpan: span } = this;
    if (typeof gap !== 'string') return gap;
    if (gap === '') return [];
    const text = this.textNode(gap, span);
    if (span) this.locations!.leaf(text, span.start, span.end);
    return [text];
  }

  private placeGap(shift: GapSpan): void {
    if (this.gap === '' || this.gapSpan === null) return;
    setOffset(this.place, shift + Field.Start, this.gapSpan.start);
    setOffset(this.place, shift + Field.End, this.gapSpan.end);
  }
}

/** Moves the children of an XHTML template into its content. */
function fillTemplate(template: Element): void {
  const content = templateContent(template);
  for (let child; (child = template._first); linkLast(content, child)) unlink(child);
  for (let node = content._first; node !== null; node = following(node, content)) {
    node._document = content._document;
  }
}
