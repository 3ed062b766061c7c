// A query for --stream.
import type { Node } from '../../index.js';
import { select } from '../../stream/index.js';
import type { Invocation } from '../invocation.js';
import { parseOptions, xmlOptions, type Input } from '../io/input.js';
import type { MarkupType } from '../io/markup-type.js';
import { forEachStream } from '../io/stream-input.js';
import { compileAhead } from './finder.js';
import { hintFromOpening } from './hints.js';

const LAST_STEP = /(?<=[^\s/])(?:::text|::attr\([^()]*\)|\/text\(\)|\/@[^\s/[\]()]+)$/;

export interface Receiver {
  addNode(node: Node, file: string): void;
  endFile?(file: string): void;
}

/** Hands over each node that the query finds as soon as it has been read. */
export function searchStreams(
  invocation: Invocation,
  query: string,
  receiver: Receiver,
  whenUnsure?: MarkupType,
): Promise<void> {
  const { queryOptions } = invocation;
  compileAhead(query, queryOptions);
  const { path, lastStep } = splitLastStep(query);
  let hasAny = false;

  const search = async (source: AsyncIterable<Buffer>, input: Input) => {
    const { name, type } = input;
    const settings = type === 'xml' ? xmlOptions(invocation, input) : parseOptions(invocation);
    const options = { ...settings, ...queryOptions, type };
    for await (const element of select(source, path, options)) {
      for (const node of lastStep ? element.xpath(lastStep, queryOptions) : [element]) {
        hasAny = true;
        receiver.addNode(node, name);
      }
    }
    receiver.endFile?.(name);
    const hint = hasAny ? null : hintFromOpening(invocation, query, input);
    if (hint !== null) invocation.warn(`${name}: ${hint}`);
  };
  return forEachStream(invocation, search, whenUnsure);
}

/** A stream selects elements, so a last step to their text or an attribute is run on each. */
function splitLastStep(query: string): { path: string; lastStep: string | null } {
  const isList = /[|,]/.test(query.replace(/"[^"]*"|'[^']*'|\([^()]*\)/g, ''));
  const match = isList ? null : LAST_STEP.exec(query);
  if (match === null) return { path: query, lastStep: null };
  const step = match[0]
    .replace('::text', '/text()')
    .replace(/::attr\([\s"']*([^\s"')]*).*/, (_, name: string) => {
      if (name.includes(':')) return `/@*[name() = "${name.replaceAll('\\', '')}"]`;
      return `/@${name.replace('|', ':')}`;
    });
  return { path: query.slice(0, match.index), lastStep: `.${step}` };
}
