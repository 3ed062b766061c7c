// "In body", and "in template", which finds out from its first tag what kind of content it holds.
import { Tag } from '../../../base/tags.js';
import { Mode, type InsertionMode, type Reprocess } from '../insertion-mode.js';
import { belongsInHead, isCell, isTablePart } from '../tag-sets.js';
import type { TreeBuilder } from '../tree-builder.js';
import { endTagInBody } from './body-end-tags.js';
import { startTagInBody } from './body-start-tags.js';
import { NOT_WHITESPACE, withoutNulls } from './common.js';
import { closeTemplate, inHead } from './head.js';

export function textInBody(tree: TreeBuilder, data: string): void {
  data = withoutNulls(tree, data);
  if (data === '') return;
  tree.reconstructFormatting();
  tree.insertText(data);
  if (tree.framesetOK && NOT_WHITESPACE.test(data)) tree.framesetOK = false;
}

export function endOfFileInBody(tree: TreeBuilder): Reprocess {
  const template = tree.stack.topmost(Tag.Template);
  if (template === null) return;
  tree.errors?.leftOpen(template);
  closeTemplate(tree);
  return tree.mode;
}

export const inBody: InsertionMode = {
  text: textInBody,
  startTag: startTagInBody,
  endTag: endTagInBody,
  endOfFile: endOfFileInBody,
};

function modeThatHolds(tag: Tag): Mode {
  if (tag === Tag.Col) return Mode.InColumnGroup;
  if (tag === Tag.Tr) return Mode.InTableBody;
  if (isCell(tag)) return Mode.InRow;
  return isTablePart(tag) ? Mode.InTable : Mode.InBody;
}

export const inTemplate: InsertionMode = {
  text: textInBody,

  startTag(tree, name, attributes) {
    if (belongsInHead(name.tag)) return inHead.startTag(tree, name, attributes);
    return (tree.templateModes[tree.templateModes.length - 1] = modeThatHolds(name.tag));
  },

  endTag: (tree, name) =>
    name.tag === Tag.Template ? void closeTemplate(tree) : tree.errors?.strayEndTag(),

  endOfFile: endOfFileInBody,
};
