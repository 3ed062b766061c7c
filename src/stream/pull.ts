import type { Chunk } from '../parser/input.js';
import type { Reader } from '../parser/reader.js';
import { readSource, type Signal, type Source } from './source.js';
import type { TreeFollower } from './tree-follower.js';

/** A parser that keeps nothing of what it has passed on. */
export class ForgetfulParser {
  constructor(
    private readonly reader: Reader,
    private readonly follower?: TreeFollower,
  ) {}

  write(piece: Chunk): void {
    this.reader.write(piece);
    this.reader.parser.release();
    this.follower?.prune();
  }

  end(): void {
    this.reader.end();
  }

  /** The source has failed: passes on all that came before. */
  interrupt(): void {
    this.reader.flush();
  }
}

export interface Producer<T> {
  parser: ForgetfulParser;
  /** The parser adds to this as it goes. */
  results: T[];
  /** Adds what was complete, but held back, when an error came. */
  salvage?(): void;
}

/** Parses a source as results are asked for. An error comes after the results that preceded it. */
export async function* pull<T>(
  source: Source,
  { parser, results, salvage }: Producer<T>,
  signal: Signal | undefined,
): AsyncGenerator<T, void, undefined> {
  let failure: { error: unknown } | null = null;
  let isParsing = false;
  try {
    for await (const piece of readSource(source, signal)) {
      isParsing = true;
      parser.write(piece);
      isParsing = false;
      for (const result of results.splice(0)) {
        signal?.throwIfAborted();
        yield result;
      }
    }
    isParsing = true;
    parser.end();
  } catch (error) {
    signal?.throwIfAborted();
    failure = { error };
    if (!isParsing) attempt(() => parser.interrupt());
    salvage?.();
  }
  for (const result of results) {
    signal?.throwIfAborted();
    yield result;
  }
  if (failure !== null) throw failure.error;
}

function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // What the broken-off input does to the parser is only a symptom of the source's error.
  }
}
