// Where template code starts and ends. A source must not be cut in between.
import { lastAtMost } from '../../../base/lines.js';

const CLOSERS = { '<?': /\?>/g, '<%': /%>/g, '{{': /\}\}/g, '{%': /%\}/g };

/** No expression in a tag is longer. */
const REACH = 4096;

/** A start tag as HTML reads it. */
const HTML_TAG = /(?:[^>=]+|=\s*"[^"]*"|=\s*'[^']*'|=)*>?/y;
/** The parts of a tag that say where a value, some code or the tag itself ends. */
const TOKEN = /<[?%]|[{>"']|@[\w.]*\(/g;

/** Stretches that are added in order, and do not overlap. */
class Spans {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  add(start: number, end: number): void {
    this.starts.push(start);
    this.ends.push(end);
  }

  /** The end of the one that holds the character at this offset, or -1. */
  endAt(offset: number): number {
    const index = lastAtMost(this.starts, offset);
    return this.starts[index] <= offset && offset < this.ends[index] ? this.ends[index] : -1;
  }

  has(offset: number): boolean {
    return this.starts.length > 0 && this.endAt(offset - 1) > offset;
  }
}

export class CodeSpans {
  /** Whether the last code is never closed, as PHP allows. */
  isOpenAtEnd = false;
  private readonly pairs = new Spans();
  /** Expressions in a tag that only their brackets bound, as in JSX, Svelte, JSP and Razor. */
  private readonly brackets = new Spans();
  /** From where HTML ends a tag to where its author does. */
  private readonly tagEnds = new Spans();
  /** Up to here a bracket was followed in vain. */
  private searched = 0;

  constructor(private readonly text: string) {
    this.findPairs();
    this.findTags();
  }

  /** Whether the offset lies inside some code, and not at its edge. */
  has(offset: number): boolean {
    return this.pairs.has(offset) || this.brackets.has(offset) || this.tagEnds.has(offset);
  }

  private findPairs(): void {
    const { text } = this;
    const openers = /<\?(?!xml)|<%|\{[{%]/g;
    const nextScriptTag = finder(text, /<\/?(?:script|style)\b/gi);
    const closers = new Map(
      Object.entries(CLOSERS).map(([opener, closer]) => [opener, finder(text, closer)]),
    );
    for (let match; (match = openers.exec(text));) {
      const { 0: opener, index: start } = match;
      const end = closers.get(opener)!(start + 2) + 2;
      const isPHP = opener === '<?' && /^(?:php\s|=)/.test(text.slice(start + 2, start + 6));
      // What opens in a script and closes beyond it is that language's own, and no pair.
      const tag = nextScriptTag(start);
      if (!isPHP && (end === Infinity || (tag < end && text[tag + 1] === '/'))) continue;
      this.isOpenAtEnd = end === Infinity;
      this.pairs.add(start, (openers.lastIndex = Math.min(end, text.length)));
    }
  }

  private findTags(): void {
    const { text } = this;
    const tags = /<(?:(script|style)[\s>]|[a-z][^<>{@]*(?:[{@]|<[?%]))/gi;
    const nextScriptEnd = finder(text, /<\/(?:script|style)/gi);
    for (let match; (match = tags.exec(text));) {
      let end = this.pairs.endAt(match.index);
      if (end < 0) {
        end = this.readTag(match.index);
        if (match[1]) end = nextScriptEnd(end);
      }
      tags.lastIndex = Math.max(Math.min(end, text.length), tags.lastIndex);
    }
  }

  /** Reads a start tag as its author means it, and says where it ends. */
  private readTag(start: number): number {
    const { text } = this;
    let quote = '';
    let hasCode = false;
    TOKEN.lastIndex = start;
    for (let match; (match = TOKEN.exec(text));) {
      const { 0: token, index } = match;
      if (token === '"' || token === "'") {
        if (quote === token) quote = '';
        else if (quote === '' && /=\s*$/.test(text.slice(index - 3, index))) quote = token;
      } else if (token !== '>') {
        const end = this.endOfCode(index, TOKEN.lastIndex - 1, quote !== '');
        hasCode ||= end >= 0;
        TOKEN.lastIndex = Math.max(end, TOKEN.lastIndex);
      } else if (quote === '') {
        HTML_TAG.lastIndex = start;
        const isCutShort = hasCode && HTML_TAG.test(text) && HTML_TAG.lastIndex <= index;
        if (isCutShort) this.tagEnds.add(HTML_TAG.lastIndex - 1, index + 1);
        return index;
      }
    }
    return text.length;
  }

  /** -1 if no code starts here after all. */
  private endOfCode(start: number, bracket: number, isQuoted: boolean): number {
    const { text } = this;
    // In JSX, the last of style={{ a: { b } }} is found only by counting.
    const paired = text.startsWith('={{', start - 1) ? -1 : this.pairs.endAt(start);
    const closer = { '{': '}', '(': ')' }[text[bracket]];
    if (paired >= 0 || closer === undefined || start < this.searched) return paired;
    let at = bracket;
    for (let depth = 0; at < start + REACH && at < text.length; at++) {
      if (isQuoted && (text[at] === '\n' || text.startsWith('</', at))) break;
      if (text[at] === text[bracket]) depth++;
      if (text[at] !== closer || --depth > 0) continue;
      this.brackets.add(start, at + 1);
      return at + 1;
    }
    this.searched = at;
    return -1;
  }
}

/** Gives the next match from an offset, or Infinity. Offsets only grow, so nothing is read twice. */
function finder(text: string, pattern: RegExp): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found >= from) return found;
    pattern.lastIndex = from;
    return (found = pattern.exec(text)?.index ?? Infinity);
  };
}
