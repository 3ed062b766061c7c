import { ParseError, parseHTML, parseHTMLFragment, parseXML, QueryError } from '../../index.js';
import type { Document, XMLOptions } from '../../index.js';
import type { Invocation } from '../invocation.js';
import { checkSize, isGzip, readContent, sizeOf } from './bytes.js';
import { displayName, STANDARD_INPUT } from './files.js';
import { assertTreeFits } from './heap.js';
import { LARGE_FILE, LargeFile } from './large-file.js';
import { firstTagOf, guessType, OPENING_LENGTH, openingOf, statedType } from './markup-type.js';
import type { Guess, MarkupType } from './markup-type.js';
import { describeError } from './messages.js';
import { limitsOf } from '../options.js';
import { OutputClosed, OutputFailed } from './output.js';
import { StrayByteWatch } from './stray-bytes.js';

const TABLE_PART = /^(?:caption|col|colgroup|tbody|td|tfoot|th|thead|tr)$/i;

export interface Input {
  /** As the user typed it. */
  name: string;
  bytes: Buffer;
  type: MarkupType;
  isTypeGuessed: boolean;
}

/** The parser's options, as the command line sets them. */
export function parseOptions({ options }: Invocation): XMLOptions {
  const { url, encoding, recover } = options;
  return { url, encoding, recover, limits: limitsOf(options) };
}

/** Runs `action` for each file in turn. A file that fails is reported, and the rest go on. */
export async function forEachFile(
  invocation: Invocation,
  action: (file: string) => Promise<void>,
): Promise<void> {
  const { files, io, stdout } = invocation;
  if (files.length === 0 && io.stdin.isTTY) {
    throw new Error('There is nothing to read: name a file, or pipe markup in');
  }
  // A bad option is the fault of no file, so let the parser find it now.
  parseHTMLFragment('', parseOptions(invocation));

  for (const file of files.length > 0 ? files : [STANDARD_INPUT]) {
    try {
      if (/^https?:\/\//i.test(file)) throw new Error('Ryoba fetches nothing: pipe the page in');
      await action(file);
      await stdout.flush();
    } catch (error) {
      if (error instanceof OutputClosed || error instanceof OutputFailed) throw error;
      await stdout.flush();
      const isFaultOfQuery = error instanceof QueryError && files.length < 2;
      invocation.fail(error, isFaultOfQuery ? undefined : displayName(file));
    }
  }
}

/** For commands that only read. */
export function forEachDocument(
  invocation: Invocation,
  action: (document: Document, name: string) => void,
  whenUnsure?: MarkupType,
): Promise<void> {
  return forEachFile(invocation, async (file) => {
    const large = await parseLargeXML(invocation, file, whenUnsure);
    if (large !== null) return action(large, displayName(file));
    const input = await readInput(invocation, file, whenUnsure);
    const document = parseInput(invocation, input);
    // One query's rows may be piped to the next, and a page would ignore their tags.
    if (input.type === 'html' && TABLE_PART.test(firstTagOf(openingOf(input.bytes)).name)) {
      document.body!.replaceChildren(parseHTMLFragment(input.bytes, parseOptions(invocation)));
    }
    action(document, input.name);
  });
}

/** Null for any other input, and for one whose opening leaves its language in doubt. */
async function parseLargeXML(invocation: Invocation, file: string, whenUnsure?: MarkupType) {
  const size = sizeOf(invocation, file);
  if (size < LARGE_FILE) return null;
  checkSize(invocation, size);
  const large = new LargeFile(invocation, file);
  try {
    const opening = large.subarray(0, OPENING_LENGTH);
    if (isGzip(opening)) return null;
    const input = identify(invocation, file, opening, { whenUnsure });
    if (input.type !== 'xml') return null;
    assertTreeFits(invocation, large, size);
    invocation.page = null;
    const { parseStream } = await import('../../stream/index.js');
    return await parseStream(large.chunks(), xmlOptions(invocation, input)).catch((error) => {
      throw withAdvice(error, input);
    });
  } finally {
    large.close();
  }
}

export async function readInput(
  invocation: Invocation,
  file: string,
  whenUnsure?: MarkupType,
): Promise<Input> {
  const { bytes, wasPacked } = await readContent(invocation, file);
  if (wasPacked && invocation.options['in-place']) {
    throw new Error('Left unchanged: --in-place does not write gzip. Pipe the result to gzip');
  }
  assertTreeFits(invocation, bytes, bytes.length);
  const input = identify(invocation, file, bytes, { whenUnsure });
  invocation.page = input.type === 'html' ? input : null;
  if (input.type === 'html') new StrayByteWatch(invocation, input.name).read(bytes, true);
  return input;
}

/** Decides how to parse a file, and refuses what is plainly not markup. */
export function identify(
  { options }: Invocation,
  file: string,
  bytes: Buffer,
  guess: Guess,
): Input {
  const signature = bytes.toString('latin1', 0, 4);
  if (isGzip(bytes) || signature === 'PK\x03\x04') {
    throw new Error('This is a compressed file: unpack it first');
  }
  if (signature === '\xff\xfe\0\0' || signature === '\0\0\xfe\xff') {
    throw new Error('This is UTF-32: convert it to UTF-8 first');
  }
  const stated = options.html ? 'html' : options.xml ? 'xml' : statedType(file, bytes);
  const type = stated ?? guessType(bytes, guess);
  return { name: displayName(file), bytes, type, isTypeGuessed: stated === null };
}

function parseInput(invocation: Invocation, input: Input): Document {
  if (input.type === 'html') return parseHTML(input.bytes, parseOptions(invocation));
  try {
    return parseXML(input.bytes, xmlOptions(invocation, input));
  } catch (error) {
    throw withAdvice(error, input);
  }
}

/** The user must hear of what the XML parser repairs, or cannot expand. */
export function xmlOptions(invocation: Invocation, { name }: Input): XMLOptions {
  const onError = (fault: ParseError) => invocation.warn(describeError(fault, name));
  return { ...parseOptions(invocation), onError };
}

/** A failure to parse may mean that the language was guessed wrongly. */
export function withAdvice(error: unknown, input: Input): unknown {
  if (!(error instanceof ParseError && input.isTypeGuessed)) return error;
  return new ParseError(error.code, `${error.reason}. If it is HTML, add --html`, error);
}
