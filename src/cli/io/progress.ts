import type { Output } from './output.js';

const INTERVAL = 200;
const CLEAR_LINE = '\r\x1b[K';

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

/** One line on a terminal that says how much of a file has been read. Elsewhere it is silent. */
export class Progress {
  private bytes = 0;
  private shownAt = -Infinity;
  private isShown = false;

  /** @param size 0 if it is not known. */
  constructor(
    private readonly stderr: Output,
    private readonly size: number,
  ) {}

  advance(name: string, bytes: number): void {
    this.bytes += bytes;
    if (!this.stderr.isTerminal || performance.now() - this.shownAt < INTERVAL) return;
    this.shownAt = performance.now();
    this.isShown = true;
    const percent = Math.floor((100 * this.bytes) / this.size);
    const share = this.size > 0 ? ` of ${megabytes(this.size)} (${percent}%)` : '';
    this.stderr.say(`${CLEAR_LINE}${name}: ${megabytes(this.bytes)}${share}`);
  }

  clear(): void {
    if (this.isShown) this.stderr.say(CLEAR_LINE);
    this.isShown = false;
  }
}
