import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseHTML, parseXML, QueryError } from '../index.js';
import type { Document, ParseError, XMLOptions } from '../index.js';
import type { Invocation } from './invocation.js';
import { detectType, type MarkupType } from './markup-type.js';
import { describeError } from './messages.js';
import { pairsOf, wholeNumber } from './options.js';
import { OutputClosed, OutputFailed } from './output.js';

export const STANDARD_INPUT = '-';

export interface Input {
  /** As the user typed it. */
  name: string;
  bytes: Buffer;
  type: MarkupType;
}

export const displayName = (file: string): string => (file === STANDARD_INPUT ? '<stdin>' : file);

/** The parser's options, as the command line sets them. */
export function parseOptions({ options }: Invocation): XMLOptions {
  const { url, encoding, recover } = options;
  const limits = pairsOf(options, 'limit').map(([name, n]) => [name, wholeNumber(n, 'limit')]);
  return { url, encoding, recover, limits: Object.fromEntries(limits) };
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
  parseHTML('', parseOptions(invocation));

  for (const file of files.length > 0 ? files : [STANDARD_INPUT]) {
    try {
      await action(file);
      await stdout.flush();
    } catch (error) {
      if (error instanceof OutputClosed || error instanceof OutputFailed) throw error;
      await stdout.flush();
      invocation.fail(
        error,
        error instanceof QueryError && files.length < 2 ? undefined : displayName(file),
      );
    }
  }
}

export function forEachDocument(
  invocation: Invocation,
  action: (document: Document, name: string) => void,
  whenUnsure?: MarkupType,
): Promise<void> {
  return forEachFile(invocation, async (file) => {
    const input = await readInput(invocation, file, whenUnsure);
    action(parseInput(invocation, input), input.name);
  });
}

export async function readInput(
  invocation: Invocation,
  file: string,
  whenUnsure?: MarkupType,
): Promise<Input> {
  const { io } = invocation;
  const bytes =
    file === STANDARD_INPUT
      ? Buffer.concat(await io.stdin.toArray())
      : readLocalFile(resolve(io.cwd, file), file);
  return { name: displayName(file), bytes, type: typeOf(invocation, file, bytes, whenUnsure) };
}

function readLocalFile(path: string, file: string): Buffer {
  if (/^https?:\/\//i.test(file)) throw new Error('Ryoba fetches nothing: pipe the page in');
  return readFileSync(path);
}

/** Decides how to parse a file from its first bytes, and refuses what is plainly not markup. */
export function typeOf(
  { options }: Invocation,
  file: string,
  bytes: Buffer,
  whenUnsure: MarkupType = 'html',
): MarkupType {
  const signature = bytes.toString('latin1', 0, 4);
  if (signature.startsWith('\x1f\x8b') || signature === 'PK\x03\x04') {
    throw new Error('This is a compressed file: unpack it first');
  }
  if (signature === '\xff\xfe\0\0' || signature === '\0\0\xfe\xff') {
    throw new Error('This is UTF-32, which neither HTML nor XML parsers read: convert it to UTF-8');
  }
  if (options.html) return 'html';
  return options.xml ? 'xml' : detectType(file, bytes, whenUnsure);
}

/** Receives what the XML parser repaired or could not expand, which the user must hear of. */
export function warnOfFaults(invocation: Invocation, name: string): (fault: ParseError) => void {
  return (fault) => invocation.warn(describeError(fault, name));
}

export function parseInput(
  invocation: Invocation,
  { name, bytes, type }: Input,
  overrides?: XMLOptions,
): Document {
  const options = { ...parseOptions(invocation), ...overrides };
  if (type === 'html') return parseHTML(bytes, options);
  return parseXML(bytes, { onError: warnOfFaults(invocation, name), ...options });
}
