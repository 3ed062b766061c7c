import { asChunk, describe, type Chunk, type Input } from '../parser/input.js';

/** The part of a web `ReadableStream` that is used. Not every browser makes one iterable. */
export interface WebStream {
  /** Locks the stream to a reader. */
  getReader(): {
    read(): Promise<{ done?: boolean; value?: Input }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A whole input, or its chunks: from an array, a generator, a Node stream or a web stream. */
export type Source = Input | Iterable<Input> | AsyncIterable<Input> | WebStream;

interface Connection {
  read(): IteratorResult<unknown> | Promise<{ done?: boolean; value?: unknown }>;
  close(): unknown;
}

/** A parser gets no more than this at once, which bounds what it builds between prunings. */
const PIECE_LENGTH = 32_768;
/** A source that never waits would keep a timer from ever aborting the signal. */
const LENGTH_BETWEEN_PAUSES = 4_000_000;

const ignore = (): void => {};

export function* pieces(chunk: Chunk): Generator<Chunk> {
  for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
    const end = start + PIECE_LENGTH;
    yield typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
  }
}

export function checkSource(source: unknown, caller: string): void {
  const object = Object(source);
  if (asChunk(source) !== null || typeof object.getReader === 'function') return;
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return;
  const got =
    'bodyUsed' in object
      ? 'a Response: pass its body'
      : typeof object.stream === 'function'
        ? 'a Blob: pass its stream()'
        : describe(source);
  throw new TypeError(
    `${caller} takes a string, bytes, or a stream or iterable of them, but got ${got}`,
  );
}

function connect(source: Source): Connection {
  if (asChunk(source) !== null) return connect([source as Input]);
  if ('getReader' in (source as object)) {
    const reader = (source as WebStream).getReader();
    return {
      read: () => reader.read(),
      close: () => reader.cancel().finally(() => reader.releaseLock()),
    };
  }
  const iterable = source as AsyncIterable<unknown> & Iterable<unknown> & { destroy?(): void };
  const iterator = iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]();
  return {
    read: () => iterator.next(),
    close() {
      // A Node stream's iterator does not return while a read is under way.
      iterable.destroy?.();
      return iterator.return?.();
    },
  };
}

/** Reads a source, only as fast as it is asked to, and closes it when left early or aborted. */
export async function* readSource(source: Source, signal?: AbortSignal): AsyncGenerator<Chunk> {
  const connection = connect(source);
  let isOpen = true;
  let interrupt: (reason: unknown) => void = ignore;
  const close = async (): Promise<void> => {
    if (!isOpen) return;
    isOpen = false;
    await connection.close();
  };
  const abort = (): void => {
    interrupt(signal!.reason);
    close().catch(ignore);
  };
  const read = (): ReturnType<Connection['read']> =>
    new Promise((resolve, reject) => {
      interrupt = reject;
      Promise.resolve(connection.read()).then(resolve, reject);
    });

  signal?.addEventListener('abort', abort);
  try {
    for (let sincePause = 0; ;) {
      signal?.throwIfAborted();
      const { done, value } = await (signal ? read() : connection.read());
      if (done) return void (isOpen = false);
      const chunk = asChunk(value);
      if (chunk === null) {
        throw new TypeError(`A source must give strings or bytes, but gave ${describe(value)}`);
      }
      for (const piece of pieces(chunk)) {
        yield piece;
        if (signal && (sincePause += piece.length) > LENGTH_BETWEEN_PAUSES) {
          sincePause = 0;
          await new Promise((resolve) => setTimeout(resolve));
        }
        signal?.throwIfAborted();
      }
    }
  } finally {
    signal?.removeEventListener('abort', abort);
    // A failure to close must not hide why the reading stopped.
    await close().catch(ignore);
  }
}
