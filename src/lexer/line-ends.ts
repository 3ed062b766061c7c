import { Char } from '../base/characters.js';
import { codeAt, indexOf, substring } from './input.js';

/** CRLF and CR become LF. Faster than `replace`, since it joins slices and copies nothing. */
export function normalizeNewlines(run: string): string {
  let normalized = '';
  let copied = 0;
  for (let at = indexOf(run, '\r', 0); at >= 0; at = indexOf(run, '\r', copied)) {
    normalized += substring(run, copied, at);
    copied = at + 1;
    if (copied === run.length || codeAt(run, copied) !== Char.LineFeed) normalized += '\n';
  }
  return copied === 0 ? run : normalized + run.slice(copied);
}
