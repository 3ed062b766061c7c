import { isASCIIWhitespace } from './characters.js';

/** Whether a list such as a class attribute holds `token`, which has no white space and is not empty. */
export function includesToken(list: string, token: string): boolean {
  for (let at = list.indexOf(token); at >= 0; at = list.indexOf(token, at + 1)) {
    const end = at + token.length;
    const starts = at === 0 || isASCIIWhitespace(list.charCodeAt(at - 1));
    if (starts && (end === list.length || isASCIIWhitespace(list.charCodeAt(end)))) return true;
  }
  return false;
}
