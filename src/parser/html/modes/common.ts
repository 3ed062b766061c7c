// Steps that several insertion modes share.
import { Tag } from '../../../base/tags.js';
import { Mode, type Attributes } from '../insertion-mode.js';
import type { OpenElement } from '../open-elements.js';
import type { TreeBuilder } from '../tree-builder.js';

export const NOT_WHITESPACE = /[^\t\n\f\r ]/;

export function insertText(tree: TreeBuilder, data: string): void {
  tree.insertText(data);
}

/** For the modes that drop every character but white space, which goes to `handle`. */
export function keepWhitespace(
  tree: TreeBuilder,
  data: string,
  where: string,
  handle = insertText,
): void {
  const whitespace = data.replace(/[^\t\n\f\r ]+/g, '');
  if (whitespace.length < data.length) tree.errors?.misplaced(where);
  if (whitespace !== '') handle(tree, whitespace);
}

export function withoutNulls(tree: TreeBuilder, data: string): string {
  return tree.lexer.hasSeenNull ? data.replaceAll('\0', '') : data;
}

/** Closes `entry` for the end tag being handled. Null makes that a stray one, and gives false. */
export function closeOrIgnore(tree: TreeBuilder, entry: OpenElement | null): boolean {
  if (entry === null) tree.errors?.strayEndTag();
  else tree.close(entry);
  return entry !== null;
}

export function repeatedHTMLTag(tree: TreeBuilder, attributes: Attributes): void {
  tree.errors?.unexpectedStartTag();
  if (!tree.stack.has(Tag.Template))
    tree.attributeMerger.merge(tree.stack.base.above!.element, attributes);
}

const MODE_INSIDE = new Map([
  [Tag.Td, Mode.InCell],
  [Tag.Th, Mode.InCell],
  [Tag.Tr, Mode.InRow],
  [Tag.Tbody, Mode.InTableBody],
  [Tag.Thead, Mode.InTableBody],
  [Tag.Tfoot, Mode.InTableBody],
  [Tag.Caption, Mode.InCaption],
  [Tag.Colgroup, Mode.InColumnGroup],
  [Tag.Table, Mode.InTable],
  [Tag.Template, Mode.InTemplate],
  [Tag.Head, Mode.InHead],
  [Tag.Body, Mode.InBody],
  [Tag.Frameset, Mode.InFrameset],
]);

const MODE_SETTERS = [...MODE_INSIDE.keys()];

/** "Reset the insertion mode appropriately". */
export function resetMode(tree: TreeBuilder): Mode {
  const open = tree.stack.topmostOf(MODE_SETTERS);
  const tag = open?.tag ?? tree.context?._name.tag ?? Tag.Html;
  let mode = MODE_INSIDE.get(tag) ?? Mode.InBody;
  if (tag === Tag.Html) mode = tree.head === null ? Mode.BeforeHead : Mode.AfterHead;
  else if (tag === Tag.Template) mode = tree.templateModes.at(-1)!;
  else if (open === null && (mode === Mode.InCell || mode === Mode.InHead)) mode = Mode.InBody;
  return (tree.mode = mode);
}
