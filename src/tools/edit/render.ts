// Turns an edited document into the bytes of its file, and proves that they read back as it.
import { isAscii } from 'node:buffer';
import { serialize, type Document, type ParseError } from '../../index.js';
import { isHTML } from '../../cli/nodes.js';
import { layOut } from './layout.js';
import { declareNamespaces } from './namespaces.js';
import type { Snapshot } from './snapshot.js';
import { SourceFile } from './source-file.js';
import { Splicer } from './splice.js';
import { findLoss, findMismatch, isLoss } from './verify.js';

export interface SourceDocument {
  bytes: Buffer;
  document: Document;
  /** All that the parser reported. */
  faults: ParseError[];
  /** Parses other markup as the file was parsed. */
  parse(input: Buffer | string, locations?: boolean): Document;
}

export interface Rendering {
  bytes: Buffer;
  /** Why these bytes must not replace the file, or null if they may. */
  objection: string | null;
}

const DECLARATION = /^<\?xml\s[^>]*\?>/;
const TEMPLATE_CODE = /<[%?](?!xml)/;

/** Writes what has changed since `snapshot`, if there is one, and indents by `indent`, if given. */
export function render(
  file: SourceDocument,
  snapshot: Snapshot | null,
  indent: string | undefined,
): Rendering {
  const { document, faults } = file;
  const source = new SourceFile(file.bytes, encodingOf(file));
  if (!source.isExact) {
    // A byte-order mark overrides whatever encoding a page declares.
    const mark = isHTML(document) && source.encoding !== 'UTF-8' ? '\ufeff' : '';
    const bytes = Buffer.from(mark + serializeFile(document, indent));
    return { bytes, objection: `some of its bytes cannot be written back as ${source.encoding}` };
  }
  const isRepaired = !isHTML(document) && faults.some(({ code }) => code !== 'unexpanded-entity');
  if (isRepaired && indent !== undefined) return rewrite(file, source, indent);

  let patched: Rendering = { bytes: file.bytes, objection: null };
  if (snapshot !== null) patched = splice(file, source, snapshot);
  if (indent !== undefined && patched.objection === null) {
    patched = reindent(file, new SourceFile(patched.bytes, source.encoding), indent);
  }
  if (patched.objection === null) return patched;

  const { bytes, objection } = rewrite(file, source, indent);
  if (!isHTML(document)) return { bytes, objection: patched.objection };
  return { bytes, objection: objection && `it has to be written out whole, and ${objection}` };
}

/** A page in plain ASCII that declares nothing is in any encoding, and gets new text as UTF-8. */
function encodingOf({ bytes, document, parse }: SourceDocument): string {
  const isOpen = isHTML(document) && document.characterSet === 'windows-1252' && isAscii(bytes);
  return (isOpen ? parse(Buffer.concat([bytes, Buffer.from('é')])) : document).characterSet;
}

function splice(file: SourceDocument, source: SourceFile, snapshot: Snapshot): Rendering {
  if (!isHTML(file.document)) declareNamespaces(file.document);
  const splicer = new Splicer(source.text, snapshot, (text) => source.adapt(text));
  const { text, rewritten } = splicer.write(file.document);
  const bytes = source.encode(text);
  const atRisk = file.faults.filter(
    (fault) =>
      isLoss(fault) &&
      rewritten.some(({ start, end }) => start <= fault.offset && fault.offset < end),
  );
  // HTML moves white space about, before the head and after the body, so there it cannot count.
  const mismatch = findMismatch(file.document, () => file.parse(bytes), isHTML(file.document));
  const objection =
    mismatch && `the edit cannot be made without rewriting other parts: ${mismatch}`;
  return { bytes, objection: findLoss(atRisk) ?? objection };
}

function reindent(file: SourceDocument, source: SourceFile, indent: string): Rendering {
  const parse = (text: string) => file.parse(text, true);
  const text = layOut(source.text, indent, parse, source.lineEnd);
  if (text === null) return { bytes: file.bytes, objection: 'indenting would change its tree' };
  const bytes = source.encode(text);
  return { bytes, objection: findMismatch(file.document, () => file.parse(bytes), true) };
}

/** Writes the whole document anew. */
function rewrite(file: SourceDocument, source: SourceFile, indent: string | undefined): Rendering {
  const declaration = DECLARATION.exec(source.text)?.[0];
  let text = serializeFile(file.document, indent);
  if (declaration) text = text.replace(DECLARATION, () => declaration);
  const bytes = source.encode(source.adapt(text));
  const ignoreWhitespace = indent !== undefined || isHTML(file.document);
  const hasCode = isHTML(file.document) && TEMPLATE_CODE.test(source.text);
  const objection =
    findMismatch(file.document, () => file.parse(bytes), ignoreWhitespace) ??
    findLoss(lossesIn(file)) ??
    (hasCode ? 'its code in <? ?> or <% %> would be changed' : null) ??
    (source.hasMixedLineEnds ? 'its mixed line ends would be lost' : null);
  return { bytes, objection };
}

function lossesIn({ bytes, faults, parse }: SourceDocument): ParseError[] {
  // Some start tags that are out of place still make an element.
  const elements = parse(bytes, true).querySelectorAll('*');
  const starts = new Set(Array.from(elements, ({ location }) => location?.start));
  return faults.filter(
    (fault) =>
      isLoss(fault) && !(fault.code === 'unexpected-start-tag' && starts.has(fault.offset)),
  );
}

function serializeFile(document: Document, indent: string | undefined): string {
  const text = serialize(document, { indent, implied: false });
  const needsLineEnd = !text.endsWith('\n') && (indent !== undefined || !isHTML(document));
  return needsLineEnd ? `${text}\n` : text;
}
