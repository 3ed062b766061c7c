// `query --stream`: results go out as the input comes in, and nothing is kept.
import { createReadStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ParseError } from '../index.js';
import { queryLanguage } from '../query.js';
import { select } from '../stream/index.js';
import { compileAhead, shellQuote } from './finder.js';
import { displayName, forEachFile, parseOptions, STANDARD_INPUT, typeOf } from './input.js';
import { warnOfFaults } from './input.js';
import type { Invocation } from './invocation.js';
import { OPENING_LENGTH, openingOf } from './markup-type.js';
import { prefixElementNames } from './prefix-names.js';
import { Progress } from './progress.js';
import type { Results } from './results.js';

/** A last step that takes text or an attribute from each element. It is run on each match. */
const LAST_STEP = /(?<=[^\s/])(?:::text|::attr\([^()]*\)|\/text\(\)|\/@[^\s/[\]()]+)$/;

export function searchStreams(invocation: Invocation, query: string, results: Results) {
  const { queryOptions } = invocation;
  compileAhead(query, queryOptions);
  const isList = /[|,]/.test(query.replace(/"[^"]*"|'[^']*'|\([^()]*\)/g, ''));
  const lastStep = isList ? '' : (LAST_STEP.exec(query)?.[0] ?? '');
  const path = query.slice(0, query.length - lastStep.length);
  const fromMatch = lastStep
    .replace('::text', '/text()')
    .replace(/::attr\([\s"']*([^\s"')]*).*/, '/@$1');

  return forEachFile(invocation, async (file) => {
    const name = displayName(file);
    const { chunks, size } = openSource(invocation, file);
    const progress = new Progress(invocation.stderr, name, size);
    try {
      const opening = await readOpening(chunks);
      const type = typeOf(invocation, file, opening);
      const warn = warnOfFaults(invocation, name);
      const onError = (fault: ParseError) => {
        progress.clear();
        warn(fault);
      };
      const options = { ...parseOptions(invocation), ...queryOptions, type };
      const source = paced(opening, chunks, invocation, progress);
      for await (const element of select(
        source,
        path,
        type === 'xml' ? { ...options, onError } : options,
      )) {
        const nodes = fromMatch ? element.xpath(`.${fromMatch}`, queryOptions) : [element];
        for (const node of nodes) results.addNode(node, name);
      }
      progress.clear();
      results.endFile(name);
      if (!results.hasAny && type === 'xml') hintAtNamespace(invocation, query, opening, name);
    } finally {
      progress.clear();
      await chunks.return?.();
    }
  });
}

function openSource({ io }: Invocation, file: string) {
  const path = resolve(io.cwd, file);
  const size = file === STANDARD_INPUT ? 0 : statSync(path).size;
  const stream = file === STANDARD_INPUT ? io.stdin : createReadStream(path);
  return { size, chunks: stream[Symbol.asyncIterator]() as AsyncIterator<Buffer> };
}

/** Reads as far as the end of the first start tag, which is enough to tell HTML from XML. */
async function readOpening(chunks: AsyncIterator<Buffer>): Promise<Buffer> {
  let opening = Buffer.alloc(0);
  const hasTag = () =>
    /<[^!?<>][^<>]*>/.test(openingOf(opening).replace(/<!--[^]*?(?:-->|$)/g, ''));
  while (opening.length < OPENING_LENGTH && !hasTag()) {
    const { done, value } = await chunks.next();
    if (done) break;
    opening = Buffer.concat([opening, value]);
  }
  return opening;
}

/** Writes the results of each chunk before it reads the next, so a slow reader slows the input. */
async function* paced(
  opening: Buffer,
  rest: AsyncIterator<Buffer>,
  { stdout }: Invocation,
  progress: Progress,
): AsyncIterable<Buffer> {
  for (let chunk: Buffer | undefined = opening; chunk; chunk = (await rest.next()).value) {
    progress.advance(chunk.length);
    yield chunk;
    if (stdout.isTerminal && stdout.hasPending) progress.clear();
    await stdout.flush();
  }
}

/** The file is gone by now, so this query cannot be tried before it is suggested. */
function hintAtNamespace(invocation: Invocation, query: string, opening: Buffer, name: string) {
  const root = /<[^!?<>][^<>]*>/.exec(openingOf(opening))?.[0] ?? '';
  const namespace = /\sxmlns\s*=\s*["']([^"']+)/.exec(root)?.[1];
  if (!namespace || queryLanguage(query) !== 'xpath') return;
  const prefixed = prefixElementNames(query, 'xmlns');
  if (prefixed === query || '' in invocation.queryOptions.namespaces!) return;
  invocation.warn(
    `${name}: Nothing found, perhaps because the elements are in the default namespace ` +
      `${namespace}. Try ${shellQuote(prefixed)}`,
  );
}
