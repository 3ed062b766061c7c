// `query --stream`: results go out as the input comes in, and nothing is kept.
import { createReadStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ParseError } from '../../index.js';
import { queryLanguage } from '../../query.js';
import { createParser, select } from '../../stream/index.js';
import { compileAhead, shellQuote } from './finder.js';
import { forEachFile, identify, parseOptions, STANDARD_INPUT, type Input } from '../io/input.js';
import type { Invocation } from '../invocation.js';
import { firstTagOf, OPENING_LENGTH, openingOf } from '../io/markup-type.js';
import { describeError } from '../io/messages.js';
import { prefixElementNames } from './prefix-names.js';
import { Progress } from '../io/progress.js';
import type { Results } from '../io/results.js';

const LAST_STEP = /(?<=[^\s/])(?:::text|::attr\([^()]*\)|\/text\(\)|\/@[^\s/[\]()]+)$/;

export function searchStreams(invocation: Invocation, query: string, results: Results) {
  const { queryOptions } = invocation;
  compileAhead(query, queryOptions);
  const { path, lastStep } = splitLastStep(query);

  return forEachFile(invocation, async (file) => {
    const { chunks, size } = openSource(invocation, file);
    const progress = new Progress(invocation.stderr, size);
    let input: Input;
    try {
      input = await readOpening(invocation, file, chunks);
      const { name, type } = input;
      const onError = (fault: ParseError) => {
        progress.clear();
        invocation.warn(describeError(fault, name));
      };
      const options = { ...parseOptions(invocation), ...queryOptions, type };
      if (type === 'xml') options.onError = onError;
      const source = paced(input, chunks, invocation, progress);
      for await (const element of select(source, path, options)) {
        const nodes = lastStep ? element.xpath(lastStep, queryOptions) : [element];
        for (const node of nodes) results.addNode(node, name);
      }
    } finally {
      progress.clear();
      await chunks.return?.();
    }
    results.endFile(input.name);
    if (!results.hasAny && input.type === 'xml') hintAtNamespace(invocation, query, input);
  });
}

/** A stream selects elements, so a last step to their text or an attribute is run on each. */
function splitLastStep(query: string): { path: string; lastStep: string | null } {
  const isList = /[|,]/.test(query.replace(/"[^"]*"|'[^']*'|\([^()]*\)/g, ''));
  const match = isList ? null : LAST_STEP.exec(query);
  if (match === null) return { path: query, lastStep: null };
  const step = match[0]
    .replace('::text', '/text()')
    .replace(/::attr\([\s"']*([^\s"')]*).*/, '/@$1');
  return { path: query.slice(0, match.index), lastStep: `.${step}` };
}

function openSource({ io }: Invocation, file: string) {
  const path = resolve(io.cwd, file);
  const size = file === STANDARD_INPUT ? 0 : statSync(path).size;
  const stream = file === STANDARD_INPUT ? io.stdin : createReadStream(path);
  return { size, chunks: stream[Symbol.asyncIterator]() as AsyncIterator<Buffer> };
}

/** Reads enough to tell HTML from XML. Mostly that is the first start tag. */
async function readOpening(invocation: Invocation, file: string, chunks: AsyncIterator<Buffer>) {
  const tryStartOfXML = (bytes: Buffer) => createParser({}).write(bytes);
  for (let bytes = Buffer.alloc(0); ;) {
    const { done, value } = await chunks.next();
    if (done) return identify(invocation, file, bytes, {});
    bytes = Buffer.concat([bytes, value]);
    const input = identify(invocation, file, bytes, { tryXML: tryStartOfXML });
    const isOpen =
      firstTagOf(openingOf(bytes)).name === '' || (input.isTypeGuessed && input.type === 'html');
    if (!isOpen || bytes.length >= OPENING_LENGTH) return input;
  }
}

/** Writes the results of each chunk before it reads the next, so a slow reader slows the input. */
async function* paced(
  { name, bytes }: Input,
  rest: AsyncIterator<Buffer>,
  { stdout }: Invocation,
  progress: Progress,
): AsyncIterable<Buffer> {
  for (let chunk: Buffer | undefined = bytes; chunk; chunk = (await rest.next()).value) {
    progress.advance(name, chunk.length);
    yield chunk;
    if (stdout.isTerminal && stdout.hasPending) progress.clear();
    await stdout.flush();
  }
}

/** The file is gone by now, so this query cannot be tried before it is suggested. */
function hintAtNamespace(invocation: Invocation, query: string, { name, bytes }: Input): void {
  const namespace = /\sxmlns\s*=\s*["']([^"']+)/.exec(firstTagOf(openingOf(bytes)).tag)?.[1];
  if (!namespace || queryLanguage(query) !== 'xpath') return;
  const prefixed = prefixElementNames(query, 'xmlns');
  if (prefixed === query || '' in invocation.queryOptions.namespaces!) return;
  invocation.warn(
    `${name}: Nothing found, perhaps because the elements are in the default namespace ` +
      `${namespace}. Try ${shellQuote(prefixed)}`,
  );
}
