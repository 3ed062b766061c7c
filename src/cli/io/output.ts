import type { Writable } from 'node:stream';
import { jsonPieces } from './json.js';

export type Terminal = Writable & { isTTY?: boolean };

const COLOURS = { bold: 1, red: 31, green: 32, yellow: 33 };
const CLEAR_LINE = '\r\x1b[K';
/** Text that waits to be written leaves the heap in pieces of this length. */
const PIECE_LENGTH = 65_536;

/** The reader has closed the pipe, as `head` does when it has enough. */
export class OutputClosed extends Error {}

/** The output cannot be written, so there is no use in going on. */
export class OutputFailed extends Error {}

/** Collects text, and writes it in large pieces at the pace of the reader. */
export class Output {
  private pending = '';
  private pieces: Buffer[] = [];
  private hasStatus = false;
  private readonly hasColour: boolean;

  constructor(
    private readonly stream: Terminal,
    env: NodeJS.ProcessEnv,
  ) {
    this.hasColour = stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
    // A failure reaches the callback of the write. Unheard, the event would also end the process.
    stream.on('error', () => {});
  }

  get isTerminal(): boolean {
    return this.stream.isTTY === true;
  }

  get hasPending(): boolean {
    return this.pending !== '' || this.pieces.length > 0;
  }

  paint(colour: keyof typeof COLOURS, text: string): string {
    return this.hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }

  add(text: string): void {
    this.pending += text;
    if (this.pending.length >= PIECE_LENGTH) this.endPiece();
  }

  line(text: string): void {
    this.add(`${text}\n`);
  }

  json(value: unknown, indent = 2): void {
    for (const piece of jsonPieces(value, indent)) this.add(piece);
    this.add('\n');
  }

  /** Writes at once, and whether or not anyone reads: for messages. */
  say(text: string): void {
    this.clearStatus();
    this.stream.write(text);
  }

  /** Shows a line on a terminal until the next status or message takes its place. */
  showStatus(text: string): void {
    this.hasStatus = true;
    this.stream.write(CLEAR_LINE + text);
  }

  clearStatus(): void {
    if (this.hasStatus) this.stream.write(CLEAR_LINE);
    this.hasStatus = false;
  }

  async flush(): Promise<void> {
    if (this.pending !== '') this.endPiece();
    for (const piece of this.pieces.splice(0)) await this.write(piece);
  }

  private endPiece(): void {
    this.pieces.push(Buffer.from(this.pending));
    this.pending = '';
  }

  write(data: string | Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      this.stream.write(data, (error?: NodeJS.ErrnoException | null) => {
        if (!error) resolve();
        else if (error.code === 'EPIPE' || error.code === 'ECONNRESET') reject(new OutputClosed());
        else reject(new OutputFailed(`Cannot write the output: ${error.message}`));
      });
    });
  }
}
