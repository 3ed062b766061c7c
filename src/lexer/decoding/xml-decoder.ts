import { Char } from '../../base/characters.js';
import { ByteQueue } from './bytes.js';
import {
  createCheckedDecoder,
  type CheckedDecoder,
  type DecodedOutput,
} from './checked-decoder.js';
import { xmlDeclarationLabel } from './declarations.js';
import { sketch } from './decoder.js';
import { encodingForLabel, encodingOfMark, isUTF16, markLength, UTF_8 } from './encodings.js';

const DECLARATION_REACH = 1024;

/** XML starts with ASCII, so a zero among its first two bytes shows UTF-16 and its byte order. */
function unmarkedUTF16(bytes: Uint8Array): string | null {
  if (bytes[0] === 0 && bytes[1] > 0) return 'UTF-16BE';
  return bytes[0] > 0 && bytes[1] === 0 ? 'UTF-16LE' : null;
}

/** Finds the encoding of XML and decodes it, alike for any split into chunks. */
export class XMLDecoder {
  private decoder: CheckedDecoder | null = null;
  private readonly held = new ByteQueue();

  /** @param given The encoding that the options name. */
  constructor(
    private readonly given: string | null,
    private readonly output: DecodedOutput,
  ) {}

  get encoding(): string {
    return this.decoder?.encoding ?? UTF_8;
  }

  write(next: Uint8Array, last: boolean): void {
    if (this.decoder !== null) return this.decoder.write(next, last);
    const bytes = this.held.take(next);
    const end = bytes.subarray(0, DECLARATION_REACH).indexOf(Char.GreaterThan);
    if (!last && bytes.length < (end < 0 ? DECLARATION_REACH : 3)) return this.held.add(bytes);
    const mark = encodingOfMark(bytes);
    const content = mark === null ? bytes : bytes.subarray(markLength(mark));
    const head = sketch(content, end < 0 ? DECLARATION_REACH : end);
    const encoding = this.given === null ? this.choose(mark, content, head) : (mark ?? this.given);
    this.decoder = createCheckedDecoder(encoding, this.output);
    this.decoder.write(content, last);
  }

  private choose(mark: string | null, content: Uint8Array, head: string): string {
    const evident = mark ?? unmarkedUTF16(content);
    if (head.includes('<\0\0\0') || head.includes('\0\0\0<')) this.refuse('UTF-32');
    const label = xmlDeclarationLabel(isUTF16(evident) ? head.replaceAll('\0', '') : head);
    // The parser has the better words for a declaration that is not well-formed.
    if (label === null || !/^[a-z][\w.-]*$/i.test(label)) return evident ?? UTF_8;
    const declared = encodingForLabel(label);
    if (declared === null || declared === 'replacement') {
      this.refuse(label);
    } else if (isUTF16(declared) ? !isUTF16(evident) : evident !== null && evident !== declared) {
      const actual = evident === null ? 'are not UTF-16' : `are ${evident}`;
      this.output.fault(
        'encoding-mismatch',
        `The declaration says ${label}, but the bytes ${actual}`,
      );
    } else {
      return evident ?? declared;
    }
    return evident ?? UTF_8;
  }

  private refuse(label: string): void {
    this.output.fault('unsupported-encoding', `The encoding ${label} is not supported`);
  }
}
