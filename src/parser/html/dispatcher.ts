import { Char } from '../../base/characters.js';
import type { Name } from '../../base/name.js';
import { TagFlag } from '../../base/tags.js';
import { Comment, ProcessingInstruction } from '../../dom/nodes/character-data.js';
import { DocumentType } from '../../dom/nodes/document-type.js';
import type { Node } from '../../dom/nodes/node.js';
import type { Doctype, TokenSink } from '../../lexer/html/tokens.js';
import { detach } from '../../base/strings.js';
import { Mode, type Attributes, type InsertionMode, type Reprocess } from './insertion-mode.js';
import * as after from './modes/after-body.js';
import * as before from './modes/before-body.js';
import { endTagInBody } from './modes/body-end-tags.js';
import { startTagInBody } from './modes/body-start-tags.js';
import { inBody, inTemplate, textInBody } from './modes/body.js';
import {
  foreignEndTag,
  foreignNode,
  foreignStartTag,
  foreignText,
} from './modes/foreign-content.js';
import { inHead, inHeadNoscript, text } from './modes/head.js';
import { inCaption, inCell, inColumnGroup } from './modes/table-content.js';
import { inRow, inTable, inTableBody } from './modes/table.js';
import { documentModeOf, isConforming } from './quirks.js';
import type { TreeBuilder } from './tree-builder.js';

const MODES: Record<Mode, InsertionMode> = {
  [Mode.Initial]: before.initial,
  [Mode.BeforeHTML]: before.beforeHTML,
  [Mode.BeforeHead]: before.beforeHead,
  [Mode.InHead]: inHead,
  [Mode.InHeadNoscript]: inHeadNoscript,
  [Mode.AfterHead]: before.afterHead,
  [Mode.InBody]: inBody,
  [Mode.Text]: text,
  [Mode.InTable]: inTable,
  [Mode.InCaption]: inCaption,
  [Mode.InColumnGroup]: inColumnGroup,
  [Mode.InTableBody]: inTableBody,
  [Mode.InRow]: inRow,
  [Mode.InCell]: inCell,
  [Mode.InTemplate]: inTemplate,
  [Mode.AfterBody]: after.afterBody,
  [Mode.InFrameset]: after.inFrameset,
  [Mode.AfterFrameset]: after.afterFrameset,
  [Mode.AfterAfterBody]: after.afterAfterBody,
  [Mode.AfterAfterFrameset]: after.afterAfterFrameset,
};

/**
 * The tree construction dispatcher: hands each token to the rules for foreign content or to the
 * current insertion mode. "In body" takes most tokens, so it is called directly, which V8 can inline.
 */
export class Dispatcher implements TokenSink {
  tree!: TreeBuilder;

  private mayBeForeign(): boolean {
    const { stack } = this.tree;
    return (stack.top.flags & TagFlag.HTML) === 0 || stack.depth === 1;
  }

  startTag(name: Name, attributes: Attributes, selfClosing: boolean): void {
    const { tree } = this;
    const { errors } = tree;
    if (errors !== null) errors.token = `<${name.localName}>`;
    tree.skipsNextNewline = false;
    tree.selfClosing = selfClosing;

    if (!this.mayBeForeign() || !foreignStartTag(tree, name, attributes)) {
      let mode: Reprocess = tree.mode;
      while (mode !== undefined && mode !== Mode.InBody) {
        mode = MODES[(tree.mode = mode)].startTag(tree, name, attributes);
      }
      if (mode !== undefined) {
        tree.mode = mode;
        startTagInBody(tree, name, attributes);
      }
    }
    if (errors !== null && tree.selfClosing) errors.notSelfClosing();
  }

  endTag(name: Name): void {
    const { tree } = this;
    if (tree.errors !== null) tree.errors.token = `</${name.localName}>`;
    if (tree.locations !== null) tree.locations.endTag = name;
    tree.skipsNextNewline = false;

    if (!this.mayBeForeign() || !foreignEndTag(tree, name)) {
      let mode: Reprocess = tree.mode === Mode.InBody ? endTagInBody(tree, name) : tree.mode;
      while (mode !== undefined) mode = MODES[(tree.mode = mode)].endTag(tree, name);
    }
    if (tree.locations !== null) tree.locations.endTag = null;
  }

  text(data: string): void {
    const { tree } = this;
    if (tree.errors !== null) tree.errors.token = 'text';
    tree.locations?.beginText();
    if (tree.skipsNextNewline) {
      tree.skipsNextNewline = false;
      if (data.charCodeAt(0) === Char.LineFeed) {
        tree.locations?.narrowText(1);
        tree.locations?.skipText();
        if ((data = data.slice(1)) === '') return;
      }
    }

    if (this.mayBeForeign() && foreignText(tree, data)) return;
    if (tree.mode === Mode.InBody) return textInBody(tree, data);
    let mode = MODES[tree.mode].text(tree, data);
    while (mode !== undefined) mode = MODES[(tree.mode = mode)].text(tree, tree.restOfText);
  }

  comment(data: string): void {
    const parent = this.parentOfComment();
    this.tree.appendLeaf(parent, new Comment(data, parent._document));
  }

  processingInstruction(target: string, data: string): void {
    const parent = this.parentOfComment();
    this.tree.appendLeaf(parent, new ProcessingInstruction(parent._document, detach(target), data));
  }

  private parentOfComment(): Node {
    const { stack, mode, root } = this.tree;
    this.tree.skipsNextNewline = false;
    if (!(stack.top.flags & TagFlag.HTML)) return stack.top.container;
    if (mode === Mode.AfterBody) return stack.base.above!.container;
    const isAfterHTML = mode === Mode.AfterAfterBody || mode === Mode.AfterAfterFrameset;
    return isAfterHTML ? root : stack.top.container;
  }

  doctype(doctype: Doctype): void {
    const { tree } = this;
    const { document, errors } = tree;
    tree.skipsNextNewline = false;
    if (tree.mode !== Mode.Initial) {
      return errors?.report('unexpected-doctype', 'A doctype is allowed only at the start');
    }
    if (!isConforming(doctype))
      errors?.report('non-conforming-doctype', 'The doctype should be <!DOCTYPE html>');
    const { name, publicId, systemId } = doctype;
    tree.appendLeaf(
      document,
      new DocumentType(document, name ?? '', publicId ?? '', systemId ?? ''),
    );
    document._mode = documentModeOf(doctype);
    tree.mode = Mode.BeforeHTML;
  }

  endOfFile(): void {
    const { tree } = this;
    const { stack, errors } = tree;
    if (errors !== null) errors.token = 'the end of the input';
    let mode: Reprocess = tree.mode;
    while (mode !== undefined) mode = MODES[(tree.mode = mode)].endOfFile(tree);
    // A fragment's html element is no part of the result.
    tree.popAbove(tree.context === null ? stack.base : stack.base.above!);
  }

  allowsCDATA(): boolean {
    return foreignNode(this.tree) !== null;
  }
}
