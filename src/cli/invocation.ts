import type { Readable } from 'node:stream';
import type { QueryOptions } from '../index.js';
import { Status } from './commands/command.js';
import type { Input } from './io/input.js';
import { describeError, oneLine } from './io/messages.js';
import { pairsOf, type Options } from './options.js';
import { Output, type Terminal } from './io/output.js';

/** All that the command takes from its process. */
export interface IO {
  readonly stdin: Readable & { isTTY?: boolean };
  readonly stdout: Terminal;
  readonly stderr: Terminal;
  readonly env: NodeJS.ProcessEnv;
  readonly cwd: string;
}

/** One run of a command: what it was given, and where it answers. */
export class Invocation {
  readonly stdout: Output;
  readonly stderr: Output;
  options: Options = {};
  files: string[] = [];
  hasFailed = false;
  /** The answer so far, which stands if the reader closes the output. */
  status = Status.Success;
  /** See `Command`. */
  weight = 1;
  /** The input that was last read whole, if it is HTML. */
  page: Input | null = null;

  constructor(readonly io: IO) {
    this.stdout = new Output(io.stdout, io.env);
    this.stderr = new Output(io.stderr, io.env);
  }

  get queryOptions(): QueryOptions {
    return {
      namespaces: Object.fromEntries(pairsOf(this.options, 'ns')),
      variables: Object.fromEntries(pairsOf(this.options, 'var')),
    };
  }

  warn(message: string): void {
    this.stderr.say(`${this.stderr.paint('yellow', 'ryoba:')} ${oneLine(message)}\n`);
  }

  /** Reports an error, and makes the exit status say so. */
  fail(error: unknown, file?: string): void {
    this.hasFailed = true;
    const message = oneLine(describeError(error, file));
    this.stderr.say(`${this.stderr.paint('red', 'ryoba:')} ${message}\n`);
  }
}
