// The modes that lead up to the body. Each supplies the element that the source leaves out.
import { Tag } from '../../../base/tags.js';
import { Mode, type InsertionMode } from '../insertion-mode.js';
import { belongsInHead } from '../tag-sets.js';
import type { TreeBuilder } from '../tree-builder.js';
import { insertText, repeatedHTMLTag } from './common.js';
import { impliesBody, inHead } from './head.js';

function missDoctype(tree: TreeBuilder): Mode {
  tree.errors?.report('missing-doctype', 'No doctype: the document is read in quirks mode');
  tree.document._mode = 'quirks';
  return Mode.BeforeHTML;
}

export const initial: InsertionMode = {
  text: (tree, data) => (tree.splitWhitespace(data) ? undefined : missDoctype(tree)),
  startTag: missDoctype,
  endTag: missDoctype,
  endOfFile: missDoctype,
};

function implyHTML(tree: TreeBuilder): Mode {
  tree.openImplied(Tag.Html);
  return Mode.BeforeHead;
}

export const beforeHTML: InsertionMode = {
  text: (tree, data) => (tree.splitWhitespace(data) ? undefined : implyHTML(tree)),

  startTag(tree, name, attributes) {
    if (name.tag !== Tag.Html) return implyHTML(tree);
    tree.open(name, attributes);
    tree.mode = Mode.BeforeHead;
  },

  endTag: (tree, name) =>
    name.tag === Tag.Head || impliesBody(name) ? implyHTML(tree) : tree.errors?.strayEndTag(),

  endOfFile: implyHTML,
};

function implyHead(tree: TreeBuilder): Mode {
  tree.head = tree.openImplied(Tag.Head).element;
  return Mode.InHead;
}

export const beforeHead: InsertionMode = {
  text: (tree, data) => (tree.splitWhitespace(data) ? undefined : implyHead(tree)),

  startTag(tree, name, attributes) {
    if (name.tag === Tag.Html) return repeatedHTMLTag(tree, attributes);
    if (name.tag !== Tag.Head) return implyHead(tree);
    tree.head = tree.open(name, attributes).element;
    tree.mode = Mode.InHead;
  },

  endTag: (tree, name) =>
    name.tag === Tag.Head || impliesBody(name) ? implyHead(tree) : tree.errors?.strayEndTag(),

  endOfFile: implyHead,
};

function implyBody(tree: TreeBuilder): Mode {
  tree.openImplied(Tag.Body);
  return Mode.InBody;
}

export const afterHead: InsertionMode = {
  text: (tree, data) => (tree.splitWhitespace(data, insertText) ? undefined : implyBody(tree)),

  startTag(tree, name, attributes) {
    if (name.tag === Tag.Html || name.tag === Tag.Head) inHead.startTag(tree, name, attributes);
    else if (name.tag === Tag.Body) {
      tree.open(name, attributes);
      tree.framesetOK = false;
      tree.mode = Mode.InBody;
    } else if (name.tag === Tag.Frameset) {
      tree.open(name, attributes);
      tree.mode = Mode.InFrameset;
    } else if (belongsInHead(name.tag)) {
      tree.errors?.misplaced('after the head');
      const head = tree.push(tree.head!);
      inHead.startTag(tree, name, attributes);
      tree.stack.remove(head);
    } else return implyBody(tree);
  },

  endTag: (tree, name) => (impliesBody(name) ? implyBody(tree) : tree.errors?.strayEndTag()),

  endOfFile: implyBody,
};
