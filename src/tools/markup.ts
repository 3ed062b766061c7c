// What the start of some markup says about how to parse it.
import type { Input } from '../index.js';
import { sketch } from '../lexer/decoding/decoder.js';
import { asChunk } from '../parser/input.js';

const OPENING_LENGTH = 8192;

export const isMarkup = (value: unknown): value is Input => asChunk(value) !== null;

/** The ASCII at the start, which reads alike in every encoding once UTF-16's zeros are gone. */
export function openingOf(markup: Input): string {
  const chunk = asChunk(markup)!;
  const text =
    typeof chunk === 'string' ? chunk.slice(0, OPENING_LENGTH) : sketch(chunk, OPENING_LENGTH);
  return text.replace(/[^\t\n\r -~]+/g, '');
}

export const declaresXML = (markup: Input): boolean => /^\s*<\?xml\s/.test(openingOf(markup));

export const declaresHTML = (markup: Input): boolean =>
  /^\s*<!doctype\s+html/i.test(openingOf(markup));

/** Whether HTML is a whole page rather than a snippet. */
export const isPage = (markup: Input): boolean =>
  /<(?:!doctype|html|head|body|frameset)[\s>]/i.test(
    openingOf(markup).replace(/<!--[^]*?-->/g, ''),
  );

export function checkType(type: unknown): void {
  if (type === undefined || type === 'html' || type === 'xml') return;
  throw new TypeError(`The option type must be 'html' or 'xml', not ${JSON.stringify(type)}`);
}
