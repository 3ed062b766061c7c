import { codecFor, referenceTo, type Codec } from './codec.js';

const MARK = '\ufeff';

/** Ryoba reads these as windows-1252, as browsers do. Other XML parsers take them at their word. */
const NARROW_ENCODINGS: [declaration: RegExp, lacking: RegExp][] = [
  [/^<\?xml\s[^>]*["'](?:us-)?ascii["']/i, /[^\0-\x7f]/gu],
  [/^<\?xml\s[^>]*["'](?:iso[-_]?8859-1|latin1)["']/i, /[^\0-\xff]/gu],
];

/** The text of a file, and what it takes to write other text in the same way. */
export class SourceFile {
  /** Without the byte-order mark, as the parser counts its offsets. */
  readonly text: string;
  /** Whether the text gives back exactly the bytes that it came from. */
  readonly isExact: boolean;
  /** The first in the file. */
  readonly lineEnd: string;
  readonly hasMixedLineEnds: boolean;
  private readonly codec: Codec;
  private readonly mark: string;
  private readonly lacking: RegExp | undefined;

  constructor(
    bytes: Buffer,
    readonly encoding: string,
  ) {
    this.codec = codecFor(encoding);
    const decoded = this.codec.decode(bytes);
    this.mark = decoded.startsWith(MARK) ? MARK : '';
    this.text = decoded.slice(this.mark.length);
    // ISO-2022-JP is all ASCII bytes, which mean one thing or another by what came before.
    const isStateful = encoding === 'ISO-2022-JP' && decoded.includes('\x1b');
    this.isExact = !isStateful && this.codec.encode(decoded).equals(bytes);

    const lineEnds = new Set(this.text.match(/\r\n?|\n/g));
    [this.lineEnd = '\n'] = lineEnds;
    this.hasMixedLineEnds = lineEnds.size > 1;
    if (encoding === 'windows-1252') {
      this.lacking = NARROW_ENCODINGS.find(([declaration]) => declaration.test(this.text))?.[1];
    }
  }

  /** New text, with the line ends of the file and no character that its declaration rules out. */
  adapt(text: string): string {
    const spelt = this.lacking ? text.replace(this.lacking, referenceTo) : text;
    return this.lineEnd === '\n' ? spelt : spelt.replace(/\r?\n/g, this.lineEnd);
  }

  encode(text: string): Buffer {
    return this.codec.encode(this.mark + text);
  }
}
