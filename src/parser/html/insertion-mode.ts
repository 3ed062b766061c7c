import type { AttributeList, Name } from '../../base/name.js';
import type { TreeBuilder } from './tree-builder.js';

/** The standard's insertion modes. "In table text" is not needed: text arrives in whole runs. */
export const enum Mode {
  Initial,
  BeforeHTML,
  BeforeHead,
  InHead,
  InHeadNoscript,
  AfterHead,
  InBody,
  Text,
  InTable,
  InCaption,
  InColumnGroup,
  InTableBody,
  InRow,
  InCell,
  InTemplate,
  AfterBody,
  InFrameset,
  AfterFrameset,
  AfterAfterBody,
  AfterAfterFrameset,
}

export type Attributes = AttributeList | null;

/** Returning a mode means "switch to that mode and reprocess the token". */
export type Reprocess = Mode | void;

/** The rules of one insertion mode. Comments and doctypes are alike in nearly all: see the parser. */
export interface InsertionMode {
  /** What is reprocessed is the text less the white space that `tree.splitWhitespace` took. */
  text(tree: TreeBuilder, data: string): Reprocess;
  startTag(tree: TreeBuilder, name: Name, attributes: Attributes): Reprocess;
  endTag(tree: TreeBuilder, name: Name): Reprocess;
  endOfFile(tree: TreeBuilder): Reprocess;
}
