import type { SourceText } from '../../../base/source-text.js';
import { ParseError } from '../errors.js';
import type { Document } from '../nodes/document.js';
import type { DOMParserOptions, ErrorLevel, Locator } from '../types/options.js';

/** Hands faults to the user, in the form that the document's version of xmldom has. */
export class Reporter {
  /** The offset that the locator shows: the start of what was last read. */
  mark = -1;

  constructor(
    private readonly source: SourceText,
    private readonly document: Document,
    private readonly options: DOMParserOptions,
    readonly locator: Locator | undefined,
  ) {}

  warning(message: string): void {
    this.report('warning', message);
  }

  error(message: string): void {
    this.report('error', message);
  }

  /** Returns only for xmldom 0.8, if there is a handler. */
  fatal(message: string): void {
    const { _isLegacy: isLegacy } = this.document;
    if (!isLegacy || this.options.errorHandler) this.report('fatalError', message);
    if (isLegacy && this.options.errorHandler) return;
    throw new ParseError(message, this.locate());
  }

  private report(level: ErrorLevel, message: string): void {
    const { onError, errorHandler } = this.options;
    const locator = this.locate();
    if (onError) {
      try {
        onError(level, message, { locator, doc: this.document as never });
      } catch (thrown) {
        throw new ParseError(`Reporting ${level} "${message}" caused ${thrown}`, locator, thrown);
      }
    } else if (errorHandler) {
      try {
        this.callHandler(level, message);
      } catch (thrown) {
        // 0.8 takes what a handler throws for one more fault.
        this.callHandler('error', `element parse error: ${thrown}`);
      }
    } else {
      const method = level === 'warning' && this.document._isLegacy ? 'warn' : 'error';
      console[method](`[xmldom ${level}]\t${message}`, this.place());
    }
  }

  private callHandler(level: ErrorLevel, message: string): void {
    const handler = this.options.errorHandler!;
    const text = `[xmldom ${level}]\t${message}${this.place()}`;
    if (typeof handler !== 'function') handler[level]?.(text);
    else if (handler.length === 2) handler(level, text);
    else (handler as (message: string) => void)(text);
  }

  private locate(): Locator | undefined {
    const { locator, mark } = this;
    if (locator === undefined) return undefined;
    if (mark < 0) return Object.assign(locator, { lineNumber: 0 });
    const { line, column } = this.source.locate(mark);
    return Object.assign(locator, { lineNumber: line, columnNumber: column });
  }

  private place(): string {
    const { systemId = '', lineNumber, columnNumber } = this.locator ?? {};
    return `\n@${systemId}#[line:${lineNumber},col:${columnNumber}]`;
  }
}
