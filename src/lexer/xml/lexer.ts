import { Char } from '../../base/characters.js';
import type { Limits } from '../../base/limits.js';
import { codeAt } from '../input.js';
import { BrokenTagReader } from './broken-tags.js';
import { mayStartName } from './characters.js';
import { LexerContext } from './context.js';
import { readInstruction, readOtherMarkup } from './delimited.js';
import { FastPath } from './fast/fast-path.js';
import { show, shown } from './fast/window.js';
import type { Faults } from './faults.js';
import { Frame } from './framer.js';
import { INCOMPLETE, type TokenHandler } from './handler.js';
import { readReference, referenceStop } from './references.js';
import { readText } from './text.js';

/** An input set aside while the text of an entity that it refers to is read. */
interface Interrupted {
  input: string;
  at: number;
  textUntil: number;
}

/**
 * Cuts XML into tokens. Each reading method takes the index where its token starts, and returns
 * where it ends or `INCOMPLETE`. An incomplete token is held until the framer has seen its end.
 */
export class XMLLexer {
  private input = '';
  /** Up to this index of `input`, what looked like a tag has been found to be text. */
  private textUntil = 0;
  private readonly interrupted: Interrupted[] = [];
  private held: string[] = [];
  private heldLength = 0;
  private readonly context: LexerContext;
  private readonly fastPath: FastPath;
  private readonly brokenTags: BrokenTagReader;

  constructor(
    handler: TokenHandler,
    faults: Faults,
    private readonly limits: Readonly<Limits>,
    sharesStrings = false,
  ) {
    this.context = new LexerContext(handler, faults);
    this.fastPath = new FastPath(handler, limits.attributes, sharesStrings);
    this.brokenTags = new BrokenTagReader(handler, faults, limits.attributes);
  }

  /** The offset in the source of the first character not yet read. */
  get offset(): number {
    return this.context.base;
  }

  write(chunk: string, isLast: boolean): void {
    const { context } = this;
    let input = chunk;
    if (this.heldLength > 0) {
      if (!isLast && !context.framer.resume(chunk)) return this.hold(chunk);
      this.held.push(chunk);
      input = this.held.join('');
      this.held = [];
      this.heldLength = 0;
    }
    // A handler may parse another document, and must then find its own in the window again.
    const outer = shown;
    let stop: number;
    try {
      this.fastPath.load(input, context.base);
      stop = this.read(input, isLast);
    } finally {
      this.fastPath.load((this.input = ''), 0);
      show(outer);
    }
    context.base += stop;
    if (stop < input.length) this.hold(input.slice(stop));
  }

  private hold(text: string): void {
    const { context } = this;
    const { inputSize } = this.limits;
    this.held.push(text);
    this.heldLength += text.length;
    if (this.heldLength > inputSize)
      throw context.faults.limit('inputSize', inputSize, context.base);
  }

  /** Returns the index of the first token that is incomplete, or the length of `chunk`. */
  private read(chunk: string, isLast: boolean): number {
    const { context } = this;
    this.turnTo(chunk, 0);
    context.isFinal = isLast;
    for (let at = 0; ;) {
      const { input } = this;
      if (context.isSource && at >= this.textUntil && at < context.length)
        at = this.fastPath.scan(at);
      if (at < context.length) {
        const code = codeAt(input, at);
        let end: number;
        if (code === Char.LessThan) end = this.markup(input, at);
        else if (code === Char.Ampersand) end = this.reference(input, at);
        else end = readText(context, input, at);
        if (end === INCOMPLETE) return at;
        at = end;
      } else {
        const outer = this.interrupted.pop();
        if (outer === undefined) return at;
        context.handler.entityEnded();
        context.framer.reset();
        this.turnTo(outer.input, outer.textUntil);
        at = outer.at;
        context.isSource = this.interrupted.length === 0;
        context.isFinal = isLast || !context.isSource;
      }
    }
  }

  private turnTo(input: string, textUntil: number): void {
    this.input = input;
    this.context.length = input.length;
    this.textUntil = textUntil;
  }

  private reference(input: string, start: number): number {
    const { context } = this;
    if (!context.isFinal && referenceStop(input, start) === input.length) {
      // A `#` may come next, which the framer would take for the end.
      return start + 1 === input.length
        ? INCOMPLETE
        : context.framer.find(Frame.Reference, input, input.length);
    }
    const offset = context.base + start;
    const body = readReference(input, start, offset, context.faults);
    if (body === null) return context.emitText('&', start, start + 1);
    const end = start + body.length + '&;'.length;
    const replacement = context.handler.reference(body, offset, context.base + end);
    if (replacement === null) return end;
    this.interrupted.push({ input, at: end, textUntil: this.textUntil });
    this.turnTo(replacement, 0);
    context.isSource = false;
    context.isFinal = true;
    return 0;
  }

  private markup(input: string, start: number): number {
    const { context } = this;
    if (start < this.textUntil) return context.bareLessThan(start);
    if (start + 1 === context.length) return context.cutOffOpener(input, start);
    const code = codeAt(input, start + 1);
    if (code === Char.Slash) return this.otherTag(Frame.EndTag, input, start);
    if (mayStartName(code)) return this.otherTag(Frame.StartTag, input, start);
    if (code === Char.Question) return readInstruction(context, input, start);
    return readOtherMarkup(context, input, start);
  }

  private otherTag(kind: Frame, input: string, start: number): number {
    const { context } = this;
    let end = context.framer.find(kind, input, start + 1);
    const endsInput = end === INCOMPLETE;
    if (endsInput && !context.isFinal) return INCOMPLETE;
    if (endsInput) end = input.length;
    const markup = input.slice(start, end);
    const length =
      kind === Frame.StartTag
        ? this.brokenTags.startTag(markup, context.base + start, endsInput)
        : this.brokenTags.endTag(markup, context.base + start, endsInput);
    if (length > 0) return start + length;
    this.textUntil = end;
    return context.bareLessThan(start);
  }
}
