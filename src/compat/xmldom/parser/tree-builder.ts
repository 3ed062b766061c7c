import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { didParse } from '../../../dom/algorithms/changes.js';
import { linkLast } from '../../../dom/algorithms/links.js';
import type { Node } from '../../../dom/nodes/node.js';
import { LocationWriter } from '../../../parser/location-writer.js';
import { isEscapableText, isRawText, isVoid } from '../html-names.js';
import { Element } from '../nodes/element.js';
import { Text } from '../nodes/leaves.js';
import { EndTags } from './end-tags.js';
import type { StartTag } from './loose-tag.js';
import { Namespaces } from './namespaces.js';
import type { Parse } from './parse.js';

const SECOND_ROOT = 'Only one element can be added and only after doctype';

/** Puts nodes in their places, and deals with faults of nesting as xmldom does. */
export class TreeBuilder {
  /** The open element, or the document. */
  parent: Node;
  /** The name of the open element, or the empty string. */
  openName = '';
  root: Element | null = null;
  /** The open element holds text up to its end tag, whatever that looks like. */
  isInRawText = false;
  private readonly namespaces: Namespaces;
  private readonly endTags: EndTags;
  private readonly locations: LocationWriter | null;

  constructor(private readonly parse: Parse) {
    this.parent = parse.document;
    this.namespaces = new Namespaces(parse);
    this.endTags = new EndTags(parse.text);
    this.locations = parse.reporter.locator ? new LocationWriter(parse.source) : null;
  }

  /** False if the tag is refused, and so is text. */
  startElement(tag: StartTag, start: number): boolean {
    const { document, reporter, isLegacy, isHTML } = this.parse;
    const { qualifiedName } = tag.name;
    let { isEmpty } = tag;
    if (!isEmpty && isLegacy && !this.endTags.hasAfter(qualifiedName, tag.end)) {
      if (!isHTML) reporter.warning('unclosed xml attribute');
      isEmpty = true;
    }
    if (this.root !== null && this.openName === '') {
      if (isLegacy)
        reporter.error(`element parse error: Error: Hierarchy request error: ${SECOND_ROOT}`);
      else reporter.fatal(`Error constructing the DOM: HierarchyRequestError: ${SECOND_ROOT}`);
      return false;
    }

    const attributes = this.namespaces.enter(tag.attributes);
    const element = new Element(document, this.namespaces.resolve(tag.name), attributes);
    linkLast(this.parent, element);
    this.root ??= element;
    this.locations?.element(element, start, tag.end, tag.attributes, tag.spans);
    if (tag.attributes?.length) reporter.mark = start + tag.spans[tag.attributes.length - 2];

    if (isEmpty || (isHTML && !isLegacy && isVoid(qualifiedName, false))) {
      this.namespaces.leave();
      return true;
    }
    this.parent = element;
    this.openName = qualifiedName;
    if (isLegacy ? element._name.namespace === HTML_NAMESPACE : isHTML) {
      this.isInRawText =
        isRawText(qualifiedName, isLegacy) || isEscapableText(qualifiedName, isLegacy);
    }
    return true;
  }

  endElement(name: string): void {
    const { reporter, isLegacy, isHTML } = this.parse;
    const due = this.openName || this.root?.tagName;
    const matches =
      name === due || ((isHTML || isLegacy) && name.toLowerCase() === due?.toLowerCase());
    if (!isLegacy && !matches) {
      reporter.fatal(`Opening and ending tag mismatch: "${due ?? ''}" != "${name}"`);
    }
    if (!matches || this.openName === '') return;
    if (name !== due && !isHTML) {
      reporter.fatal(`end tag name: ${name} is not match the current start tagName:${due}`);
    }
    this.namespaces.leave();
    this.parent = this.parent._parent!;
    this.openName = (this.parent as Element)._name?.qualifiedName ?? '';
    this.isInRawText = false;
  }

  text(data: string, start: number, end: number): void {
    const last = this.parent._last;
    // Text on both sides of something that was ignored is one node.
    if (last?.constructor === Text) (last as Text)._data += data;
    else this.leaf(new Text(data, this.parse.document), start, end);
  }

  leaf(node: Node, start: number, end: number): void {
    this.parse.reporter.mark = start;
    linkLast(this.parent, node);
    this.locations?.leaf(node, start, end);
  }

  end(): void {
    const { document, reporter, isLegacy, isHTML } = this.parse;
    didParse(document);
    if (this.root !== null) document._didFindRoot();
    if (isLegacy) return;
    if (this.root === null) reporter.fatal('missing root element');
    const open: string[] = [];
    for (let node = this.parent; node !== document; node = node._parent!) open.push(node.nodeName);
    if (open.length > 0)
      reporter[isHTML ? 'error' : 'fatal'](`unclosed xml tag(s): ${open.reverse().join(', ')}`);
  }
}
