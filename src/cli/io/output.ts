import type { Writable } from 'node:stream';

export type Terminal = Writable & { isTTY?: boolean };

const COLOURS = { bold: 1, red: 31, green: 32, yellow: 33 };

/** The reader has closed the pipe, as `head` does when it has enough. */
export class OutputClosed extends Error {}

/** The output cannot be written, so there is no use in going on. */
export class OutputFailed extends Error {}

/** Collects text, and writes it in large pieces at the pace of the reader. */
export class Output {
  private pending = '';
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
    return this.pending !== '';
  }

  paint(colour: keyof typeof COLOURS, text: string): string {
    return this.hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }

  add(text: string): void {
    this.pending += text;
  }

  line(text: string): void {
    this.pending += `${text}\n`;
  }

  json(value: unknown): void {
    this.line(JSON.stringify(value, null, 2));
  }

  /** Writes at once, and whether or not anyone reads: for messages. */
  say(text: string): void {
    this.stream.write(text);
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    if (text !== '') await this.write(text);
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
