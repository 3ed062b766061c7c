import { extract as extractFrom, type Field, type Shape } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { forEachDocument } from '../io/input.js';
import { INPUT_OPTIONS, QUERY_OPTIONS } from '../options.js';
import { loadUserFile } from '../io/user-module.js';

export const extract: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Print the data that --shape FILE describes, as JSON',
  details:
    'A shape maps names to queries: { "title": "h1", "links": ["a::attr(href)"] }\n' +
    'A field can say more: { "price": { "query": ".price", "type": "number" } }',
  example: '--shape product.json page.html',
  options: ['shape', 'visible', 'collapsed', ...QUERY_OPTIONS, ...INPUT_OPTIONS],

  async run(invocation) {
    const { stdout, options, queryOptions } = invocation;
    if (options.shape === undefined) throw new Error('extract needs --shape FILE');
    const shape = (await loadUserFile(invocation, options.shape)) as Shape;
    if (typeof shape !== 'object' || shape === null) {
      throw new Error(
        `${options.shape}: The shape must be an object or a list, or a module's default export`,
      );
    }
    const text = options.visible ? 'visible' : options.collapsed ? 'collapsed' : undefined;
    const hinted = new Set<string>();
    const hintAtSlashes = (data: unknown) => {
      for (const pattern of idlePatterns(Array.isArray(shape) ? shape : { shape }, [data])) {
        if (!WITH_SLASHES.test(pattern) || hinted.has(pattern)) continue;
        hinted.add(pattern);
        invocation.warn(
          `${options.shape}: Nothing matches ${JSON.stringify(pattern)}. In a string, slashes ` +
            `are part of the pattern: write ${JSON.stringify(pattern.replace(WITH_SLASHES, '$1'))}`,
        );
      }
    };
    await forEachDocument(invocation, (document) => {
      let data;
      try {
        data = extractFrom(document, shape, { ...queryOptions, text });
      } catch (error) {
        if ((error as Error).message?.startsWith('The required ')) hintAtSlashes(undefined);
        throw error;
      }
      hintAtSlashes(data);
      stdout.json(data);
    });
    return Status.Success;
  },
};

/** A pattern as JavaScript writes it. It may also be meant as it stands, for part of a path. */
const WITH_SLASHES = /^\/(.+)\/[dgimsuvy]*$/;

/** The patterns, written as strings, of the fields that gave no value anywhere in the results. */
function idlePatterns(entry: Shape[string], results: unknown[]): string[] {
  const field: string | Field = Array.isArray(entry) ? entry[0] : entry;
  if (typeof field === 'string') return [];
  const values = results.flat().filter((value) => value !== null && value !== undefined);
  const own = values.length > 0 ? [] : [field.match, field.captures];
  const nested = Object.entries(field.shape ?? {}).flatMap(([name, inner]) =>
    idlePatterns(
      inner,
      values.map((value) => (value as Record<string, unknown>)[name]),
    ),
  );
  return [...own.filter((pattern) => typeof pattern === 'string'), ...nested];
}
