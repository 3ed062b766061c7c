// Reasons why the bytes that were made for an edited document must not replace its file.
import { ParseError, XMLSerializer, type Document } from '../../index.js';
import { diff, type Difference } from '../compare/diff.js';
import { faultIn } from '../../cli/io/messages.js';
import { isHTML } from '../../cli/nodes.js';

/** Faults that mark some source which left no trace in the tree. */
const LOST_IN_PARSING = new Set([
  'duplicate-attribute',
  'eof-in-tag',
  'unexpanded-entity',
  'unexpected-start-tag',
]);

export const isLoss = ({ code }: ParseError): boolean => LOST_IN_PARSING.has(code);

/** Takes the losses in the parts of the source that were written anew. */
export function findLoss([fault]: ParseError[]): string | null {
  if (fault === undefined) return null;
  return `the markup at line ${fault.line}, column ${fault.column} would be lost (${fault.reason})`;
}

/** Says how the result, parsed back, is not the edited document. */
export function findMismatch(
  edited: Document,
  parseResult: () => Document,
  ignoreWhitespace: boolean,
): string | null {
  let result: Document;
  try {
    result = parseResult();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return `the result would not be well-formed (${faultIn(error)})`;
  }
  const subset = edited.doctype?.internalSubset ?? '';
  if (subset !== (result.doctype?.internalSubset ?? '')) return 'the internal subset would be lost';
  // Much quicker than a diff, and nearly always enough.
  const xml = new XMLSerializer();
  if (!isHTML(edited) && xml.serializeToString(edited) === xml.serializeToString(result))
    return null;

  const differences = diff(edited, result, { ignoreWhitespace });
  const difference = differences.find((found) => !isSuppliedByParser(found, subset));
  return difference ? `the result would read back differently at ${difference.path}` : null;
}

/** A DTD adds its default attributes, and HTML adds a head or body that is missing. */
function isSuppliedByParser({ path, expected, actual }: Difference, subset: string): boolean {
  if (expected !== null) return false;
  if (subset.includes('<!ATTLIST')) return /\/@[^/]+$/.test(path);
  return actual === '<head></head>' || actual === '<body></body>';
}
