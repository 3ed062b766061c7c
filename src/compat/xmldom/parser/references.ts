import { predefinedEntity } from '../../../base/xml-characters.js';
import { legacyReference, namedReference } from '../../../lexer/references/named.js';
import type { Parse } from './parse.js';

const REFERENCE = /&(#?\w+)(;?)/g;
const NUMERIC = /^#(?:(\d+)|x([\da-fA-F]+))$/;

function resolve(parse: Parse, reference: string, body: string, isClosed: boolean): string {
  const { reporter, isLegacy, isHTML } = parse;
  if (!isClosed) {
    if (isLegacy) return reference;
    if (!isHTML) reporter.error('EntityRef: expecting ;');
    else if (body[0] !== '#') return legacyReference(body) ?? reference;
    if (!isHTML) return reference;
  }
  const numeric = NUMERIC.exec(body);
  if (numeric) {
    const code = numeric[1] ? Number(numeric[1]) : parseInt(numeric[2], 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  }
  const text = parse.hasHTMLEntities ? namedReference(body) : predefinedEntity(body);
  if (text !== undefined) return text;
  const isMalformed = !isLegacy && /^[#\d]/.test(body);
  const reason = isMalformed ? 'not matching Reference production: ' : 'not found:';
  reporter.error(`entity ${reason}${reference}`);
  return reference;
}

/** xmldom knows no entity that a DTD declares, and lets a reference stand for any character. */
export function decodeReferences(parse: Parse, text: string): string {
  return text.replace(REFERENCE, (reference, body: string, semicolon: string) =>
    resolve(parse, reference, body, semicolon !== ''),
  );
}
