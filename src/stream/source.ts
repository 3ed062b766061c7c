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

/** The part of an `AbortSignal` that is used, so that these types need no global one. */
export interface Signal {
  /** Why it was aborted. */
  readonly reason: unknown;
  /** Throws the reason, if there is one. */
  throwIfAborted(): void;
  /** Adds a listener. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Removes a listener. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** A whole input, or its chunks: from an array, a generator, a Node stream or a web stream. */
export type Source = Input | Iterable<Input> | AsyncIterable<Input> | WebStream;

interface Connection {
  read(): IteratorResult<unknown> | Promise<{ done?: boolean; value?: unknown }>;
  close(): unknown;
  /** Takes the place of `close`, when the source has ended by itself. */
  ended?(): void;
}

interface NodeStream extends AsyncIterable<unknown> {
  read(): unknown;
  destroy(): void;
}

/** A parser gets no more than this at once, which bounds the results that wait to be taken. */
const PIECE_LENGTH = 8192;
/** A source that never waits would keep a timer from ever aborting the signal. */
const LENGTH_BETWEEN_PAUSES = 4_000_000;

const ignore = (): void => {};

export function* pieces(chunk: Chunk, length: number): Generator<Chunk> {
  if (chunk.length <= length) return yield chunk;
  for (let start = 0; start < chunk.length; start += length) {
    const end = start + length;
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
      close() {
        // The lock goes at once, however long the source takes to cancel.
        const cancelled = reader.cancel();
        reader.releaseLock();
        return cancelled;
      },
      ended: () => reader.releaseLock(),
    };
  }
  const iterable = source as AsyncIterable<unknown> & Iterable<unknown>;
  if ('read' in iterable && 'destroy' in iterable) return connectNodeStream(iterable as NodeStream);
  const iterator = iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]();
  return { read: () => iterator.next(), close: () => iterator.return?.() };
}

function connectNodeStream(stream: NodeStream): Connection {
  // When a stream fails, its iterator drops the chunks that had come before.
  async function* chunks(): AsyncGenerator<unknown> {
    try {
      yield* stream;
    } catch (error) {
      for (let chunk; (chunk = stream.read()) !== null;) yield chunk;
      throw error;
    }
  }
  const iterator = chunks();
  return { read: () => iterator.next(), close: () => stream.destroy() };
}

/** Reads a source, only as fast as it is asked to, and closes it when left early or aborted. */
export async function* readSource(source: Source, signal?: Signal): AsyncGenerator<Chunk> {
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
      if (done) {
        isOpen = false;
        return connection.ended?.();
      }
      const chunk = asChunk(value);
      if (chunk === null) {
        throw new TypeError(`A source must give strings or bytes, but gave ${describe(value)}`);
      }
      for (const piece of pieces(chunk, PIECE_LENGTH)) {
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
