// A result is parsed again, and must give the edited document.
import { ParseError, type Document, type Node } from '../../../index.js';
import type { Chunk } from '../../../parser/input.js';
import { CHUNK_LENGTH } from '../reading.js';
import type { SourceFile } from '../source-file.js';
import { Comparison } from './compare.js';

/** Says how the result, parsed back, is not the edited document. Null if it is. */
export function findMismatch(
  file: SourceFile,
  result: Chunk,
  vanished: ReadonlySet<Node> = new Set(),
): string | null {
  let difference: Node | null;
  try {
    // Repairs move nodes about at the end, so they need the whole tree.
    difference = firstDifference(file, result, vanished, !file.isRepaired);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return `the result would not be well-formed (${error.reason.split('. ')[0]})`;
  }
  return difference && `the result would read back differently at ${difference.path}`;
}

function firstDifference(
  file: SourceFile,
  result: Chunk,
  vanished: ReadonlySet<Node>,
  prunes: boolean,
): Node | null {
  const comparison = new Comparison(file.document, vanished);
  // Pruning walks down the open elements, which must not cost more than parsing.
  const prune = (partial: Document) => CHUNK_LENGTH + 16 * comparison.prune(partial);
  const document = file.parse(result, { recover: file.isRepaired }, prunes ? prune : undefined);
  const difference = comparison.firstDifference(document);
  const isProven = difference === null || !comparison.isInDoubt;
  return isProven ? difference : firstDifference(file, result, vanished, false);
}
