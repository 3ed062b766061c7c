// Tags that the fast path turned down. `markup` is one token as the framer cut it: it ends with a
// `>`, before a `<`, or with the input. Each function returns how much of it was a tag.
import type { AttributeList } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { Tag, tagOf } from '../../base/tags.js';
import { nameEnd, whitespaceEnd } from './characters.js';
import { brief, type Faults } from './faults.js';
import type { TokenHandler } from './handler.js';
import { checkQualifiedName } from './names.js';

/** What stands in a start tag: an attribute, or junk if it has no name. */
interface Part {
  name: string;
  value: string;
  valueStart: number;
  /** It has its opening and closing quote. */
  isQuoted: boolean;
  /** It holds that quote too, as in `title="a "b" c"`. */
  holdsQuote?: boolean;
  start: number;
  end: number;
}

const JUNK = /\/?[^ \t\r\n>/=]*/y;
const UNQUOTED_VALUE = /[^ \t\r\n>]*/y;
const UNCLOSED_VALUE = /[^>]*?(?=>|<\/|$)/y;
/** After a value's second quote: more text, up to another quote that may end it. */
const REST_OF_VALUE = /(?<=(["']))[^=]+\1(?=[ \t\r\n/>])/y;
/** Usual attributes that need no value, which no sentence has between angle brackets. */
const FLAG = /^(?:nowrap|checked|selected|disabled|hidden|required|controls|muted)$/i;

export class BrokenTagReader {
  constructor(
    private readonly handler: TokenHandler,
    private readonly faults: Faults,
    private readonly maxAttributes: number,
  ) {}

  /** Returns 0 for what reads better as text. */
  startTag(markup: string, offset: number, endsInput: boolean): number {
    const { faults, handler } = this;
    const nameStop = nameEnd(markup, 1);
    if (nameStop === 1) return 0;

    const parts: Part[] = [];
    let end = whitespaceEnd(markup, nameStop);
    while (end < markup.length && !closesTag(markup, end)) {
      if (parts.length >= this.maxAttributes) {
        throw faults.limit('attributes', this.maxAttributes, offset);
      }
      const part = readPart(markup, end);
      parts.push(part);
      end = whitespaceEnd(markup, part.end);
    }

    const isClosed = end < markup.length;
    const isEmpty = markup[end] === '/';

    if (readsAsText(markup.slice(1, nameStop), parts, isEmpty, isClosed || endsInput)) return 0;

    if (isClosed && markup[end] !== '<') end = Math.min(end + (isEmpty ? 2 : 1), markup.length);
    if (!isClosed && !endsInput) {
      // What follows the last quoted value is text.
      const lastQuoted = parts.findLastIndex((part) => part.isQuoted);
      parts.length = lastQuoted + 1;
      end = parts[lastQuoted].end;
    }
    if (!isClosed || markup[end - 1] !== '>') this.missingBracket(endsInput, offset, end);

    const name = checkQualifiedName(markup.slice(1, nameStop), offset + 1, faults);
    const attributes: AttributeList = [];
    const spans: number[] = [];
    for (const part of parts) {
      this.checkPart(part, markup, offset);
      if (part.name === '') continue;
      attributes.push(
        checkQualifiedName(part.name, offset + part.start, faults),
        handler.attributeValue(part.value, offset + part.valueStart),
      );
      spans.push(part.start, part.end);
    }
    const list = attributes.length > 0 ? attributes : null;
    handler.startTag(name, list, spans, isEmpty, offset, offset + end);
    return end;
  }

  endTag(markup: string, offset: number, endsInput: boolean): number {
    const nameStop = nameEnd(markup, 2);
    const stop = whitespaceEnd(markup, nameStop);
    const isCutOff = endsInput && stop === markup.length;
    if (nameStop === 2 && !isCutOff) return 0;

    const name = markup.slice(2, nameStop);
    const isClosed = markup[stop] === '>';
    const end = isClosed || isCutOff ? markup.length : nameStop;
    if (!isClosed) this.missingBracket(isCutOff, offset, stop);
    // The name of a cut-off tag may be incomplete.
    if (!isCutOff || (name !== '' && name === this.handler.openName)) {
      this.handler.endTag(name, offset, offset + end);
    }
    return end;
  }

  private missingBracket(isCutOff: boolean, offset: number, at: number): void {
    if (isCutOff) this.faults.cutOff('a tag', offset);
    else this.faults.repair('malformed-tag', 'Expected ">" to end the tag', offset + at);
  }

  private checkPart(part: Part, markup: string, offset: number): void {
    const { faults } = this;
    const place = offset + part.start;
    if (part.name === '') {
      const junk = brief(markup.slice(part.start, part.end));
      return faults.repair('malformed-tag', `Expected an attribute, but found "${junk}"`, place);
    }
    const attribute = `attribute "${brief(part.name)}"`;
    if (whitespaceEnd(markup, part.start - 1) < part.start) {
      faults.repair('malformed-tag', `Expected a space before the ${attribute}`, place);
    }
    if (part.holdsQuote) {
      const reason = `The ${attribute} holds its own quote: write &quot; or &apos;`;
      faults.repair('malformed-tag', reason, place);
    }
    if (!part.isQuoted) {
      faults.repair('unquoted-attribute', `The ${attribute} needs a value in quotes`, place);
    }
  }
}

/** True for `<me@example.com>`, for the `<b` of `a<b</p>`, and for `<b and c>` in `a<b and c>d`. */
function readsAsText(tag: string, parts: Part[], isEmpty: boolean, hasEnd: boolean): boolean {
  if (parts.some((part) => part.isQuoted && part.name !== '')) return false;
  if (!hasEnd || parts.some((part) => part.name === '')) return true;
  const isWord = ({ name, start, end }: Part) => end - start === name.length && !FLAG.test(name);
  if (isEmpty || parts.length < 2 || !parts.every(isWord)) return false;
  const isHTML = tagOf(HTML_NAMESPACE, tag.toLowerCase()) !== Tag.Other;
  return !isHTML || tag.length === 1 || parts.some(({ name }) => /^(?:and|or|here)$/i.test(name));
}

function closesTag(markup: string, at: number): boolean {
  // A `<` can stand here only after a value whose quote is not closed.
  return '<>'.includes(markup[at]) || (markup[at] === '/' && (markup[at + 1] ?? '>') === '>');
}

function matchEnd(pattern: RegExp, markup: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(markup) ? pattern.lastIndex : at;
}

/** Takes every `=` as the start of a value, even after junk, as the framer does. */
function readPart(markup: string, start: number): Part {
  const name = markup.slice(start, nameEnd(markup, start));
  const stop = name === '' ? matchEnd(JUNK, markup, start) : start + name.length;
  const equals = whitespaceEnd(markup, stop);
  if (markup[equals] !== '=')
    return { name, value: '', valueStart: stop, isQuoted: false, start, end: stop };

  let valueStart = whitespaceEnd(markup, equals + 1);
  const quote = markup[valueStart];
  const opensQuote = quote === '"' || quote === "'";
  let valueEnd = opensQuote ? markup.indexOf(quote, ++valueStart) : -1;
  if (valueEnd >= 0 && !runsIntoLaterTag(markup, valueStart, valueEnd)) {
    const end = matchEnd(REST_OF_VALUE, markup, valueEnd + 1);
    const value = markup.slice(valueStart, end - 1);
    return { name, value, valueStart, isQuoted: true, holdsQuote: end > valueEnd + 1, start, end };
  }
  valueEnd = matchEnd(opensQuote ? UNCLOSED_VALUE : UNQUOTED_VALUE, markup, valueStart);
  // The slash ends the tag, unless it ends the address of an element that has content.
  const isLink = /^(?:href|src|url)$/i.test(name) && /^<(?:a|iframe|script|source)\s/i.test(markup);
  if (valueEnd > valueStart && markup.startsWith('/>', valueEnd - 1) && !isLink) valueEnd--;
  const value = markup.slice(valueStart, valueEnd);
  return { name, value, valueStart, isQuoted: false, start, end: valueEnd };
}

/**
 * Whether the quote at `end` belongs to later markup, as in `<a b="1>one</a><a b="2">` and in
 * `<a b="cut</p>"`. All after this tag is then read again, so to stay linear no further tag may lie
 * in the markup.
 */
function runsIntoLaterTag(markup: string, start: number, end: number): boolean {
  const opensValue = markup[end - 1] === '=' && !/[ \t\r\n]/.test(markup[end + 1]);
  const later = opensValue ? /^[^>]*>.*</s : /^[^<]*<\//;
  return later.test(markup.slice(start, end)) && !markup.includes('<', end);
}
