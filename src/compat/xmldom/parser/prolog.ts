// The checks of xmldom 0.9 on a declaration and a doctype, which are those of the standard.
import { DEFAULT_LIMITS } from '../../../base/limits.js';
import { Faults } from '../../../lexer/xml/faults.js';
import { readDeclaration } from '../../../parser/xml/declaration.js';
import { DoctypeReader } from '../../../parser/xml/dtd.js';
import { Entities } from '../../../parser/xml/entities.js';
import { DocumentType } from '../nodes/leaves.js';
import type { Parse } from './parse.js';

const DOCTYPE =
  /^<!doctype\s*([^\s[>]*)\s*(?:public\s*("[^"]*"|'[^']*')|system)?\s*("[^"]*"|'[^']*')?\s*(?:\[(.*)\])?/is;

export function checkDeclaration(parse: Parse, target: string, data: string, start: number): void {
  const { reporter, source } = parse;
  if (start > 0) {
    const reason = 'is an xml declaration which is only at the start of the document';
    reporter.fatal(`processing instruction at position ${start} ${reason}`);
  }
  if (target !== 'xml' || !readDeclaration(data, start, new Faults(source, true, undefined))) {
    reporter.fatal('xml declaration is not well-formed');
  }
}

export function readDoctype(parse: Parse, start: number, end: number): DocumentType {
  const { document, reporter, isLegacy, isHTML } = parse;
  const markup = parse.text.slice(start, end);
  if (!isLegacy && !isHTML) {
    const faults = new Faults(parse.source, true, ({ code, reason }) => {
      if (code === 'malformed-doctype' || code === 'bare-ampersand') reporter.fatal(reason);
    });
    const entities = new Entities(faults, DEFAULT_LIMITS.entityExpansion);
    new DoctypeReader(markup, start, faults, entities, false).read();
  }
  const [, name, publicId = '', systemId = '', subset = ''] = DOCTYPE.exec(markup)!;
  return new DocumentType(document, name, publicId, systemId, isLegacy ? null : subset);
}
