// Splits a style sheet into rules. Selectors and declarations are read later, when they are needed.
import { OPAQUE } from './values.js';

export interface RuleSyntax {
  /** The name of an at-rule, in lower case; '' for a style rule. */
  keyword: string;
  /** The selector, or what follows the keyword. */
  prelude: string;
  hasBlock: boolean;
  declarations: string;
  rules: RuleSyntax[];
}

/** Rules that are nested deeper are dropped, so that what reads them may recurse. */
const DEEPEST = 32;

const TOKEN = new RegExp(String.raw`/\*[^]*?(?:\*/|$)|${OPAQUE}|[{};]|$`, 'gi');

function rule(head: string, hasBlock: boolean): RuleSyntax {
  const [start = '', keyword = ''] = /^@([\w-]+)/.exec(head) ?? [];
  const prelude = head.slice(start.length).trim();
  return { keyword: keyword.toLowerCase(), prelude, hasBlock, declarations: '', rules: [] };
}

export function parseRules(text: string): RuleSyntax[] {
  const sheet = rule('', true);
  const open = [sheet];
  let piece = '';
  let read = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    piece += text.slice(read, index);
    read = index + token.length;
    if (token.startsWith('/*')) continue;
    const parent = open.at(-1)!;
    const ends = token === '' || token === ';' || (token === '}' && parent !== sheet);
    const head = ends || token === '{' ? piece.replace(/^(?:\s+|<!--|-->)+/, '') : '';
    if (token === '{') {
      open.push(rule(head, true));
      if (open.length <= DEEPEST) parent.rules.push(open.at(-1)!);
    } else if (head.startsWith('@')) {
      if (!/^@charset/i.test(head)) parent.rules.push(rule(head, false));
    } else if (ends && parent !== sheet) parent.declarations += `${piece};`;
    else {
      piece += token;
      continue;
    }
    if (token === '}') open.pop();
    piece = '';
  }
  return sheet.rules;
}
