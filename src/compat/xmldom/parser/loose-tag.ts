// Start tags that are more than plain, read by xmldom's rules where the lexer has its own.
import type { AttributeList, Name } from '../../../base/name.js';
import { isQualifiedName, splitName } from '../nodes/names.js';
import type { Parse } from './parse.js';
import { decodeReferences } from './references.js';

export interface StartTag {
  name: Name;
  attributes: AttributeList | null;
  /** For each attribute, where its value starts and ends, counted from the tag's start. */
  spans: readonly number[];
  isEmpty: boolean;
  end: number;
}

// To xmldom, any control character in a tag is white space.
const NAME = /[^\0- <>/="']*/y;
const ATTRIBUTE =
  /([\0- ]*)([^\0- <>/="']+)(?:([\0- ]*=[\0- ]*|(?=["']))(?:"([^"]*)"|'([^']*)'|((?:[^\0- <>"'/]|\/(?!>))+)(["']?)))?/y;
const CLOSER = /[\0- ]*(\/[\0- ]*)?(?:>|$)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function valueOf(parse: Parse, match: RegExpExecArray, previous: string, isLast: boolean): string {
  const { reporter, isHTML, isLegacy } = parse;
  const [, space, name, equals, double, single, bare, lastQuote] = match;
  if (space === '') reporter.warning(`attribute space is required"${previous}"!!`);
  const literal = double ?? single ?? bare;
  if (literal === undefined) {
    const isFlag = isHTML && (!isLegacy || /^(?:disabled|checked|selected)$/i.test(name));
    const instead = isLast ? 'instead' : 'instead2';
    if (!isFlag) reporter.warning(`attribute "${name}" missed value!! "${name}" ${instead}!!`);
    return name;
  }
  if (equals === '') reporter.warning('attribute value must after "="');
  if (lastQuote) reporter.warning(`attribute "${name}" missed start quot(${lastQuote})!!`);
  else if (bare) reporter.warning(`attribute "${bare}" missed quot(")${isLast ? '!' : '!!'}`);
  if (!isLegacy && !isHTML && literal.includes('<')) {
    reporter.fatal("Unescaped '<' not allowed in attributes values");
  }
  return decodeReferences(parse, literal.replace(/[\t\n\r]/g, ' '));
}

/** The start tag at `start`, or why xmldom takes it for text. It may not run past `limit`. */
export function readLooseTag(parse: Parse, start: number, limit: number): StartTag | string {
  const text = parse.text.slice(start, limit);
  const tagName = matchAt(NAME, text, 1)![0];
  let at = 1 + tagName.length;
  if (text[at] === '<') return `unexpected < in tag name: ${tagName}`;
  if (!isQualifiedName(tagName)) return `invalid tagName:${tagName}`;

  const matches: RegExpExecArray[] = [];
  for (let match; (match = matchAt(ATTRIBUTE, text, at)); at += match[0].length) {
    if (!isQualifiedName(match[2])) return `invalid attribute:${match[2]}`;
    matches.push(match);
  }
  const closer = matchAt(CLOSER, text, at);
  const isCutOff = closer?.[0].endsWith('>') === false;
  if (closer === null || (isCutOff && limit < parse.text.length)) {
    return `the tag <${tagName}> is malformed, or a quote in it is not closed`;
  }

  const attributes: AttributeList = [];
  const spans: number[] = [];
  for (const [index, match] of matches.entries()) {
    const [whole, space, name, equals] = match;
    const value = valueOf(parse, match, matches[index - 1]?.[2], index === matches.length - 1);
    attributes.push(splitName(null, name), value);
    const nameStart = match.index + space.length;
    spans.push(
      equals ? nameStart + name.length + equals.length : nameStart,
      match.index + whole.length,
    );
  }
  if (isCutOff) parse.reporter.error('unexpected end of input');
  const end = start + at + closer[0].length;
  return { name: splitName(null, tagName), attributes, spans, isEmpty: Boolean(closer[1]), end };
}
