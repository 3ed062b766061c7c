import { parseArgs } from 'node:util';
import type { Limits } from '../index.js';

interface Option {
  help: string;
  /** What its value is called. An option without one is a flag. */
  value?: string;
  short?: string;
  multiple?: true;
}

export const OPTIONS = {
  text: { short: 't', help: 'Print the text of each match' },
  visible: { help: 'Take text as a browser shows it' },
  collapsed: { help: 'Take text with its white space collapsed' },
  attr: { short: 'a', value: 'NAME', help: 'Print this attribute of each match that has it' },
  json: { short: 'j', help: 'Print JSON' },
  csv: { help: 'Print CSV, as by default' },
  count: { short: 'c', help: 'Print the number of matches' },
  null: { short: '0', help: 'End each result with NUL, not a line break' },
  'with-filename': { short: 'H', help: 'Say which file each result is from' },
  stream: { help: 'Read a piece at a time, and print results as they come' },
  shape: { value: 'FILE', help: 'The shape: JSON, or a module that exports it as its default' },
  select: { short: 's', value: 'QUERY', help: 'Take what this query finds' },
  array: { value: 'NAME', multiple: true, help: 'Always give elements of this name as an array' },
  'camel-case': { help: 'Write keys in camelCase' },
  'keep-whitespace': { help: 'Keep the white space at the ends of text' },
  ignore: { value: 'SELECTOR', help: 'Leave out of each cell what this selector finds' },
  'header-rows': { value: 'N', help: 'Take the first N rows as the header' },
  'ignore-whitespace': { short: 'w', help: 'Ignore indentation and the amount of white space' },
  'ignore-comments': { help: 'Ignore comments' },
  'ignore-order': { help: 'Ignore the order of sibling elements' },
  schema: { value: 'FILE', multiple: true, help: 'An XML Schema to validate against' },
  map: { value: 'URL=PATH', multiple: true, help: 'Read the schema at URL from this path' },
  lenient: { help: 'Accept ambiguous content and loose restrictions in a schema' },
  script: { value: 'FILE', help: 'A module whose default export changes each document' },
  'in-place': { short: 'i', help: 'Write each result back to its file' },
  literal: { help: 'Take braces as text, not as expressions' },
  pretty: { help: 'Indent the result' },
  indent: { value: 'N', help: 'Indent by N spaces (2 by default), or by "tab"' },
  ns: { value: 'PREFIX=URI', multiple: true, help: 'Bind a prefix; =URI sets the default' },
  var: { value: 'NAME=TEXT', multiple: true, help: 'Set the XPath variable $NAME' },
  html: { help: 'Read the input as HTML' },
  xml: { help: 'Read the input as XML' },
  encoding: { value: 'NAME', help: 'Read the input in this encoding' },
  recover: { help: 'Repair XML that is not well-formed' },
  url: { value: 'URL', help: 'The address of the input, against which links resolve' },
  limit: { value: 'NAME=N', multiple: true, help: "Change one of the parser's limits" },
  help: { short: 'h', help: 'Show this help' },
  version: { help: 'Show the version' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

type ValueOf<O> = O extends { multiple: true }
  ? string[]
  : O extends { value: string }
    ? string
    : boolean;

export type Options = { [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

export const QUERY_OPTIONS = ['ns', 'var'] as const;
export const INPUT_OPTIONS = ['html', 'xml', 'encoding', 'recover', 'url', 'limit'] as const;

const EXCLUSIVE: OptionName[][] = [
  ['html', 'xml'],
  ['text', 'attr'],
  ['visible', 'attr'],
  ['visible', 'collapsed'],
  ['null', 'json'],
  ['csv', 'json'],
];

export const optionNamed = (name: OptionName): Option => OPTIONS[name];

export function parseArguments(args: string[], allowed: readonly OptionName[]) {
  const config = allowed.map((name) => {
    const { value, short, multiple = false } = optionNamed(name);
    const type = value ? ('string' as const) : ('boolean' as const);
    return [name, { type, multiple, ...(short && { short }) }] as const;
  });
  const settings = { args, options: Object.fromEntries(config), allowPositionals: true };
  for (const token of parseArgs({ ...settings, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(settings.options, token.name)) continue;
    throw new Error(
      `Unknown option '${token.rawName}'. See --help, or put -- before a plain argument`,
    );
  }
  const { values, positionals } = parseArgs(settings);
  for (const [one, other] of EXCLUSIVE) {
    if (one in values && other in values) throw new Error(`Use --${one} or --${other}, not both`);
  }
  return { options: values as Options, positionals };
}

/** The values of an option that is given as NAME=VALUE. */
export function pairsOf(
  options: Options,
  name: 'ns' | 'var' | 'limit' | 'map',
): [string, string][] {
  return (options[name] ?? []).map((pair) => {
    const at = pair.indexOf('=');
    if (at < 0) throw new Error(`--${name} takes ${OPTIONS[name].value}, but got "${pair}"`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
}

export function limitsOf(options: Options): Partial<Limits> {
  const valueOf = (text: string) =>
    /^infinity$/i.test(text) ? Infinity : wholeNumber(text, 'limit');
  return Object.fromEntries(pairsOf(options, 'limit').map(([name, n]) => [name, valueOf(n)]));
}

export function wholeNumber(text: string, option: OptionName): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`--${option} takes a whole number, but got "${text}"`);
}
