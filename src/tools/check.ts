import { checkOptionNames } from '../base/options.js';
import { ParseError, parseHTML, parseHTMLFragment, parseXML } from '../index.js';
import type { Input, ParseOptions } from '../index.js';
import { checkType, declaresXML, isMarkup, isPage } from './markup.js';
import { kindOf } from './nodes.js';

/** Options of `check`. */
export interface CheckOptions extends Pick<ParseOptions, 'encoding' | 'limits'> {
  /** The language. By default XML if the input starts with an XML declaration, else HTML. */
  type?: 'html' | 'xml';
}

/** The markup errors of HTML or XML, in source order. Sound markup gives an empty array. */
export function check(input: Input, options: CheckOptions = {}): ParseError[] {
  if (!isMarkup(input)) {
    throw new TypeError(`check takes markup as a string or bytes, but got ${kindOf(input)}`);
  }
  checkOptionNames(options, ['type', 'encoding', 'limits'], 'check');
  const { type = declaresXML(input) ? 'xml' : 'html', encoding, limits } = options;
  checkType(type);
  const errors = (type === 'xml' ? xmlErrors : htmlErrors)(input, { encoding, limits });
  return errors.sort((a, b) => a.offset - b.offset);
}

function htmlErrors(input: Input, options: ParseOptions): ParseError[] {
  const errors: ParseError[] = [];
  const parse = isPage(input) ? parseHTML : parseHTMLFragment;
  parse(input, { ...options, onError: (error) => errors.push(error) });
  return errors.filter((error) => error.code !== 'missing-doctype');
}

/** The strict parser gives the verdict. It stops at the first fault, so recovery finds the rest. */
function xmlErrors(input: Input, options: ParseOptions): ParseError[] {
  const fatal = faultOf(() => parseXML(input, options));
  if (fatal === null) return [];
  const errors: ParseError[] = [];
  const onError = (error: ParseError) => errors.push(error);
  faultOf(() => parseXML(input, { ...options, recover: true, onError }));
  return errors.length > 0 ? errors : [fatal];
}

function faultOf(parse: () => void): ParseError | null {
  try {
    parse();
    return null;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}
