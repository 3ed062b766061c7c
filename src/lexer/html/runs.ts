// Turns a run of source into its value: line ends, character references and U+0000.
import { normalizeNewlines } from '../line-ends.js';
import { decodeReferences } from '../references/decode.js';
import type { HTMLLexer } from './lexer.js';

/** Reports `code` at each match of a global pattern in the run that starts at offset `start`. */
export function reportEach(
  lexer: HTMLLexer,
  pattern: RegExp,
  code: string,
  run: string,
  start = lexer.runStart,
): void {
  if (lexer.faults === null) return;
  for (const { index } of run.matchAll(pattern)) lexer.faults.add(code, start + index);
}

export function replaceNulls(lexer: HTMLLexer, run: string, start = lexer.runStart): string {
  if (!lexer.hasSeenNull) return run;
  reportEach(lexer, /\0/g, 'unexpected-null-character', run, start);
  return run.replaceAll('\0', '\ufffd');
}

/** The value of a run in which `&` means nothing. */
export function literalValue(lexer: HTMLLexer, run: string, start = lexer.runStart): string {
  return normalizeNewlines(replaceNulls(lexer, run, start));
}

/** The value of a run that may hold character references. U+0000 is left as it is. */
export function decodedValue(
  lexer: HTMLLexer,
  run: string,
  inAttribute: boolean,
  start = lexer.runStart,
): string {
  const { faults } = lexer;
  // A pass of its own, since normalising line ends shifts the offsets.
  if (faults) decodeReferences(run, inAttribute, (code, index) => faults.add(code, start + index));
  return decodeReferences(normalizeNewlines(run), inAttribute);
}
