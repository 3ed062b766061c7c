// The views under the names that programs import from domhandler.
import type { CDATAView, CommentView, DirectiveView } from './kinds.js';
import type { DocumentView, ElementView, TextView } from './kinds.js';

/** A raw element. */
export type Element = ElementView;

/** A raw root. */
export type Document = DocumentView;

/** A raw run of text. */
export type Text = TextView;

/** A raw comment. */
export type Comment = CommentView;

/** A raw CDATA section. */
export type CDATA = CDATAView;

/** A raw doctype or processing instruction. */
export type ProcessingInstruction = DirectiveView;
