// Splitting input into chunks, and what the streaming functions make of them.
import { createParser, parseStream } from '../../src/stream/index.js';
import { LimitError, ParseError, parseHTML, parseXML } from '../../src/index.js';
import { outline } from './tree-checks.js';

/** Bytes from text with one character for each. */
export const latin1 = (text) => Buffer.from(text, 'latin1');

/** A string or bytes in chunks, each as long as `size` is or returns. */
export function split(input, size = 1) {
  const chunks = [];
  for (let at = 0; at < input.length;) {
    chunks.push(input.slice(at, (at += typeof size === 'function' ? size() : size)));
  }
  return chunks;
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** An error without its excerpt, which shows only as much as had been read. */
function summary(error) {
  if (error instanceof LimitError) return error.message;
  if (!(error instanceof ParseError)) throw error;
  return `${error.code} at ${error.line}:${error.column} (${error.offset}): ${error.reason}`;
}

async function outcome(parse, options) {
  const errors = [];
  try {
    const document = await parse({ ...options, onError: (error) => errors.push(summary(error)) });
    return { tree: outline(document), encoding: document.characterSet, errors };
  } catch (error) {
    return { errors, fatal: summary(error) };
  }
}

/** The tree and errors of an input that is parsed in one piece. */
export const wholeOutcome = (input, options) =>
  outcome((all) => (options.type === 'html' ? parseHTML : parseXML)(input, all), options);

export const streamedOutcome = (chunks, options) =>
  outcome((all) => parseStream(chunks, all), options);

/** Every event and error that the push parser gives for the chunks. */
export function pushedEvents(chunks, options) {
  const log = [];
  const note = (event) => log.push(event.error ? summary(event.error) : JSON.stringify(event));
  const types = 'startElement endElement text cdata comment processingInstruction doctype error';
  const parser = createParser(
    Object.fromEntries(types.split(' ').map((type) => [type, note])),
    options,
  );
  try {
    for (const chunk of chunks) parser.write(chunk);
    parser.end();
  } catch (error) {
    note({ error });
  }
  return log;
}
