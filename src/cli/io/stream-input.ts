// Input for --stream: results go out as it comes in, and nothing is kept.
import { createParser } from '../../stream/index.js';
import type { Invocation } from '../invocation.js';
import { chain, openFile, sizeOf, unpacked } from './bytes.js';
import { displayName } from './files.js';
import { forEachFile, identify, type Input } from './input.js';
import { firstTagOf, OPENING_LENGTH, openingOf, type MarkupType } from './markup-type.js';
import { Progress } from './progress.js';
import { StrayByteWatch } from './stray-bytes.js';

/** Runs `action` on the chunks of each file. The `bytes` of its input are only the opening. */
export function forEachStream(
  invocation: Invocation,
  action: (source: AsyncIterable<Buffer>, input: Input) => Promise<void>,
  whenUnsure?: MarkupType,
): Promise<void> {
  return forEachFile(invocation, async (file) => {
    const progress = new Progress(invocation.stderr, displayName(file), sizeOf(invocation, file));
    const chunks = unpacked(progress.follow(openFile(invocation, file)));
    try {
      const input = await readOpening(invocation, file, chunks, whenUnsure);
      await action(paced(invocation, input, chunks), input);
    } finally {
      invocation.stderr.clearStatus();
      await chunks.return();
    }
  });
}

/** Reads enough to tell HTML from XML. Mostly that is the first start tag. */
async function readOpening(
  invocation: Invocation,
  file: string,
  chunks: AsyncIterator<Buffer>,
  whenUnsure?: MarkupType,
): Promise<Input> {
  const tryXML = (bytes: Buffer) => createParser({}).write(bytes);
  for (let bytes = Buffer.alloc(0); ;) {
    const { done, value } = await chunks.next();
    if (done) return identify(invocation, file, bytes, { whenUnsure });
    bytes = Buffer.concat([bytes, value]);
    const input = identify(invocation, file, bytes, { whenUnsure, tryXML });
    const isOpen =
      firstTagOf(openingOf(bytes)).name === '' || (input.isTypeGuessed && input.type === 'html');
    if (!isOpen || bytes.length >= OPENING_LENGTH) return input;
  }
}

/** Writes the results of each chunk before it reads the next, so a slow reader slows the input. */
async function* paced(
  invocation: Invocation,
  { name, type, bytes }: Input,
  rest: AsyncIterator<Buffer>,
): AsyncIterable<Buffer> {
  const { stdout, stderr } = invocation;
  const watch = type === 'html' ? new StrayByteWatch(invocation, name) : null;
  for await (const chunk of chain(bytes, rest)) {
    watch?.read(chunk);
    yield chunk;
    if (stdout.isTerminal && stdout.hasPending) stderr.clearStatus();
    await stdout.flush();
  }
  watch?.read(Buffer.alloc(0), true);
}
