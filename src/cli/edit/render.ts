// Turns an edited document into the bytes of its file, and proves that they read back as it.
import { isAscii } from 'node:buffer';
import { serialize, type Document, type ParseError } from '../../index.js';
import { isHTML } from '../nodes.js';
import { declareNamespaces } from './namespaces.js';
import type { Snapshot } from './snapshot.js';
import { SourceFile } from './source-file.js';
import { Splicer } from './splice.js';
import { findLoss, findMismatch } from './verify.js';

export interface EditedFile {
  bytes: Buffer;
  document: Document;
  snapshot: Snapshot;
  /** The faults at which the source has markup that the tree may lack. */
  losses: ParseError[];
  /** Parses other bytes as the file was parsed. */
  parse(bytes: Buffer): Document;
}

export interface Rendering {
  bytes: Buffer;
  /** Why these bytes must not replace the file, or null if they may. */
  objection: string | null;
}

const DECLARATION = /^<\?xml\s[^>]*\?>/;

/** With `indent`, the document is laid out anew. Without, only what changed is written. */
export function render(file: EditedFile, indent: string | undefined): Rendering {
  const { document } = file;
  const source = new SourceFile(file.bytes, encodingOf(file));
  if (!source.isExact) {
    // A byte-order mark overrides whatever encoding a page declares.
    const mark = isHTML(document) && source.encoding !== 'UTF-8' ? '\ufeff' : '';
    const bytes = Buffer.from(mark + serializeFile(document, indent));
    return { bytes, objection: `some of its bytes cannot be written back as ${source.encoding}` };
  }
  if (indent !== undefined) return rewrite(file, source, indent);

  const spliced = splice(file, source);
  if (spliced.objection === null) return spliced;
  const { bytes, objection } = rewrite(file, source, undefined);
  if (!isHTML(document)) return { bytes, objection: spliced.objection };
  const loss = objection ?? (source.hasMixedLineEnds ? 'its mixed line ends would be lost' : null);
  return { bytes, objection: loss && `it has to be written out whole, and ${loss}` };
}

/** A page in plain ASCII that declares nothing is in any encoding, and gets new text as UTF-8. */
function encodingOf({ bytes, document, parse }: EditedFile): string {
  const isOpen = isHTML(document) && document.characterSet === 'windows-1252' && isAscii(bytes);
  return (isOpen ? parse(Buffer.concat([bytes, Buffer.from('é')])) : document).characterSet;
}

function splice(file: EditedFile, source: SourceFile): Rendering {
  if (!isHTML(file.document)) declareNamespaces(file.document);
  const splicer = new Splicer(source.text, file.snapshot, (text) => source.adapt(text));
  const { text, rewritten } = splicer.write(file.document);
  const bytes = source.encode(text);
  const atRisk = file.losses.filter(({ offset }) =>
    rewritten.some(({ start, end }) => start <= offset && offset < end),
  );
  // HTML moves white space about, before the head and after the body, so there it cannot count.
  const mismatch = findMismatch(file.document, () => file.parse(bytes), isHTML(file.document));
  const objection =
    mismatch && `the edit cannot be made without rewriting other parts: ${mismatch}`;
  return { bytes, objection: findLoss(atRisk) ?? objection };
}

function rewrite(file: EditedFile, source: SourceFile, indent: string | undefined): Rendering {
  const declaration = DECLARATION.exec(source.text)?.[0];
  let text = serializeFile(file.document, indent);
  if (declaration) text = text.replace(DECLARATION, () => declaration);
  const bytes = source.encode(source.adapt(text));
  const ignoreWhitespace = indent !== undefined || isHTML(file.document);
  // Some start tags that are out of place still make an element.
  const starts = file.snapshot.starts();
  const atRisk = file.losses.filter(
    ({ code, offset }) => code !== 'unexpected-start-tag' || !starts.has(offset),
  );
  const mismatch = findMismatch(file.document, () => file.parse(bytes), ignoreWhitespace);
  return { bytes, objection: mismatch ?? findLoss(atRisk) };
}

function serializeFile(document: Document, indent: string | undefined): string {
  const text = serialize(document, { indent, implied: false });
  const needsLineEnd = !text.endsWith('\n') && (indent !== undefined || !isHTML(document));
  return needsLineEnd ? `${text}\n` : text;
}
