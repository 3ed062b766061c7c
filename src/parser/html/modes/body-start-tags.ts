import { attributeValue, type Name } from '../../../base/name.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../../base/namespaces.js';
import { Tag, TagFlag } from '../../../base/tags.js';
import { unlink } from '../../../dom/algorithms/links.js';
import { State } from '../../../lexer/html/tokens.js';
import { runAdoptionAgency } from '../adoption-agency.js';
import { Mode, type Attributes } from '../insertion-mode.js';
import type { OpenElement } from '../open-elements.js';
import { SelectedContent } from '../selected-content.js';
import { nameOf } from '../tag-sets.js';
import type { TreeBuilder } from '../tree-builder.js';
import { endFormatting } from './body-end-tags.js';
import { repeatedHTMLTag } from './common.js';
import { openForeign } from './foreign-content.js';
import { inHead } from './head.js';

const LIST_ITEMS = [Tag.Li];
const DEFINITION_ITEMS = [Tag.Dd, Tag.Dt];

export function startTagInBody(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  // prettier-ignore
  switch (name.tag) {
    case Tag.Address: case Tag.Article: case Tag.Aside: case Tag.Blockquote: case Tag.Center:
    case Tag.Details: case Tag.Dialog: case Tag.Dir: case Tag.Div: case Tag.Dl: case Tag.Fieldset:
    case Tag.Figcaption: case Tag.Figure: case Tag.Footer: case Tag.Header: case Tag.Hgroup:
    case Tag.Main: case Tag.Menu: case Tag.Nav: case Tag.Ol: case Tag.P: case Tag.Search:
    case Tag.Section: case Tag.Summary: case Tag.Ul:
      return void openBlock(tree, name, attributes);
    case Tag.H1: case Tag.H2: case Tag.H3: case Tag.H4: case Tag.H5: case Tag.H6:
      return heading(tree, name, attributes);
    case Tag.Li: case Tag.Dd: case Tag.Dt:
      return listItem(tree, name, attributes);
    case Tag.Pre: case Tag.Listing:
      tree.framesetOK = false;
      tree.skipsNextNewline = true;
      return void openBlock(tree, name, attributes);
    case Tag.Plaintext:
      tree.lexer.state = State.PlainText;
      return void openBlock(tree, name, attributes);
    case Tag.Form:
      return form(tree, name, attributes);
    case Tag.Table:
      return table(tree, name, attributes);

    case Tag.A:
      return anchor(tree, name, attributes);
    case Tag.Nobr:
      return nobr(tree, name, attributes);
    case Tag.B: case Tag.Big: case Tag.Code: case Tag.Em: case Tag.Font: case Tag.I: case Tag.S:
    case Tag.Small: case Tag.Strike: case Tag.Strong: case Tag.Tt: case Tag.U:
      return tree.formatting.push(openInline(tree, name, attributes));
    case Tag.Applet: case Tag.Marquee: case Tag.Object:
      tree.framesetOK = false;
      openInline(tree, name, attributes);
      return tree.formatting.pushMarker();
    case Tag.Rb: case Tag.Rtc: case Tag.Rp: case Tag.Rt:
      return rubyPart(tree, name, attributes);
    case Tag.Math: case Tag.Svg:
      tree.reconstructFormatting();
      return openForeign(tree, name.tag === Tag.Svg ? SVG_NAMESPACE : MATHML_NAMESPACE, name, attributes);

    case Tag.Area: case Tag.Br: case Tag.Embed: case Tag.Img: case Tag.Keygen: case Tag.Wbr:
      return insertInlineVoid(tree, name, attributes);
    case Tag.Image:
      tree.errors?.unexpectedStartTag('in HTML, and is read as <img>');
      return insertInlineVoid(tree, nameOf(Tag.Img), attributes);
    case Tag.Param: case Tag.Source: case Tag.Track:
      return void tree.insertVoid(name, attributes);
    case Tag.Hr:
      return horizontalRule(tree, name, attributes);

    case Tag.Button:
      return button(tree, name, attributes);
    case Tag.Input:
      return input(tree, name, attributes);
    case Tag.Select:
      return select(tree, name, attributes);
    case Tag.Option: case Tag.Optgroup:
      return option(tree, name, attributes);
    case Tag.Selectedcontent:
      return openSelectPart(tree, name, attributes);

    case Tag.Textarea:
      tree.framesetOK = false;
      tree.skipsNextNewline = true;
      return tree.openText(name, attributes, State.RCDATA);
    case Tag.Xmp:
      closeParagraph(tree);
      tree.reconstructFormatting();
      tree.framesetOK = false;
      return tree.openText(name, attributes, State.RawText);
    case Tag.Iframe:
      tree.framesetOK = false;
      return tree.openText(name, attributes, State.RawText);
    case Tag.Noembed:
      return tree.openText(name, attributes, State.RawText);
    case Tag.Noscript:
      if (tree.scripting) return tree.openText(name, attributes, State.RawText);
      return void openInline(tree, name, attributes);

    case Tag.Base: case Tag.Basefont: case Tag.Bgsound: case Tag.Link: case Tag.Meta:
    case Tag.Noframes: case Tag.Script: case Tag.Style: case Tag.Template: case Tag.Title:
      return void inHead.startTag(tree, name, attributes);
    case Tag.Html:
      return repeatedHTMLTag(tree, attributes);
    case Tag.Body:
      return repeatedBody(tree, attributes);
    case Tag.Frameset:
      return frameset(tree, name, attributes);
    case Tag.Caption: case Tag.Col: case Tag.Colgroup: case Tag.Frame: case Tag.Head: case Tag.Tbody:
    case Tag.Td: case Tag.Tfoot: case Tag.Th: case Tag.Thead: case Tag.Tr:
      return tree.errors?.unexpectedStartTag();

    default:
      openInline(tree, name, attributes);
  }
}

