// Steps over the white space of a source.
import { Char } from '../../base/characters.js';

export const isLineEnd = (code: number): boolean =>
  code === Char.LineFeed || code === Char.CarriageReturn;

const isIndent = (code: number): boolean => code === Char.Space || code === Char.Tab;

const isSpace = (code: number): boolean => isIndent(code) || isLineEnd(code);

export function startOfSpace(text: string, end: number): number {
  while (isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

export function endOfSpace(text: string, start: number): number {
  while (isSpace(text.charCodeAt(start))) start++;
  return start;
}

export function startOfIndent(text: string, end: number): number {
  while (isIndent(text.charCodeAt(end - 1))) end--;
  return end;
}

export function endOfIndent(text: string, start: number): number {
  while (isIndent(text.charCodeAt(start))) start++;
  return start;
}

/** What comes before `offset` on its line, or null if that is more than white space. */
export function indentAt(text: string, offset: number): string | null {
  const start = startOfIndent(text, offset);
  return start === 0 || isLineEnd(text.charCodeAt(start - 1)) ? text.slice(start, offset) : null;
}

/** Where the next line starts, or -1 if there is none or more than white space comes first. */
export function nextLineAfter(text: string, offset: number): number {
  const end = endOfIndent(text, offset);
  if (!isLineEnd(text.charCodeAt(end))) return -1;
  return end + (text.startsWith('\r\n', end) ? 2 : 1);
}

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');
