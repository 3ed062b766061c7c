import type { Output } from './output.js';

const INTERVAL = 200;

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

/** One line on a terminal that says how much of a file has been read. Elsewhere it is silent. */
export class Progress {
  private bytes = 0;
  private shownAt = -Infinity;

  /** @param size 0 if it is not known. */
  constructor(
    private readonly stderr: Output,
    private readonly name: string,
    private readonly size: number,
  ) {}

  async *follow(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      this.advance(chunk.length);
      yield chunk;
    }
  }

  private advance(bytes: number): void {
    this.bytes += bytes;
    if (!this.stderr.isTerminal || performance.now() - this.shownAt < INTERVAL) return;
    this.shownAt = performance.now();
    const percent = Math.floor((100 * this.bytes) / this.size);
    const share = this.size > 0 ? ` of ${megabytes(this.size)} (${percent}%)` : '';
    this.stderr.showStatus(`${this.name}: ${megabytes(this.bytes)}${share}`);
  }
}
