import { HTMLUnknownElement, parseHTML } from '../../index.js';
import type { Chunk } from '../../parser/input.js';
import { declaresHTML, declaresXML, openingOf } from '../markup.js';
import type { Settings } from './reading.js';

const FIRST_TAG = /^(?:\s|<!--[^]*?-->|<\?[^>]*>)*<(!doctype\s|[^\s<>/!?]+)([^<>]*)/i;

/** The language of a source whose user has named none. Reading XML as HTML would fold its names. */
export function typeOf(source: Chunk, { contentType }: Settings): 'html' | 'xml' {
  if (/^\s*text\/html\b/i.test(contentType ?? '')) return 'html';
  if (/^[^;]*[/+]xml\b/i.test(contentType ?? '') || declaresXML(source)) return 'xml';
  const [, name, rest] = FIRST_TAG.exec(openingOf(source)) ?? [];
  if (name === undefined || declaresHTML(source) || /^html$/i.test(name)) return 'html';
  if (/^!/.test(name)) return /^\s*html\b/i.test(rest) ? 'html' : 'xml';
  if (/\sxmlns[:=]/.test(rest) || /^[a-z][^]*[:.]/i.test(name)) return 'xml';
  if (!/^[a-z][\w-]*$/i.test(name)) return /^[%#@]/.test(name) ? 'html' : 'xml';
  return parseHTML('').createElement(name) instanceof HTMLUnknownElement ? 'xml' : 'html';
}
