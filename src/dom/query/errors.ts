import { QueryError } from '../../base/errors.js';

/** The exception that a browser throws where we would throw `error`. */
export function asStandardError(error: unknown, language: 'css' | 'xpath'): unknown {
  if (!(error instanceof QueryError)) return error;

  const isNamespace = language === 'xpath' && error.code === 'unknown-prefix';
  return new DOMException(error.message, isNamespace ? 'NamespaceError' : 'SyntaxError');
}
