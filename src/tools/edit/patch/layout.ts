// In indented content with no text of its own, what is added gets lines like those of its siblings,
// and what is removed takes its line along.
import { NodeType } from '../../../base/node-type.js';
import { isElement, isText } from '../../../dom/algorithms/walk.js';
import { isBlank } from '../../../dom/serialize/format.js';
import { isInline, preservesSpace } from '../../../dom/serialize/line-breaks.js';
import type { CharacterData, Node } from '../../../index.js';
import { contentEndOf, hasEndTag, startOf } from '../places.js';
import type { SourceFile } from '../source-file.js';
import { childrenOf } from '../tree.js';
import {
  endOfIndent,
  indentAt,
  nextLineAfter,
  startOfIndent,
  startOfSpace,
} from '../white-space.js';
import type { Part, Patch } from './patch.js';

/** How many siblings on each side are searched for one that starts a line. */
const REACH = 16;

const isOwnText = (node: Node): boolean => isText(node) && !isBlank(node);

/** Lays out the changes among the children of one node. */
export class Layout {
  private readonly text: string;
  private readonly removals: Patch[] = [];

  private constructor(
    private readonly file: SourceFile,
    private readonly parent: Node,
    private readonly former: Node[],
  ) {
    this.text = file.text;
  }

  /** Null if the content is mixed, or was. */
  static of(file: SourceFile, parent: Node, former: Node[], added: Node[]): Layout | null {
    if (former.some(isOwnText) || added.some(isOwnText)) return null;
    return new Layout(file, parent, former);
  }

  /** Whether an edit has seen to the white space itself. */
  static isManaged(removed: Node[], inserted: Node[]): boolean {
    const ends = inserted.length > 0 ? [inserted[0], inserted.at(-1)!] : [];
    return removed.some(isBlank) || ends.some(isBlank);
  }

  /** Removals are widened by `finish`, since several may share a line. */
  remove(removal: Patch): void {
    const last = this.removals.at(-1);
    if (last === undefined || endOfIndent(this.text, last.end) !== removal.start) {
      this.removals.push(removal);
      return;
    }
    last.end = removal.end;
    removal.start = removal.end;
  }

  finish(): void {
    const { text } = this;
    for (const removal of this.removals) {
      const { start, end } = removal;
      const isFirst = indentAt(text, start) !== null;
      const nextLine = nextLineAfter(text, end);
      if (nextLine >= 0) removal.start = startOfIndent(text, start);
      if (isFirst) removal.end = nextLine >= 0 ? nextLine : endOfIndent(text, end);
    }
  }

  /** Takes a patch whose parts are the nodes that replace others. */
  replace(replacement: Patch): void {
    const indent = indentAt(this.text, replacement.start);
    if (indent !== null) replacement.parts = this.onLines(replacement.parts as Node[], indent);
  }

  /**
   * Takes a patch whose parts are the nodes to insert before the former child at `index`, and says
   * whether it has given them lines.
   */
  insert(insertion: Patch, index: number): boolean {
    const { text, former } = this;
    const indent = this.indentNear(index) ?? this.indentOfFirstChild();
    if (indent === null) return false;
    const next = former.slice(index, index + 2).find((node) => !isBlank(node));
    const isLast = next === undefined;
    const at = isLast ? startOfSpace(text, insertion.start) : insertion.start;
    const isAtLineStart = at > 0 ? indentAt(text, at) !== null : !isLast;
    const lineStart = isAtLineStart ? startOfIndent(text, at) : nextLineAfter(text, at);
    const endsLine = isLast || next.nodeType === NodeType.Comment;
    if (lineStart < 0 && !(endsLine && this.startsLine(former[index - 1]))) return false;

    const lines = this.onLines(insertion.parts as Node[], indent);
    insertion.start = insertion.end = lineStart < 0 ? at : lineStart;
    insertion.parts = lineStart < 0 ? [`\n${indent}`, ...lines] : [indent, ...lines, '\n'];
    return true;
  }

  private startsLine(node: Node | undefined): boolean {
    return node !== undefined && this.indentOf(node) !== null;
  }

  /** Null for a node that does not start its line. */
  private indentOf(node: Node): string | null {
    if (isText(node) || !this.file.places.has(node)) return null;
    return indentAt(this.text, startOf(node));
  }

  /** That of the nearest element or, failing one, comment: these often stand at the margin. */
  private indentNear(index: number): string | null {
    const before = this.former.slice(Math.max(index - REACH, 0), index).reverse();
    const near = [...before, ...this.former.slice(index, index + REACH)];
    const model =
      near.find((node) => isElement(node) && this.startsLine(node)) ??
      near.find((node) => this.startsLine(node));
    return model ? this.indentOf(model) : null;
  }

  /** For an element whose end tag has a line of its own, and that holds nothing else. */
  private indentOfFirstChild(): string | null {
    const { parent, text, file } = this;
    if (!file.places.hasTag(parent) || !hasEndTag(parent) || !this.former.every(isBlank))
      return null;
    const indent = indentAt(text, contentEndOf(parent));
    if (indent === null) return null;
    const outer = (parent._parent && this.indentOf(parent._parent)) ?? '';
    return indent + (indent.slice(outer.length) || '  ');
  }

  /** Nodes that spaces part stay on one line, as do inline ones with nothing between them. */
  private onLines(nodes: Node[], indent: string): Part[] {
    const parts: Part[] = [];
    nodes.forEach((node, index) => {
      const previous = nodes[index - 1];
      if (isBlank(node)) {
        parts.push((node as CharacterData)._data.replace(/\n[ \t]*$/, `\n${indent}`));
        return;
      }
      if (previous && !isBlank(previous) && !(isInline(previous) && isInline(node))) {
        parts.push(`\n${indent}`);
      }
      this.shift(node, indent);
      parts.push(node);
    });
    return parts;
  }

  /** Moves the inner lines of a new element along, so that its end tag has this indent. */
  private shift(top: Node, indent: string): void {
    const last = top._last;
    if (last === null || this.file.places.has(top) || last.nodeType !== NodeType.Text) return;
    const margin = /\n([ \t]*)$/.exec((last as CharacterData)._data)?.[1];
    if (margin === undefined || margin === indent) return;
    const elements = [top];
    for (const element of elements) {
      const children = childrenOf(element);
      if (!isElement(element) || preservesSpace(element) || children.some(isOwnText)) continue;
      if (children.every(isBlank) && element !== top) continue;
      for (const child of children) {
        if (this.file.places.has(child)) continue;
        if (!isBlank(child)) elements.push(child);
        else
          (child as CharacterData)._data = shifted((child as CharacterData)._data, margin, indent);
      }
    }
  }
}

function shifted(space: string, margin: string, indent: string): string {
  const at = space.lastIndexOf('\n') + 1;
  const hasMargin = at > 0 && space.startsWith(margin, at);
  return hasMargin ? space.slice(0, at) + indent + space.slice(at + margin.length) : space;
}
