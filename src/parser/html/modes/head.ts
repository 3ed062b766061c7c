// The head's modes, and "text", in which scripts, styles and titles are read.
import type { Name } from '../../../base/name.js';
import { Tag } from '../../../base/tags.js';
import { State } from '../../../lexer/html/tokens.js';
import { Mode, type InsertionMode } from '../insertion-mode.js';
import type { TreeBuilder } from '../tree-builder.js';
import { closeOrIgnore, insertText, repeatedHTMLTag, resetMode } from './common.js';

/** The end tags that the modes before the body take as content, where they ignore all others. */
export function impliesBody({ tag }: Name): boolean {
  return tag === Tag.Body || tag === Tag.Html || tag === Tag.Br;
}

/** False if no template is open. */
export function closeTemplate(tree: TreeBuilder): boolean {
  if (!closeOrIgnore(tree, tree.stack.topmost(Tag.Template))) return false;
  tree.formatting.clearToMarker();
  tree.templateModes.pop();
  resetMode(tree);
  return true;
}

function leaveHead(tree: TreeBuilder): Mode {
  tree.pop();
  return (tree.mode = Mode.AfterHead);
}

export const inHead: InsertionMode = {
  text(tree, data) {
    if (!tree.splitWhitespace(data, insertText)) return leaveHead(tree);
  },

  startTag(tree, name, attributes) {
    switch (name.tag) {
      case Tag.Html:
        return repeatedHTMLTag(tree, attributes);
      case Tag.Base:
      case Tag.Basefont:
      case Tag.Bgsound:
      case Tag.Link:
        return void tree.insertVoid(name, attributes);
      case Tag.Meta: {
        const meta = tree.insertVoid(name, attributes);
        return tree.onMeta?.(meta);
      }
      case Tag.Title:
        return tree.openText(name, attributes, State.RCDATA);
      case Tag.Noscript:
        if (tree.scripting) return tree.openText(name, attributes, State.RawText);
        tree.open(name, attributes);
        tree.mode = Mode.InHeadNoscript;
        return;
      case Tag.Noframes:
      case Tag.Style:
        return tree.openText(name, attributes, State.RawText);
      case Tag.Script:
        return tree.openText(name, attributes, State.ScriptData);
      case Tag.Template:
        tree.open(name, attributes);
        tree.formatting.pushMarker();
        tree.framesetOK = false;
        tree.templateModes.push((tree.mode = Mode.InTemplate));
        return;
      case Tag.Head:
        return tree.errors?.unexpectedStartTag();
      default:
        return leaveHead(tree);
    }
  },

  endTag(tree, name) {
    if (impliesBody(name)) return leaveHead(tree);
    if (name.tag === Tag.Head) leaveHead(tree);
    else if (name.tag === Tag.Template) closeTemplate(tree);
    else tree.errors?.strayEndTag();
  },

  endOfFile: leaveHead,
};

function leaveNoscript(tree: TreeBuilder): Mode {
  tree.errors?.misplaced('inside a <noscript> in the head');
  tree.pop();
  return Mode.InHead;
}

export const inHeadNoscript: InsertionMode = {
  text(tree, data) {
    if (!tree.splitWhitespace(data, insertText)) return leaveNoscript(tree);
  },

  startTag(tree, name, attributes) {
    // prettier-ignore
    switch (name.tag) {
      case Tag.Html: case Tag.Basefont: case Tag.Bgsound: case Tag.Link: case Tag.Meta:
      case Tag.Noframes: case Tag.Style: case Tag.Head:
        return inHead.startTag(tree, name, attributes);
      case Tag.Noscript:
        return tree.errors?.unexpectedStartTag();
      default:
        return leaveNoscript(tree);
    }
  },

  endTag(tree, name) {
    if (name.tag === Tag.Br) return leaveNoscript(tree);
    if (name.tag !== Tag.Noscript) return tree.errors?.strayEndTag();
    tree.pop();
    tree.mode = Mode.InHead;
  },

  endOfFile(tree) {
    tree.errors?.leftOpen(tree.stack.top);
    tree.pop();
    return Mode.InHead;
  },
};

function leaveText(tree: TreeBuilder): Mode {
  tree.pop();
  return (tree.mode = tree.originalMode);
}

export const text: InsertionMode = {
  text: insertText,
  // The lexer finds no start tag in these elements.
  startTag: leaveText,
  endTag: (tree) => void leaveText(tree),
  endOfFile(tree) {
    tree.errors?.leftOpen(tree.stack.top);
    return leaveText(tree);
  },
};
