// Errors as single lines, in the words of the command line rather than the library.
import { LimitError, ParseError, QueryError } from '../index.js';

const FILE_FAULTS = new Map([
  ['ENOENT', 'No such file'],
  ['EISDIR', 'This is a folder, not a file'],
  ['EACCES', 'Permission denied'],
]);

/** Line breaks and other control characters would split a message, or drive the terminal. */
export const oneLine = (text: string): string =>
  text.replace(/[\r\n]\s*/g, ' ').replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');

export function placeOf(error: ParseError, file: string): string {
  return `${file}:${error.line}:${error.column}`;
}

export function reasonOf(error: unknown): string {
  if (error instanceof QueryError) {
    return `${error.reason}, at character ${error.offset + 1} of ${error.query}`;
  }
  if (error instanceof ParseError)
    return error.reason.replace(/`?recover(?:: true)?`?/, '--recover');
  if (error instanceof LimitError) {
    return error.message.replace(/raise the option .*/, `use --limit ${error.limit}=N`);
  }
  if (!(error instanceof Error)) return String(error);
  return FILE_FAULTS.get((error as NodeJS.ErrnoException).code ?? '') ?? error.message;
}

export function describeError(error: unknown, file?: string): string {
  if (file === undefined) return reasonOf(error);
  return `${error instanceof ParseError ? placeOf(error, file) : file}: ${reasonOf(error)}`;
}