function closeParagraph(tree: TreeBuilder): void {
  const paragraph = tree.stack.inButtonScope(Tag.P);
  if (paragraph !== null) tree.close(paragraph);
}

function openBlock(tree: TreeBuilder, name: Name, attributes: Attributes): OpenElement {
  closeParagraph(tree);
  return tree.open(name, attributes);
}

function openInline(tree: TreeBuilder, name: Name, attributes: Attributes): OpenElement {
  tree.reconstructFormatting();
  return tree.open(name, attributes);
}

function insertInlineVoid(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  tree.reconstructFormatting();
  tree.insertVoid(name, attributes);
  tree.framesetOK = false;
}

/** Closes an element that cannot hold the start tag being handled. */
function closeForNesting(tree: TreeBuilder, entry: OpenElement): void {
  tree.errors?.unexpectedStartTag(`inside <${entry.element._name.localName}>`);
  while (entry.isOpen) tree.pop();
}

function heading(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  closeParagraph(tree);
  if (tree.stack.top.flags & TagFlag.Heading) closeForNesting(tree, tree.stack.top);
  tree.open(name, attributes);
}

function listItem(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  tree.framesetOK = false;
  const item = tree.stack.topmostOf(name.tag === Tag.Li ? LIST_ITEMS : DEFINITION_ITEMS);
  if (item !== null && item.level >= tree.stack.top.itemLevel) tree.close(item);
  openBlock(tree, name, attributes);
}

function form(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  if (tree.isInTemplateContents) openBlock(tree, name, attributes);
  else if (tree.form === null) tree.form = openBlock(tree, name, attributes);
  else tree.errors?.unexpectedStartTag('inside <form>');
}

function table(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  if (!tree.isQuirky) closeParagraph(tree);
  tree.open(name, attributes);
  tree.framesetOK = false;
  tree.mode = Mode.InTable;
}

