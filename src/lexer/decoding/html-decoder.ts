import { binaryReason } from './binary.js';
import { ByteQueue, ESCAPE, plainLength } from './bytes.js';
import { prescan } from './declarations.js';
import { createDecoder, sketch, type Decoder } from './decoder.js';
import { encodingOfMark, isUTF16, markLength, UTF_8, WINDOWS_1252 } from './encodings.js';
import { decodeUTF8, sequenceLength } from './utf-8.js';

const PRESCAN_LENGTH = 1024;
/** How much of the first run of non-ASCII bytes must read as UTF-8. */
const UTF_8_SAMPLE = 64;

function startsAsUTF8(bytes: Uint8Array): boolean {
  for (let at = 0, length; at < UTF_8_SAMPLE && bytes[at] >= 0x80; at += length) {
    length = sequenceLength(bytes, at);
    if (length === 0) return false;
  }
  return true;
}

/**
 * Finds the encoding of HTML and decodes it, alike for any split into chunks. ASCII goes to the
 * parser before any choice is made, so a meta element usually settles it and nothing is guessed.
 */
export class HTMLDecoder {
  /** Whether a mark, an option or a meta element has fixed the encoding. */
  certain = false;
  private chosen: string | null;
  private decode: Decoder | null = null;
  private started = false;
  private passedEscape = false;
  private readonly held = new ByteQueue();
  /** The bytes that went to the parser as ASCII, as far as the prescan reads. */
  private head = '';
  /** How many bytes must be held before another try at choosing. */
  private wanted = 0;

  /**
   * @param given The encoding that the options name.
   * @param onBinary Hears why the input is no markup at all.
   * @param lookAhead How far past the first non-ASCII byte to seek a meta before guessing
   *   windows-1252: for a caller that cannot start again when one turns up.
   */
  constructor(
    given: string | null,
    private readonly emit: (text: string) => void,
    private readonly onBinary: (reason: string) => void,
    private readonly lookAhead = 0,
  ) {
    this.chosen = given;
    this.certain = given !== null;
  }

  /** The encoding in use, or the one that stands if only ASCII follows. */
  get encoding(): string {
    return this.chosen ?? prescan(this.head) ?? WINDOWS_1252;
  }

  /** Whether text is being decoded in an encoding that a meta element could still overrule. */
  get isGuessing(): boolean {
    return !this.certain && this.decode !== null;
  }

  write(next: Uint8Array, last: boolean): void {
    if (this.decode !== null) return this.emit(this.decode(next, last));
    if (!last && next.length < this.wanted) return this.hold(next, this.wanted);
    this.wanted = 0;
    let bytes = this.held.take(next);
    if (!this.started) {
      if (bytes.length < 6 && !last && !bytes.includes(0x3e)) return this.hold(bytes, 0);
      bytes = this.readSignature(bytes);
    }
    while (this.chosen === null) {
      bytes = this.emitPlain(bytes);
      if (!this.certain && (bytes.length === 0 || !this.guess(bytes, last))) return;
    }
    this.decode = createDecoder(this.chosen);
    this.emit(this.decode(bytes, last));
  }

  /** Takes note of a meta element. False if text was already decoded in another encoding. */
  declare(encoding: string): boolean {
    if (this.certain) return true;
    this.certain = true;
    if (this.decode !== null) return encoding === this.chosen;
    this.chosen = encoding;
    return encoding !== 'replacement' && !(this.passedEscape && encoding === 'ISO-2022-JP');
  }

  private hold(bytes: Uint8Array, wanted: number): void {
    this.held.add(bytes);
    this.wanted = wanted - bytes.length;
  }

  /** Reads a byte-order mark, or the start of an XML declaration in UTF-16. */
  private readSignature(bytes: Uint8Array): Uint8Array {
    this.started = true;
    const reason = binaryReason(bytes);
    if (reason !== null) this.onBinary(reason);
    const mark = encodingOfMark(bytes);
    this.chosen = mark ?? this.chosen;
    if (this.chosen === null && !(bytes[0] && bytes[1])) {
      const start = sketch(bytes, 6);
      if (start === '<\0?\0x\0') this.chosen = 'UTF-16LE';
      if (start === '\0<\0?\0x') this.chosen = 'UTF-16BE';
    }
    this.certain ||= mark !== null || isUTF16(this.chosen);
    return mark === null ? bytes : bytes.subarray(markLength(mark));
  }

  private emitPlain(bytes: Uint8Array): Uint8Array {
    const length = plainLength(bytes, !this.passedEscape);
    this.head += sketch(bytes, Math.min(length, PRESCAN_LENGTH - this.head.length));
    this.emit(decodeUTF8(bytes.subarray(0, length)));
    return bytes.subarray(length);
  }

  /** Chooses for `bytes`, which follow the ASCII, or lets an escape pass. False if it has to wait for more. */
  private guess(bytes: Uint8Array, last: boolean): boolean {
    const unscanned = PRESCAN_LENGTH - this.head.length;
    const isEscape = bytes[0] === ESCAPE;
    const isUTF8 = !isEscape && startsAsUTF8(bytes);
    const reach = isUTF8 ? unscanned : Math.max(unscanned, this.lookAhead);
    const wanted = Math.max(unscanned, UTF_8_SAMPLE + 3);
    if (!last && bytes.length < Math.max(wanted, reach)) {
      this.hold(bytes, bytes.length < wanted ? wanted : reach);
      return false;
    }
    this.chosen = prescan(this.head + sketch(bytes, reach));
    if (isEscape) this.passedEscape = true;
    else this.chosen ??= isUTF8 ? UTF_8 : WINDOWS_1252;
    return true;
  }
}
