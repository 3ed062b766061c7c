import { forgetLastMatch } from '../../../base/last-match.js';
import { DEFAULT_LIMITS } from '../../../base/limits.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../../base/namespaces.js';
import { SourceText } from '../../../base/source-text.js';
import { XMLLexer } from '../../../lexer/xml/lexer.js';
import {
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  MIME_TYPE,
} from '../constants.js';
import { Document } from '../nodes/document.js';
import { DOMImplementation, LegacyImplementation } from '../nodes/implementation.js';
import type * as api from '../types/document.js';
import type { DOMParserOptions, ErrorHandlerFunction, Locator } from '../types/options.js';
import type { Parse } from './parse.js';
import { Reporter } from './reporter.js';
import { TokenReader } from './token-reader.js';

const LIMITS = { ...DEFAULT_LIMITS, inputSize: Infinity, attributes: Infinity };
const MAY_HOLD_RAW_TEXT = /<(?:script|style|textarea|title)[\s>]/gi;

/** Turns each line end of XML 1.1, and U+2029, into a line feed. */
export const normalizeLineEndings = (source: string): string =>
  source.replace(/\r[\n\x85]?|[\x85\u2028\u2029]/g, '\n');

const legacyLineEndings = (source: string): string =>
  source.replace(/\r[\n\x85]?|[\x85\u2028]/g, '\n');

/** An `onError` that stops the parse at any fault but a warning. */
export const onErrorStopParsing: ErrorHandlerFunction = (level) => {
  if (level === 'error') throw 'onErrorStopParsing';
};

/** An `onError` that stops the parse at any fault. */
export const onWarningStopParsing: ErrorHandlerFunction = () => {
  throw 'onWarningStopParsing';
};

/** Feeds the lexer, with spaces in place of the content of `script` and its kin. */
function feedAroundRawText(text: string, lexer: XMLLexer, { tree }: TokenReader): number {
  let fed = 0;
  const feedTo = (end: number): void => {
    const chunk = text.slice(fed, end);
    fed = end;
    lexer.write(chunk, false);
  };
  for (const { index } of text.matchAll(MAY_HOLD_RAW_TEXT)) {
    if (index < fed) continue;
    // A `>` may stand in a value, or this may all be in a comment.
    do feedTo(text.indexOf('>', Math.max(fed, index)) + 1 || text.length);
    while (lexer.offset <= index && fed < text.length);
    if (!tree.isInRawText) continue;
    const endTag = new RegExp(`</${tree.openName}[\\s>]|$`, 'gi');
    endTag.lastIndex = fed;
    const end = endTag.exec(text)!.index;
    lexer.write(' '.repeat(end - fed), false);
    fed = end;
  }
  return fed;
}

function read(parse: Parse): void {
  const { text, isLegacy, isHTML } = parse;
  if (!isLegacy && text.includes('\ufffd')) {
    parse.reporter.warning('Unicode replacement character detected, source encoding issues?');
  }
  const tokens = new TokenReader(parse);
  const lexer = new XMLLexer(tokens, tokens.faults, LIMITS);
  try {
    const mayHoldRawText = isHTML || (isLegacy && text.includes(HTML_NAMESPACE));
    lexer.write(text.slice(mayHoldRawText ? feedAroundRawText(text, lexer, tokens) : 0), true);
    tokens.end();
  } finally {
    forgetLastMatch();
  }
}

function locatorFor(options: DOMParserOptions | undefined, isLegacy: boolean): Locator | undefined {
  const locator = options?.locator;
  if (typeof locator === 'object' && locator !== null) return locator;
  return (locator ?? (!isLegacy || !options)) ? {} : undefined;
}

function contentTypeFor(mimeType: string | undefined, isLegacy: boolean): string {
  if (isLegacy)
    return /\/x?html?$/.test(`${mimeType}`) ? MIME_TYPE.HTML : MIME_TYPE.XML_APPLICATION;
  if (mimeType === undefined || mimeType === MIME_TYPE.XML_TEXT) return MIME_TYPE.XML_APPLICATION;
  if (isValidMimeType(mimeType)) return mimeType;
  throw new TypeError(
    `DOMParser.parseFromString: the provided mimeType "${mimeType}" is not valid.`,
  );
}

/** Parses as xmldom does: as 0.8 for a call that only 0.8 would take, and otherwise as 0.9. */
export class DOMParser {
  readonly #options: DOMParserOptions | undefined;

  constructor(options?: DOMParserOptions) {
    this.#options = options;
  }

  /** @internal */
  _isLegacy(mimeType: string | undefined): boolean {
    const { onError, errorHandler, locator } = this.#options ?? {};
    return (
      !onError && (!!errorHandler || typeof locator === 'object' || !isValidMimeType(mimeType!))
    );
  }

  /** The document in `source`. As in xmldom 0.8, a call of that version gives undefined for no source. */
  parseFromString(source: string, mimeType?: string): api.Document {
    const isLegacy = this._isLegacy(mimeType);
    const options = { ...this.#options, ...(isLegacy && { onError: undefined }) };
    const type = contentTypeFor(mimeType, isLegacy);
    const document = new Document(
      isLegacy ? new LegacyImplementation() : new DOMImplementation(),
      type,
    );
    const sourceText = new SourceText();
    const reporter = new Reporter(
      sourceText,
      document,
      options,
      locatorFor(this.#options, isLegacy),
    );
    if (typeof source !== 'string' || (isLegacy && source === '')) {
      if (isLegacy) reporter.error('invalid doc source');
      else reporter.fatal('source is not a string');
      return undefined as never;
    }

    const normalize =
      options.normalizeLineEndings ?? (isLegacy ? legacyLineEndings : normalizeLineEndings);
    const text = normalize(source);
    sourceText.append(text);
    const hasHTMLEntities = hasDefaultHTMLNamespace(type);
    const xmlns = { ...options.xmlns };
    if (hasHTMLEntities) xmlns[''] = HTML_NAMESPACE;
    else if (type === MIME_TYPE.XML_SVG_IMAGE) xmlns[''] = SVG_NAMESPACE;
    const isHTML = isHTMLMimeType(type);
    read({
      text,
      source: sourceText,
      document,
      reporter,
      isLegacy,
      isHTML,
      hasHTMLEntities,
      xmlns,
    });
    return document as never;
  }
}

export class LegacyParser extends DOMParser {
  override _isLegacy(): boolean {
    return true;
  }
}
