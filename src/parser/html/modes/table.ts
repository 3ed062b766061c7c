// The modes of a table's skeleton, where anything that is not a table part is foster-parented.
import type { Name } from '../../../base/name.js';
import { Tag, TagFlag } from '../../../base/tags.js';
import { Mode, type Attributes, type InsertionMode, type Reprocess } from '../insertion-mode.js';
import type { OpenElement } from '../open-elements.js';
import { isCell, isTablePart, isTableSection } from '../tag-sets.js';
import type { TreeBuilder } from '../tree-builder.js';
import { endTagInBody } from './body-end-tags.js';
import { isHiddenInput, startTagInBody } from './body-start-tags.js';
import { endOfFileInBody, textInBody } from './body.js';
import { closeOrIgnore, NOT_WHITESPACE, resetMode, withoutNulls } from './common.js';
import { closeTemplate, inHead } from './head.js';

const OUTSIDE_CELLS = 'in a table, outside its cells';

const TABLE_CONTEXT = [Tag.Table, Tag.Template, Tag.Html];
const SECTION_CONTEXT = [Tag.Tbody, Tag.Thead, Tag.Tfoot, Tag.Template, Tag.Html];
const ROW_CONTEXT = [Tag.Tr, Tag.Template, Tag.Html];

/** "Clear the stack back to a table context", and its kin. */
function clearStackTo(tree: TreeBuilder, context: readonly Tag[]): void {
  tree.popAbove(tree.stack.topmostOf(context)!);
}

function isBetweenParts({ stack: { top } }: TreeBuilder): boolean {
  return (top.flags & TagFlag.TableSkeleton) !== 0 || top.tag === Tag.Template;
}

function startFostering(tree: TreeBuilder): void {
  if (isBetweenParts(tree)) tree.errors?.misplaced(OUTSIDE_CELLS);
  tree.fosterParenting = true;
}

/** The end tags that no mode of a table passes on to "in body". */
export function isIgnoredInTable(tag: Tag): boolean {
  return isTablePart(tag) || tag === Tag.Body || tag === Tag.Html;
}

function textInTable(tree: TreeBuilder, data: string): void {
  data = withoutNulls(tree, data);
  if (data === '') return;
  if (isBetweenParts(tree) && !NOT_WHITESPACE.test(data)) return tree.insertText(data);
  startFostering(tree);
  textInBody(tree, data);
  tree.fosterParenting = false;
}

function startTagInTable(tree: TreeBuilder, name: Name, attributes: Attributes): Reprocess {
  const { tag } = name;
  if (isTablePart(tag)) return startTablePart(tree, name, attributes);
  switch (tag) {
    case Tag.Table: {
      tree.errors?.unexpectedStartTag(OUTSIDE_CELLS);
      const outer = tree.stack.inTableScope(Tag.Table);
      if (outer === null) return;
      tree.close(outer);
      return resetMode(tree);
    }
    case Tag.Style:
    case Tag.Script:
    case Tag.Template:
      return inHead.startTag(tree, name, attributes);
    case Tag.Input:
      if (!isHiddenInput(attributes)) break;
      tree.errors?.misplaced(OUTSIDE_CELLS);
      return void tree.insertVoid(name, attributes);
    case Tag.Form:
      tree.errors?.misplaced(OUTSIDE_CELLS);
      if (tree.isInTemplateContents) tree.open(name, attributes);
      else if (tree.form === null) tree.form = tree.open(name, attributes);
      else return;
      return tree.pop();
  }
  startFostering(tree);
  startTagInBody(tree, name, attributes);
  tree.fosterParenting = false;
}

function startTablePart(tree: TreeBuilder, name: Name, attributes: Attributes): Reprocess {
  const { tag } = name;
  clearStackTo(tree, TABLE_CONTEXT);
  if (tag === Tag.Col) {
    tree.openImplied(Tag.Colgroup);
    return Mode.InColumnGroup;
  }
  if (tag === Tag.Tr || isCell(tag)) {
    tree.openImplied(Tag.Tbody);
    return Mode.InTableBody;
  }
  tree.open(name, attributes);
  if (tag === Tag.Caption) {
    tree.formatting.pushMarker();
    tree.mode = Mode.InCaption;
  } else tree.mode = tag === Tag.Colgroup ? Mode.InColumnGroup : Mode.InTableBody;
}

function endTagInTable(tree: TreeBuilder, name: Name): void {
  if (name.tag === Tag.Table) {
    if (closeOrIgnore(tree, tree.stack.inTableScope(Tag.Table))) resetMode(tree);
  } else if (name.tag === Tag.Template) closeTemplate(tree);
  else if (isIgnoredInTable(name.tag)) tree.errors?.strayEndTag();
  else {
    tree.fosterParenting = true;
    endTagInBody(tree, name);
    tree.fosterParenting = false;
  }
}

export const inTable: InsertionMode = {
  text: textInTable,
  startTag: startTagInTable,
  endTag: endTagInTable,
  endOfFile: endOfFileInBody,
};

/** Closes a part of a table and goes to the mode around it. In a fragment, the part may be absent. */
export function leave(tree: TreeBuilder, part: OpenElement | null, outer: Mode): Reprocess {
  if (part === null) return tree.errors?.misplaced('with no such table part open');
  tree.close(part);
  return (tree.mode = outer);
}

function leaveSection(tree: TreeBuilder): Reprocess {
  const section = tree.stack.topmostOf(SECTION_CONTEXT)!;
  return leave(tree, isTableSection(section.tag) ? section : null, Mode.InTable);
}

export const inTableBody: InsertionMode = {
  text: textInTable,

  startTag(tree, name, attributes) {
    if (!isTablePart(name.tag)) return startTagInTable(tree, name, attributes);
    if (name.tag !== Tag.Tr && !isCell(name.tag)) return leaveSection(tree);
    clearStackTo(tree, SECTION_CONTEXT);
    if (name.tag !== Tag.Tr) {
      tree.errors?.unexpectedStartTag('outside a row');
      tree.openImplied(Tag.Tr);
      return Mode.InRow;
    }
    tree.open(name, attributes);
    tree.mode = Mode.InRow;
  },

  endTag(tree, name) {
    if (name.tag === Tag.Table) return leaveSection(tree);
    if (!isTableSection(name.tag)) return endTagInTable(tree, name);
    if (closeOrIgnore(tree, tree.stack.inTableScope(name.tag))) tree.mode = Mode.InTable;
  },

  endOfFile: endOfFileInBody,
};

function leaveRow(tree: TreeBuilder): Reprocess {
  return leave(tree, tree.stack.inTableScope(Tag.Tr), Mode.InTableBody);
}

export const inRow: InsertionMode = {
  text: textInTable,

  startTag(tree, name, attributes) {
    if (!isTablePart(name.tag)) return startTagInTable(tree, name, attributes);
    if (!isCell(name.tag)) return leaveRow(tree);
    clearStackTo(tree, ROW_CONTEXT);
    tree.open(name, attributes);
    tree.formatting.pushMarker();
    tree.mode = Mode.InCell;
  },

  endTag(tree, name) {
    const { tag } = name;
    if (tag === Tag.Tr) return void leaveRow(tree);
    if (tag === Tag.Table || (isTableSection(tag) && tree.stack.inTableScope(tag))) {
      return leaveRow(tree);
    }
    endTagInTable(tree, name);
  },

  endOfFile: endOfFileInBody,
};
