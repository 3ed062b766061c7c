import { Char } from '../../base/characters.js';
import { isStrayHTML } from '../xml/stray-html.js';
import { binaryReason } from './binary.js';
import { ByteQueue, plainLength } from './bytes.js';
import {
  createCheckedDecoder,
  type CheckedDecoder,
  type DecodedOutput,
} from './checked-decoder.js';
import { xmlDeclarationLabel } from './declarations.js';
import { sketch } from './decoder.js';
import { encodingForSpelling, encodingOfMark, isUTF16, markLength, UTF_8 } from './encodings.js';
import { completeLength, decodeUTF8 } from './utf-8.js';

const DECLARATION_REACH = 1024;
/** How far a server's warnings may push the declaration back. */
const LATE_DECLARATION_REACH = 16_384;
/** How many bytes, from the first that is not ASCII, show whether the input is UTF-8. */
const SAMPLE_LENGTH = 1024;
/** Leaves out the rare characters that other encodings spell by chance, as `ß“` and `Её` do. */
const USUAL_CHARACTER = /[\xa0-\u0177\u0179-\u017f\u0386-\u04ff\u05d0-\u06ff\u0904-\ufffc]/;

/** XML starts with ASCII, so a zero among its first two bytes shows UTF-16 and its byte order. */
function unmarkedUTF16([first, second]: Uint8Array): string | null {
  if (first === 0 && second > 0) return 'UTF-16BE';
  return first > 0 && second === 0 ? 'UTF-16LE' : null;
}

/** Finds the encoding of XML and decodes it, alike for any split into chunks. */
export class XMLDecoder {
  private decoder: CheckedDecoder | null = null;
  private readonly held = new ByteQueue();
  /** Until a sample has borne it out, an encoding other than UTF-8 that the input is said to have. */
  private claimed: string | null = null;

  /**
   * @param given The encoding that the options name.
   * @param doubts Whether the bytes may overrule a header or a declaration.
   */
  constructor(
    private readonly given: string | null,
    private readonly output: DecodedOutput,
    private readonly doubts: boolean,
  ) {}

  get encoding(): string {
    return this.decoder?.encoding ?? UTF_8;
  }

  write(next: Uint8Array, last: boolean): void {
    let bytes = this.held.take(next);
    if (this.decoder === null) {
      const head = this.headOf(bytes, last);
      if (head === null) return this.held.add(bytes);
      bytes = this.start(bytes, head);
    }
    if (this.claimed !== null) {
      const length = plainLength(bytes, false);
      this.decoder!.write(bytes.subarray(0, length), false);
      bytes = bytes.subarray(length);
      if (!last && bytes.length < SAMPLE_LENGTH) return this.held.add(bytes);
      this.verify(this.claimed, bytes.subarray(0, SAMPLE_LENGTH));
    }
    this.decoder!.write(bytes, last);
  }

  /** A sketch of the bytes in which the declaration must stand, or null if more are needed. */
  private headOf(bytes: Uint8Array, last: boolean): string | null {
    const end = bytes.subarray(0, DECLARATION_REACH).indexOf(Char.GreaterThan);
    if (!last && bytes.length < (end < 0 ? DECLARATION_REACH : 3)) return null;
    const head = sketch(bytes, end < 0 ? DECLARATION_REACH : end);
    const name = /<(!|[^\s/]*)/.exec(head)?.[1] ?? '!';
    if (!this.doubts || !(name === '!' || isStrayHTML(name))) return head;
    if (!last && bytes.length < LATE_DECLARATION_REACH) return null;
    return /<\?xml\s.*/is.exec(sketch(bytes, LATE_DECLARATION_REACH))?.[0] ?? head;
  }

  /** Makes the decoder, and gives the bytes after the byte-order mark. */
  private start(bytes: Uint8Array, head: string): Uint8Array {
    const { given, output } = this;
    const reason = binaryReason(bytes);
    if (reason !== null) output.fault('binary-input', reason);
    const mark = encodingOfMark(bytes);
    const content = mark === null ? bytes : bytes.subarray(markLength(mark));
    const encoding = given === null ? this.choose(mark, content, head) : (mark ?? given);
    this.decoder = createCheckedDecoder(encoding, output);
    if (this.doubts && mark === null) {
      // Servers say UTF-8 of whatever they send.
      const claimed = given === UTF_8 ? encodingForSpelling(xmlDeclarationLabel(head)) : encoding;
      if (!/^UTF|^replacement/.test(claimed ?? UTF_8)) this.claimed = claimed;
    }
    return content;
  }

  private choose(mark: string | null, content: Uint8Array, head: string): string {
    const evident = mark ?? unmarkedUTF16(content);
    if (/<\0{3}|\0{3}</.test(head)) this.refuse('UTF-32');
    const label = xmlDeclarationLabel(isUTF16(evident) ? head.replaceAll('\0', '') : head);
    // The parser has the better words for a declaration that is not well-formed.
    if (label === null || !/^[a-z][\w.-]*$/i.test(label)) return evident ?? UTF_8;
    const declared = encodingForSpelling(label);
    if (declared === null || declared === 'replacement') {
      this.refuse(label);
    } else if (isUTF16(declared) ? !isUTF16(evident) : evident !== null && evident !== declared) {
      this.mismatch(label, evident ?? 'not UTF-16');
    } else {
      return evident ?? declared;
    }
    return evident ?? UTF_8;
  }

  private verify(claimed: string, sample: Uint8Array): void {
    const text = decodeUTF8(sample.subarray(0, completeLength(sample)));
    const sound = text.split(USUAL_CHARACTER).length - 1;
    const broken = text.split('\ufffd').length - 1;
    const actual = sound > 4 * broken ? UTF_8 : broken > sound ? claimed : this.encoding;
    this.claimed = null;
    if (actual === this.encoding) return;
    this.mismatch(this.encoding, actual);
    this.decoder = createCheckedDecoder(actual, this.output);
  }

  private mismatch(said: string, actual: string): void {
    const subject = this.given === null ? 'declaration' : 'header';
    this.output.fault(
      'encoding-mismatch',
      `The ${subject} says ${said}, but the bytes are ${actual}`,
    );
  }

  private refuse(label: string): void {
    this.output.fault('unsupported-encoding', `The encoding ${label} is not supported`);
  }
}
