// The modes inside a table's cells, captions and column groups.
import { Tag } from '../../../base/tags.js';
import { Mode, type InsertionMode, type Reprocess } from '../insertion-mode.js';
import { isCell, isTablePart, isTableSection } from '../tag-sets.js';
import type { TreeBuilder } from '../tree-builder.js';
import { endTagInBody } from './body-end-tags.js';
import { startTagInBody } from './body-start-tags.js';
import { endOfFileInBody, textInBody } from './body.js';
import { insertText, keepWhitespace } from './common.js';
import { inHead } from './head.js';
import { isIgnoredInTable, leave } from './table.js';

const CELLS = [Tag.Td, Tag.Th];

function leaveCell(tree: TreeBuilder): Reprocess {
  tree.formatting.clearToMarker();
  return leave(tree, tree.stack.topmostOf(CELLS), Mode.InRow);
}

export const inCell: InsertionMode = {
  text: textInBody,

  startTag: (tree, name, attributes) =>
    isTablePart(name.tag) ? leaveCell(tree) : startTagInBody(tree, name, attributes),

  endTag(tree, name) {
    const { tag } = name;
    if (tag !== Tag.Table && !isIgnoredInTable(tag)) return endTagInBody(tree, name);
    const endsCell = isCell(tag) || tag === Tag.Tr || tag === Tag.Table || isTableSection(tag);
    if (!endsCell || !tree.stack.inTableScope(tag)) return tree.errors?.strayEndTag();
    leaveCell(tree);
    if (!isCell(tag)) return Mode.InRow;
  },

  endOfFile: endOfFileInBody,
};

function leaveCaption(tree: TreeBuilder): Reprocess {
  const caption = tree.stack.inTableScope(Tag.Caption);
  if (caption !== null) tree.formatting.clearToMarker();
  return leave(tree, caption, Mode.InTable);
}

export const inCaption: InsertionMode = {
  text: textInBody,

  startTag: (tree, name, attributes) =>
    isTablePart(name.tag) ? leaveCaption(tree) : startTagInBody(tree, name, attributes),

  endTag(tree, name) {
    if (name.tag === Tag.Caption) return void leaveCaption(tree);
    if (name.tag === Tag.Table) return leaveCaption(tree);
    return isIgnoredInTable(name.tag) ? tree.errors?.strayEndTag() : endTagInBody(tree, name);
  },

  endOfFile: endOfFileInBody,
};

function leaveColumnGroup(tree: TreeBuilder): Reprocess {
  const { top } = tree.stack;
  return leave(tree, top.tag === Tag.Colgroup ? top : null, Mode.InTable);
}

export const inColumnGroup: InsertionMode = {
  text(tree, data) {
    if (tree.stack.top.tag !== Tag.Colgroup) return keepWhitespace(tree, data, 'among columns');
    if (!tree.splitWhitespace(data, insertText)) return leaveColumnGroup(tree);
  },

  startTag(tree, name, attributes) {
    if (name.tag === Tag.Col) tree.insertVoid(name, attributes);
    else if (name.tag === Tag.Html || name.tag === Tag.Template)
      inHead.startTag(tree, name, attributes);
    else return leaveColumnGroup(tree);
  },

  endTag(tree, name) {
    if (name.tag === Tag.Colgroup) leaveColumnGroup(tree);
    else if (name.tag === Tag.Col || name.tag === Tag.Template) inHead.endTag(tree, name);
    else return leaveColumnGroup(tree);
  },

  endOfFile: endOfFileInBody,
};