function anchor(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  const outer = tree.formatting.find(Tag.A)?.open;
  if (outer) {
    tree.errors?.unexpectedStartTag('inside <a>');
    const { element } = outer;
    runAdoptionAgency(tree, name);
    // The agency leaves an anchor that is out of scope where it was.
    if (outer.element === element) {
      if (outer.formatting) tree.formatting.remove(outer.formatting);
      if (outer.isOpen) tree.remove(outer);
    }
  }
  tree.formatting.push(openInline(tree, name, attributes));
}

function nobr(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  tree.reconstructFormatting();
  if (tree.stack.inScope(Tag.Nobr)) {
    tree.errors?.unexpectedStartTag('inside <nobr>');
    endFormatting(tree, name);
  }
  tree.formatting.push(openInline(tree, name, attributes));
}

function rubyPart(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  const { stack } = tree;
  if (stack.inScope(Tag.Ruby)) {
    tree.generateImpliedEndTags(name.tag === Tag.Rp || name.tag === Tag.Rt ? Tag.Rtc : Tag.Other);
    if (stack.top.tag !== Tag.Ruby && stack.top.tag !== Tag.Rtc) tree.errors?.unexpectedStartTag();
  }
  tree.open(name, attributes);
}

function horizontalRule(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  closeParagraph(tree);
  if (tree.stack.inScope(Tag.Select)) closeOptions(tree, Tag.Other);
  tree.insertVoid(name, attributes);
  tree.framesetOK = false;
}

function button(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  const outer = tree.stack.inScope(Tag.Button);
  if (outer !== null) closeForNesting(tree, outer);
  openInline(tree, name, attributes);
  tree.framesetOK = false;
}

export function isHiddenInput(attributes: Attributes): boolean {
  return /^hidden$/i.test(attributeValue(attributes, 'type') ?? '');
}

function input(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  if (tree.context?._name.tag === Tag.Select)
    return tree.errors?.unexpectedStartTag('inside <select>');
  const outer = tree.stack.inScope(Tag.Select);
  if (outer !== null) closeForNesting(tree, outer);
  tree.reconstructFormatting();
  tree.insertVoid(name, attributes);
  tree.framesetOK &&= isHiddenInput(attributes);
}

function select(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  if (tree.context?._name.tag === Tag.Select)
    return tree.errors?.unexpectedStartTag('inside <select>');
  const outer = tree.stack.inScope(Tag.Select);
  if (outer !== null) return closeForNesting(tree, outer);
  openSelectPart(tree, name, attributes);
  tree.framesetOK = false;
}

function option(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  const isOption = name.tag === Tag.Option;
  if (tree.stack.inScope(Tag.Select)) closeOptions(tree, isOption ? Tag.Optgroup : Tag.Other);
  else if (tree.stack.top.tag === Tag.Option) tree.pop();
  openSelectPart(tree, name, attributes);
}

function openSelectPart(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  (tree.selectedContent ??= new SelectedContent(tree)).opened(openInline(tree, name, attributes));
}

function closeOptions(tree: TreeBuilder, except: Tag): void {
  const { stack } = tree;
  tree.generateImpliedEndTags(except);
  if (stack.inScope(Tag.Option) || (except !== Tag.Optgroup && stack.inScope(Tag.Optgroup))) {
    tree.errors?.unexpectedStartTag('inside an open option');
  }
}

function repeatedBody(tree: TreeBuilder, attributes: Attributes): void {
  tree.errors?.unexpectedStartTag();
  const body = tree.stack.topmost(Tag.Body);
  if (body === null || tree.stack.has(Tag.Template)) return;
  tree.framesetOK = false;
  tree.attributeMerger.merge(body.element, attributes);
}

function frameset(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  tree.errors?.unexpectedStartTag();
  const body = tree.stack.topmost(Tag.Body);
  if (body === null || !tree.framesetOK) return;
  while (body.isOpen) tree.pop();
  unlink(body.element);
  tree.open(name, attributes);
  tree.mode = Mode.InFrameset;
}
