// The modes after the body, and those of the frameset that can stand in its place.
import type { Name } from '../../../base/name.js';
import { Tag } from '../../../base/tags.js';
import { Mode, type Attributes, type InsertionMode } from '../insertion-mode.js';
import type { TreeBuilder } from '../tree-builder.js';
import { textInBody } from './body.js';
import { keepWhitespace, repeatedHTMLTag } from './common.js';
import { inHead } from './head.js';

function stopParsing(): void {}

function returnToBody(tree: TreeBuilder): Mode {
  tree.errors?.misplaced('after the end of the body');
  return Mode.InBody;
}

function endHTML(tree: TreeBuilder, next: Mode): void {
  tree.locations?.closed(tree.stack.base.above!.element);
  tree.mode = next;
}

export const afterAfterBody: InsertionMode = {
  text: (tree, data) => (tree.splitWhitespace(data, textInBody) ? undefined : returnToBody(tree)),
  startTag: (tree, name, attributes) =>
    name.tag === Tag.Html ? repeatedHTMLTag(tree, attributes) : returnToBody(tree),
  endTag: returnToBody,
  endOfFile: stopParsing,
};

export const afterBody: InsertionMode = {
  ...afterAfterBody,
  endTag(tree, name) {
    if (name.tag !== Tag.Html) return returnToBody(tree);
    if (tree.context === null) endHTML(tree, Mode.AfterAfterBody);
    else tree.errors?.strayEndTag();
  },
};

function startTagBesideFrames(tree: TreeBuilder, name: Name, attributes: Attributes): void {
  if (name.tag === Tag.Html || name.tag === Tag.Noframes) inHead.startTag(tree, name, attributes);
  else tree.errors?.unexpectedStartTag('beside frames');
}

export const inFrameset: InsertionMode = {
  text: (tree, data) => keepWhitespace(tree, data, 'beside frames'),

  startTag(tree, name, attributes) {
    if (name.tag === Tag.Frameset) tree.open(name, attributes);
    else if (name.tag === Tag.Frame) tree.insertVoid(name, attributes);
    else startTagBesideFrames(tree, name, attributes);
  },

  endTag(tree, name) {
    const { stack } = tree;
    if (name.tag !== Tag.Frameset || stack.depth === 1) return tree.errors?.strayEndTag();
    tree.pop();
    if (tree.context === null && stack.top.tag !== Tag.Frameset) tree.mode = Mode.AfterFrameset;
  },

  endOfFile: stopParsing,
};

export const afterFrameset: InsertionMode = {
  ...inFrameset,
  startTag: startTagBesideFrames,
  endTag: (tree, name) =>
    name.tag === Tag.Html ? endHTML(tree, Mode.AfterAfterFrameset) : tree.errors?.strayEndTag(),
};

export const afterAfterFrameset: InsertionMode = {
  ...afterFrameset,
  text: (tree, data) => keepWhitespace(tree, data, 'beside frames', textInBody),
  endTag: (tree) => tree.errors?.strayEndTag(),
};
