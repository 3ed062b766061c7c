// Indents a source by changing its white space and nothing else, into the lines of the serialiser.
import { Tag } from '../../base/tags.js';
import { isElement } from '../../dom/algorithms/walk.js';
import { DEEPEST_LEVEL } from '../../dom/serialize/indent.js';
import { linesOf } from '../../dom/serialize/line-breaks.js';
import type { Node } from '../../index.js';
import { Loan } from '../../parser/xml/deferred/loan.js';
import { Draft } from './draft.js';
import { contentEndOf, hasEndTag, startOf } from './places.js';
import type { SourceFile } from './source-file.js';
import { firstChildOf, isWrapper, unmadeTextOf } from './tree.js';
import { isLineEnd, startOfSpace, withLineFeeds } from './white-space.js';

/** There may be millions of line breaks, so each is one number: `offset * KINDS + kind`. */
const KINDS = 256;

/** The content of an open element, or of the document. */
interface Content {
  node: Node;
  lines: Node[];
  /** The index of the next line. */
  next: number;
  level: number;
}

/** Null if the source is indented already. */
export function indented(file: SourceFile, unit: string): Draft | null {
  const { text, lineEnd } = file;
  // A kind is twice the level, and one more after a blank line.
  const spaces = Array.from(
    { length: 2 * DEEPEST_LEVEL + 2 },
    (_, kind) => lineEnd.repeat(1 + (kind & 1)) + unit.repeat(kind >> 1),
  );
  const plainSpaces = spaces.map(withLineFeeds);
  const draft = new Draft(file);
  let copied = 0;
  const breakLine = (offset: number, kind: number): void => {
    draft.copy(copied, startOfSpace(text, offset));
    draft.add(spaces[kind]);
    copied = offset;
  };
  // HTML moves what is misplaced in a table ahead of it, so its breaks are sorted first.
  const waiting: number[] = [];
  let previous = -1;

  forEachLine(file, (offset, level, mayFollowBlankLine) => {
    // All that comes out of one entity has the same offset.
    if (offset === previous) return;
    previous = offset;
    const start = startOfSpace(text, offset);
    if (start === 0) return;
    const space = text.slice(start, offset);
    let kind = 2 * Math.min(level, DEEPEST_LEVEL);
    if (space === spaces[kind]) return;
    const plain = space.length < 2 ? space : withLineFeeds(space);
    if (mayFollowBlankLine && plain.indexOf('\n') !== plain.lastIndexOf('\n')) kind++;
    if (plain !== '' && plain === plainSpaces[kind]) return;
    if (file.isHTML) waiting.push(offset * KINDS + kind);
    else breakLine(offset, kind);
  });
  for (const each of Float64Array.from(waiting).sort()) {
    breakLine(Math.floor(each / KINDS), each % KINDS);
  }

  const hasLastLineEnd = isLineEnd(text.charCodeAt(text.length - 1));
  if (copied === 0 && hasLastLineEnd) return null;
  draft.copy(copied, text.length);
  if (!hasLastLineEnd) draft.add(lineEnd);
  return draft;
}

/** Visits each tag or comment that is to start a line, in the order of the tree. */
function forEachLine(
  { document, places, isHTML }: SourceFile,
  visit: (offset: number, level: number, mayFollowBlankLine: boolean) => void,
): void {
  const lines = linesOf(document, document._first) ?? [];
  const open: Content[] = [{ node: document, lines, next: 0, level: 0 }];
  const loan = new Loan();
  for (let content = open.at(-1); content !== undefined; content = open.at(-1)) {
    const { node: parent, level, next } = content;
    if (next === content.lines.length) {
      open.pop();
      loan.leave(parent);
      if (places.hasTag(parent) && hasEndTag(parent)) visit(contentEndOf(parent), level - 1, false);
      continue;
    }
    const node = content.lines[next];
    content.next += 2;
    const isWritten = places.has(node);
    if (isWritten) visit(startOf(node), level, next > 0 || !places.has(parent));
    if (!isElement(node) || node !== content.lines[next + 1]) continue;
    if (unmadeTextOf(node) !== null || (isWritten && !places.hasTag(node))) continue;

    loan.enter(node);
    const inner = linesOf(node, firstChildOf(node));
    if (inner !== null) {
      const deeper = isWritten || !isWrapper(node) ? level + 1 : level;
      open.push({ node, lines: inner, next: 0, level: deeper });
    } else if (isHTML && node._name.tag === Tag.Body) {
      // White space after the body would be moved to the end of its text.
      return;
    } else {
      loan.leave(node);
    }
  }
}
