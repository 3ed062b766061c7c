import { NodeType } from '../../../base/node-type.js';
import type { Element, Node } from '../../../index.js';
import type { Journal } from '../journal.js';
import { startOf, type Range } from '../places.js';
import type { SourceFile } from '../source-file.js';
import { isWrapper } from '../tree.js';

/** One way to patch. Where the tidiest does not read back rightly, a plainer one may. */
export interface Style {
  /** Whether nodes take and get lines in indented content. */
  laysOut: boolean;
  /** Whether HTML gets each end tag that it leaves out next to a change. */
  closesTags: boolean;
  /** Whether a body that the source leaves out stays so, whatever it now starts with. */
  omitsBody?: boolean;
}

/** One attempt at patching a source, and what is learnt on the way. */
export class Plan {
  /** Ranges of the source whose nodes are still in the document, but are written anew. */
  readonly rewritten: Range[] = [];
  /** Elements that only their content implied, and that have lost it. */
  readonly vanished = new Set<Node>();
  /** Moved elements that leave behind the white space at their end. */
  readonly trimmed = new Set<Node>();
  /** Elements of HTML whose end decides where a patch goes, or how far. */
  readonly bounding: Element[] = [];
  /** Whether it writes the tags or content of an html, head or body that the source lacks. */
  wraps = false;
  /** Whether it writes a body tag, to keep a first script or comment out of the head. */
  opensBody = false;
  /** Where template code that HTML reads as a comment is changed as one, or -1. */
  codeAsComment = -1;

  constructor(
    readonly file: SourceFile,
    readonly journal: Journal,
    readonly style: Style,
  ) {}

  noteBound(node: Node | null): void {
    if (node !== null && this.file.isHTML && this.file.places.hasTag(node)) {
      this.bounding.push(node as Element);
    }
  }

  /** Takes a node whose markup is dropped or replaced. */
  noteRemoval(node: Node): void {
    const { places, text, isHTML } = this.file;
    if (!places.has(node)) this.wraps ||= isWrapper(node);
    else if (isHTML && node.nodeType === NodeType.Comment) {
      if (/^<\?(?!xml)/.test(text.slice(startOf(node), startOf(node) + 5))) {
        this.codeAsComment = startOf(node);
      }
    }
  }
}
