import type { LimitError } from '../../base/errors.js';
import { forgetLastMatch } from '../../base/last-match.js';
import { pastLimit, type InputLimit, type Limits } from '../../base/limits.js';
import { SourceText } from '../../base/source-text.js';
import { asciiLowerCase } from '../../base/strings.js';
import { NarrowText } from '../narrow.js';
import { Cursor } from './cursor.js';
import * as declaration from './declaration-states.js';
import { FastPath, MOST_FAST_ATTRIBUTES } from './fast-path.js';
import { FaultQueue } from './faults.js';
import type { PendingTag } from './pending-tag.js';
import { decodedValue, replaceNulls } from './runs.js';
import * as tag from './tag-states.js';
import * as text from './text-states.js';
import { State, type TokenSink } from './tokens.js';

export const STATES: Record<State, (lexer: HTMLLexer) => void> = {
  [State.Data]: text.dataState,
  [State.RCDATA]: text.rcdataState,
  [State.RawText]: text.rawTextState,
  [State.ScriptData]: text.scriptDataState,
  [State.ScriptDataEscaped]: text.scriptDataEscapedState,
  [State.ScriptDataDoubleEscaped]: text.scriptDataEscapedState,
  [State.PlainText]: text.plainTextState,
  [State.CDATASection]: text.cdataSectionState,
  [State.TagOpen]: tag.tagOpenState,
  [State.TagName]: tag.tagNameState,
  [State.BeforeAttributeName]: tag.beforeAttributeNameState,
  [State.AttributeName]: tag.attributeNameState,
  [State.AfterAttributeName]: tag.afterAttributeNameState,
  [State.BeforeAttributeValue]: tag.beforeAttributeValueState,
  [State.AttributeValueDoubleQuoted]: tag.attributeValueQuotedState,
  [State.AttributeValueSingleQuoted]: tag.attributeValueQuotedState,
  [State.AttributeValueUnquoted]: tag.attributeValueUnquotedState,
  [State.AfterAttributeValueQuoted]: tag.afterAttributeValueQuotedState,
  [State.SelfClosingStartTag]: tag.selfClosingStartTagState,
  [State.MarkupDeclarationOpen]: declaration.markupDeclarationOpenState,
  [State.CommentStart]: declaration.commentStartState,
  [State.Comment]: declaration.commentState,
  [State.BogusComment]: declaration.bogusCommentState,
  [State.ProcessingInstruction]: declaration.processingInstructionState,
  [State.Doctype]: declaration.doctypeState,
  [State.EndOfFile]: (lexer) => {
    lexer.endToken(State.EndOfFile);
    lexer.isPaused = true;
    lexer.sink.endOfFile();
  },
};

/** Fresh memory is slow to touch, so copies are used again. A sink that parses takes another. */
const spares: NarrowText[] = [];
const SPARE_CAPACITY = 1 << 20;

export interface LexerOptions {
  limits: Readonly<Limits>;
  /** Keeps `tokenStart`, `runStart`, `rawText` and `spans` exact for every token. */
  tracksPlaces: boolean;
  /** Receives parse errors, under the standard's codes. Needs `tracksPlaces`, and costs the fast path. */
  onFault?: (code: string, offset: number) => void;
}

/** The WHATWG tokenizer. It can stop at any chunk boundary and go on with the next chunk. */
export class HTMLLexer extends Cursor {
  readonly source = new SourceText();
  readonly limits: Readonly<Limits>;
  readonly faults: FaultQueue | null;
  state = State.Data;
  /** The element whose end tag ends RCDATA, raw text or script data. */
  openTagName = '';
  /** Until the source shows a U+0000, nothing has to look for one. */
  hasSeenNull = false;
  /** The offset of the token being read or handled. */
  tokenStart = 0;
  tag!: PendingTag;
  /** The source of the text token being handled. */
  rawText = '';
  /** The start and end of each attribute of the tag being handled, counted from `tokenStart`. */
  readonly spans: number[] = [];
  readonly tracksPlaces: boolean;
  /** A dialect of HTML replaces some states, and overrides the three methods after `write`. */
  protected readonly states = STATES;
  private isBetweenTokens = true;
  private readonly allowsFastPath: boolean;

  constructor(
    readonly sink: TokenSink,
    { limits, tracksPlaces, onFault }: LexerOptions,
  ) {
    super();
    this.limits = limits;
    this.faults = onFault ? new FaultQueue(onFault) : null;
    this.tracksPlaces = tracksPlaces;
    this.allowsFastPath = !onFault && limits.attributes >= MOST_FAST_ATTRIBUTES;
  }

  write(chunk: string, isLast: boolean): void {
    this.source.append(chunk);
    this.faults?.scanInput(chunk, isLast);
    this.load(chunk, isLast);
    const fitsSpare = this.length <= SPARE_CAPACITY;
    this.narrow =
      (fitsSpare && spares.pop()) || new NarrowText(Math.max(this.length, SPARE_CAPACITY));
    this.narrow.load(this.input);
    const hasNull = this.narrow.firstNull() < this.length;
    this.hasSeenNull ||= hasNull;
    const fastPath = this.allowsFastPath && !hasNull ? this.newFastPath() : null;

    while (!this.isPaused) {
      if (this.isBetweenTokens) this.beginToken();
      if (this.state === State.Data && this.offset === this.tokenStart) fastPath?.scan();
      this.states[this.state](this);
    }
    if (fitsSpare) spares.push(this.narrow);
    this.checkTokenSize();
    forgetLastMatch();
  }

  protected newFastPath(): FastPath {
    return new FastPath(this, this.input);
  }

  /** The run as the name of a tag or, with no namespace, of an attribute. */
  runAsName(_namespace: string | null): string {
    return asciiLowerCase(replaceNulls(this, this.run()));
  }

  /** The run as the value of an attribute. */
  runAsValue(): string {
    return decodedValue(this, replaceNulls(this, this.run()), true);
  }

  /** Steps over `skip` characters, and starts a run in another state. */
  enter(state: State, skip: number): void {
    this.position += skip;
    this.state = state;
    this.beginRun();
  }

  beginToken(): void {
    this.isBetweenTokens = false;
    this.tokenStart = this.offset;
    this.beginRun();
  }

  /** Comes before the call to the sink, which may then choose another state. */
  endToken(next: State): void {
    this.checkTokenSize();
    this.state = next;
    this.isBetweenTokens = true;
    this.faults?.flush(this.offset);
  }

  /** The source has ended inside a token that yields nothing. */
  abandonToken(code: string): void {
    this.fault(code);
    this.endToken(State.EndOfFile);
  }

  emitText(data: string, next: State): void {
    this.rawText = this.run();
    this.endToken(next);
    if (data !== '') this.sink.text(data);
  }

  fault(code: string, offset = this.offset): void {
    this.faults?.add(code, offset);
  }

  limitError(limit: InputLimit, offset = this.tokenStart): LimitError {
    return pastLimit(limit, this.limits[limit], this.source.locate(offset));
  }

  checkAttributeCount(count: number): void {
    if (count > this.limits.attributes) throw this.limitError('attributes');
  }

  private checkTokenSize(): void {
    if (this.offset - this.tokenStart > this.limits.inputSize) throw this.limitError('inputSize');
  }
}
