// Errors as single lines, in the words of the command line rather than the library.
import { ParseError, QueryError } from '../../index.js';

const FILE_FAULTS = new Map([
  ['ENOENT', 'No such file'],
  ['EISDIR', 'This is a folder, not a file'],
  ['EACCES', 'Permission denied'],
]);

/** The library's advice names its options. These are the command's flags for them. */
const FLAGS: Record<string, string> = {
  encoding: '--encoding',
  limits: '--limit',
  namespaces: '--ns PREFIX=URI',
  recover: '--recover',
  type: '--xml',
  url: '--url',
  variables: '--var NAME=TEXT',
};

const OPTION = new RegExp(
  `\\b(option|set) "?(${Object.keys(FLAGS).join('|')})\\b"?(?:\\.(\\w+))?`,
  'g',
);

/** Line breaks and other control characters would split a message, or drive the terminal. */
export const oneLine = (text: string): string =>
  text.replace(/[\r\n]\s*/g, ' ').replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');

export function placeOf(error: ParseError, file: string): string {
  return `${file}:${error.line}:${error.column}`;
}

export function reasonOf(error: unknown): string {
  return messageOf(error).replace(
    OPTION,
    (_, lead, option, key) => `${lead} ${FLAGS[option]}${key ? ` ${key}=N` : ''}`,
  );
}

function messageOf(error: unknown): string {
  if (error instanceof QueryError) {
    if (error.code === 'not-streamable') return error.reason;
    return `${error.reason}, at character ${error.offset + 1} of ${error.query}`;
  }
  if (error instanceof ParseError) return error.reason;
  if (!(error instanceof Error)) return String(error);
  return FILE_FAULTS.get((error as NodeJS.ErrnoException).code ?? '') ?? error.message;
}

export function describeError(error: unknown, file?: string): string {
  if (file === undefined) return reasonOf(error);
  return `${error instanceof ParseError ? placeOf(error, file) : file}: ${reasonOf(error)}`;
}

/** What is wrong with XML that the command made itself, without the advice that follows. */
export const faultIn = (error: ParseError): string => error.reason.split('. ')[0];
