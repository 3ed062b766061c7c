// Errors as single lines, in the words of the command line rather than the library.
import { ParseError, QueryError } from '../index.js';

const FILE_FAULTS = new Map([
  ['ENOENT', 'No such file'],
  ['EISDIR', 'This is a folder, not a file'],
  ['EACCES', 'Permission denied'],
]);

/** The library's advice names its options. The command has flags for them. */
const REWORDINGS: [advice: RegExp, replacement: string][] = [
  [/The option \W?recover\W? repairs/, 'The option --recover repairs'],
  [/in the option "namespaces"/, 'with --ns PREFIX=URI'],
  [/in the option "variables"/, 'with --var NAME=TEXT'],
  [/raise the option limits\.(\w+)/, 'use --limit $1=N'],
  [/^The option url /, '--url '],
  [/was given no url$/, 'was given no --url'],
  [/^(Unknown option '.*?')\. To specify.*/, '$1. See --help, or put -- before a plain argument'],
];

/** Line breaks and other control characters would split a message, or drive the terminal. */
export const oneLine = (text: string): string =>
  text.replace(/[\r\n]\s*/g, ' ').replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');

export function placeOf(error: ParseError, file: string): string {
  return `${file}:${error.line}:${error.column}`;
}

export function reasonOf(error: unknown): string {
  return REWORDINGS.reduce((text, rewording) => text.replace(...rewording), messageOf(error));
}

function messageOf(error: unknown): string {
  if (error instanceof QueryError) {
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

/** What is wrong with XML that the command made itself, where no option would help. */
export const faultIn = (error: ParseError): string => error.reason.replace(/\. The option .*/, '');
