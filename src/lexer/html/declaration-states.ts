// Comments, processing instructions and doctypes: all that starts with `<!` or `<?`.
import { Char } from '../../base/characters.js';
import { asciiLowerCase } from '../../base/strings.js';
import { normalizeNewlines } from '../line-ends.js';
import { EOF } from './cursor.js';
import { readDoctype } from './doctype.js';
import type { HTMLLexer } from './lexer.js';
import { literalValue, reportEach } from './runs.js';
import { State } from './tokens.js';

const COMMENT_END = /--!?>/g;
const RESERVED_TARGET = /^xml(?:-stylesheet)?$/i;

export function markupDeclarationOpenState(lexer: HTMLLexer): void {
  const ahead = lexer.input.slice(lexer.position, lexer.position + 7);
  if (ahead.startsWith('--')) return lexer.enter(State.CommentStart, 2);
  // No keyword holds a `>`, so one that is already here settles the matter.
  if (!ahead.includes('>') && lexer.waitsFor(7)) return;
  if (asciiLowerCase(ahead) === 'doctype') return lexer.enter(State.Doctype, 7);

  if (ahead !== '[CDATA[') lexer.fault('incorrectly-opened-comment');
  else if (lexer.sink.allowsCDATA()) return lexer.enter(State.CDATASection, 7);
  else lexer.fault('cdata-in-html-content', lexer.offset + 6);
  lexer.state = State.BogusComment;
}

export function commentStartState(lexer: HTMLLexer): void {
  const dashes = lexer.peek() === Char.Hyphen ? 1 : 0;
  if (lexer.waitsFor(dashes + 1)) return;
  if (lexer.peek(dashes) !== Char.GreaterThan) return lexer.enter(State.Comment, 0);
  lexer.position += dashes;
  lexer.fault('abrupt-closing-of-empty-comment');
  endComment(lexer, '');
}

export function commentState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(COMMENT_END, 4)) return;
  let run = lexer.run();
  const isCutOff = lexer.peek() === EOF;
  if (!isCutOff) lexer.position += lexer.peek(2) === Char.Exclamation ? 3 : 2;
  if (lexer.faults) reportEach(lexer, /(?<=<!--)[^]/g, 'nested-comment', lexer.run());

  if (isCutOff) {
    lexer.fault('eof-in-comment');
    run = run.replace(/(?:--!|--?)$/, '');
  } else if (lexer.peek(-1) === Char.Exclamation) lexer.fault('incorrectly-closed-comment');
  endComment(lexer, run);
}

export function bogusCommentState(lexer: HTMLLexer): void {
  if (lexer.skipTo('>')) endComment(lexer, lexer.run());
}

/** The run starts at the `?`, which a bogus comment keeps. */
export function processingInstructionState(lexer: HTMLLexer): void {
  if (!lexer.skipTo('>')) return;
  const run = lexer.run();
  const isCutOff = lexer.peek() === EOF;
  const [head, target = ''] = /^\?([a-z_][\w-]*)?/i.exec(run)!;
  const rest = run.slice(head.length);

  const fault = isCutOff && rest === '' ? undefined : targetFault(target, rest);
  if (fault) {
    lexer.fault(fault, lexer.runStart + head.length);
    return endComment(lexer, run);
  }
  if (isCutOff) return lexer.abandonToken('eof-in-processing-instruction');
  lexer.position++;
  lexer.endToken(State.Data);
  const data = normalizeNewlines(rest).replace(/^[\t\n\f ]+|\?$/g, '');
  lexer.sink.processingInstruction(target, data.replaceAll('\0', '\ufffd'));
}

function targetFault(target: string, rest: string): string | undefined {
  if (target === '') return 'invalid-first-character-of-processing-instruction-target';
  if (/^[^\t\n\f\r ?]/.test(rest)) return 'invalid-processing-instruction-target';
  return RESERVED_TARGET.test(target) ? 'disallowed-processing-instruction-target' : undefined;
}

export function doctypeState(lexer: HTMLLexer): void {
  // Even inside quotes, the first `>` ends a doctype.
  if (!lexer.skipTo('>')) return;
  const doctype = readDoctype(lexer);
  endDeclaration(lexer);
  lexer.sink.doctype(doctype);
}

function endComment(lexer: HTMLLexer, run: string): void {
  const data = literalValue(lexer, run);
  endDeclaration(lexer);
  lexer.sink.comment(data);
}

function endDeclaration(lexer: HTMLLexer): void {
  if (lexer.peek() !== EOF) lexer.position++;
  lexer.endToken(State.Data);
}
